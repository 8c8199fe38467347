# SHA-1 and SHA-256, as in FIPS 180.
#
#   aat_sha256_roots[]  what each of the 64 steps of SHA-256 adds

function aat_sha1_start() { # inline
  return "1732584193 4023233417 2562383102 271733878 3285377520";
}

function aat_sha1_block(words, state,    a, b, c, d, e, mixed, i) {
  a = state[1];
  b = state[2];
  c = state[3];
  d = state[4];
  e = state[5];
  for (i = 0; i < 80; i++) {
    if (i >= 16)
      words[i] = aat_rotate(aat_xor(aat_xor(words[i - 3], words[i - 8], words[i - 14]), words[i - 16], 0), 31);
    if (i < 20) mixed = aat_pick(b, c, d) + 1518500249;
    else if (i >= 40 && i < 60) mixed = aat_majority(b, c, d) + 2400959708;
    else mixed = aat_xor(b, c, d) + (i < 40 ? 1859775393 : 3395469782);
    mixed = (aat_rotate(a, 27) + mixed + e + words[i]) % aat_word_limit();
    e = d;
    d = c;
    c = aat_rotate(b, 2);
    b = a;
    a = mixed;
  }
  state[1] += a;
  state[2] += b;
  state[3] += c;
  state[4] += d;
  state[5] += e;
}

# Each bit as at least two of the three have it.
function aat_majority(a, b, c) { # inline
  return aat_pick(aat_xor(a, b, 0), c, a);
}

function aat_sha256_start() { # inline
  return "1779033703 3144134277 1013904242 2773480762 1359893119 2600822924 528734635 1541459225";
}

function aat_init_sha256_roots() {
  split("1116352408 1899447441 3049323471 3921009573 961987163 1508970993 2453635748 2870763221 3624381080 " \
    "310598401 607225278 1426881987 1925078388 2162078206 2614888103 3248222580 3835390401 4022224774 264347078 " \
    "604807628 770255983 1249150122 1555081692 1996064986 2554220882 2821834349 2952996808 3210313671 3336571891 " \
    "3584528711 113926993 338241895 666307205 773529912 1294757372 1396182291 1695183700 1986661051 2177026350 " \
    "2456956037 2730485921 2820302411 3259730800 3345764771 3516065817 3600352804 4094571909 275423344 430227734 " \
    "506948616 659060556 883997877 958139571 1322822218 1537002063 1747873779 1955562222 2024104815 2227730452 " \
    "2361852424 2428436474 2756734187 3204031479 3329325298", aat_sha256_roots, " ");
}

function aat_sha256_block(words, state,    v, first, second, i, j) {
  for (j = 1; j <= 8; j++) v[j] = state[j];
  for (i = 0; i < 64; i++) {
    if (i >= 16) {
      first = aat_xor(aat_rotate(words[i - 15], 7), aat_rotate(words[i - 15], 18), aat_shift(words[i - 15], 3));
      second = aat_xor(aat_rotate(words[i - 2], 17), aat_rotate(words[i - 2], 19), aat_shift(words[i - 2], 10));
      words[i] = (words[i - 16] + first + words[i - 7] + second) % aat_word_limit();
    }
    first = v[8] + aat_xor(aat_rotate(v[5], 6), aat_rotate(v[5], 11), aat_rotate(v[5], 25));
    first += aat_pick(v[5], v[6], v[7]) + aat_sha256_roots[i + 1] + words[i];
    second = aat_xor(aat_rotate(v[1], 2), aat_rotate(v[1], 13), aat_rotate(v[1], 22));
    second += aat_majority(v[1], v[2], v[3]);
    for (j = 8; j > 1; j--) v[j] = v[j - 1];
    v[5] = (v[5] + first) % aat_word_limit();
    v[1] = (first + second) % aat_word_limit();
  }
  for (j = 1; j <= 8; j++) state[j] += v[j];
}
