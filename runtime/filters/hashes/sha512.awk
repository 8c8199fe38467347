# SHA-512, as in FIPS 180. Its words have 64 bits, so each is two of ours: the high half, and then the low one.
#
#   aat_sha512_roots[]  what each of its 80 steps adds

function aat_sha512_start() {
  return "1779033703 4089235720 3144134277 2227873595 1013904242 4271175723 2773480762 1595750129 1359893119 " \
    "2917565137 2600822924 725511199 528734635 4215389547 1541459225 327033209";
}

function aat_init_sha512_roots() {
  split("1116352408 3609767458 1899447441 602891725 3049323471 3964484399 3921009573 2173295548 961987163 " \
    "4081628472 1508970993 3053834265 2453635748 2937671579 2870763221 3664609560 3624381080 2734883394 " \
    "310598401 1164996542 607225278 1323610764 1426881987 3590304994 1925078388 4068182383 2162078206 " \
    "991336113 2614888103 633803317 3248222580 3479774868 3835390401 2666613458 4022224774 944711139 " \
    "264347078 2341262773 604807628 2007800933 770255983 1495990901 1249150122 1856431235 1555081692 " \
    "3175218132 1996064986 2198950837 2554220882 3999719339 2821834349 766784016 2952996808 2566594879 " \
    "3210313671 3203337956 3336571891 1034457026 3584528711 2466948901 113926993 3758326383 338241895 " \
    "168717936 666307205 1188179964 773529912 1546045734 1294757372 1522805485 1396182291 2643833823 " \
    "1695183700 2343527390 1986661051 1014477480 2177026350 1206759142 2456956037 344077627 2730485921 " \
    "1290863460 2820302411 3158454273 3259730800 3505952657 3345764771 106217008 3516065817 3606008344 " \
    "3600352804 1432725776 4094571909 1467031594 275423344 851169720 430227734 3100823752 506948616 " \
    "1363258195 659060556 3750685593 883997877 3785050280 958139571 3318307427 1322822218 3812723403 " \
    "1537002063 2003034995 1747873779 3602036899 1955562222 1575990012 2024104815 1125592928 2227730452 " \
    "2716904306 2361852424 442776044 2428436474 593698344 2756734187 3733110249 3204031479 2999351573 " \
    "3329325298 3815920427 3391569614 3928383900 3515267271 566280711 3940187606 3454069534 4118630271 " \
    "4000239992 116418474 1914138554 174292421 2731055270 289380356 3203993006 460393269 320620315 685471733 " \
    "587496836 852142971 1086792851 1017036298 365543100 1126000580 2618297676 1288033470 3409855158 " \
    "1501505948 4234509866 1607167915 987167468 1816402316 1246189591",
    aat_sha512_roots, " ");
}

function aat_sha512_block(words, state,    v, first, second, half, i, j) {
  for (j = 0; j < 16; j++) v[j] = state[j + 1];
  for (i = 0; i < 160; i += 2) {
    if (i >= 32) aat_sha512_extend(words, i);
    for (half = 0; half < 2; half++) {
      first[half] = v[14 + half] + aat_mixed_half(v, 8, half, 14, 18, 41) + aat_sha512_roots[i + half + 1];
      first[half] += aat_pick(v[8 + half], v[10 + half], v[12 + half]) + words[i + half];
      second[half] = aat_mixed_half(v, 0, half, 28, 34, 39) + aat_majority(v[half], v[2 + half], v[4 + half]);
    }
    for (j = 15; j > 1; j--) v[j] = v[j - 2];
    aat_set_long_word(v, 8, v[8] + first[0], v[9] + first[1]);
    aat_set_long_word(v, 0, first[0] + second[0], first[1] + second[1]);
  }
  for (j = 1; j < 16; j += 2) aat_set_long_word(state, j, state[j] + v[j - 1], state[j + 1] + v[j]);
}

# Makes the word at `i` from four earlier ones.
function aat_sha512_extend(words, i,    sum, half) {
  for (half = 0; half < 2; half++) {
    sum[half] = words[i - 32 + half] + aat_mixed_half(words, i - 30, half, 1, 8, 7, "shift");
    sum[half] += words[i - 14 + half] + aat_mixed_half(words, i - 4, half, 19, 61, 6, "shift");
  }
  aat_set_long_word(words, i, sum[0], sum[1]);
}

# Stores two sums of halves as one word, with the carry of the low one.
function aat_set_long_word(words, at, high, low) {
  words[at] = (high + aat_shift(low, 32)) % aat_word_limit();
  words[at + 1] = low % aat_word_limit();
}

# A half of the xor of three rotations of the word at `at`. The last may be a shift instead.
function aat_mixed_half(words, at, half, a, b, c, last,    own, other) {
  own = words[at + half];
  other = words[at + 1 - half];
  c = aat_rotated_half(own, last == "shift" && half == 0 ? 0 : other, c);
  return aat_xor(aat_rotated_half(own, other, a), aat_rotated_half(own, other, b), c);
}

function aat_rotated_half(own, other, count) {
  if (count >= 32) return aat_rotated_half(other, own, count - 32);
  return aat_shift(own, count) + other % aat_two_to[count] * aat_two_to[32 - count];
}
