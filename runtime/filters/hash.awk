# SHA-256, SHA-1 and MD5. POSIX awk has no bit operations, so words are numbers below 2^32, and `and` goes by a table.

function aat_init_nibbles(    a, b, bit) {
  for (a = 0; a < 16; a++)
    for (b = 0; b < 16; b++) {
      aat_nibbles[16 * a + b] = 0;
      for (bit = 1; bit < 16; bit *= 2) if (int(a / bit) % 2 && int(b / bit) % 2) aat_nibbles[16 * a + b] += bit;
    }
  for (aat_two_to[a = 0] = 1; a < 32; a++) aat_two_to[a + 1] = 2 * aat_two_to[a];
}

# It goes from the top, since % is slow on large numbers.
function aat_and(a, b,    both, unit, x, y) {
  for (unit = 268435456; unit >= 1; unit /= 16) {
    a -= unit * (x = int(a / unit));
    b -= unit * (y = int(b / unit));
    both += unit * aat_nibbles[16 * x + y];
  }
  return both;
}

function aat_xor(a, b, c,    sum, unit, x, y, z) {
  for (unit = 268435456; unit >= 1; unit /= 16) {
    a -= unit * (x = int(a / unit));
    b -= unit * (y = int(b / unit));
    c -= unit * (z = int(c / unit));
    x += y - 2 * aat_nibbles[16 * x + y];
    sum += unit * (x + z - 2 * aat_nibbles[16 * x + z]);
  }
  return sum;
}

# Where `choice` has a 1, the bit of a, and elsewhere that of b.
function aat_pick(choice, a, b) {
  return aat_and(choice, a) + b - aat_and(choice, b);
}

function aat_shift(word, count) {
  return int(word / aat_two_to[count]);
}

function aat_rotate(word, count,    high) {
  high = int(word / aat_two_to[count]);
  return high + (word - high * aat_two_to[count]) * aat_two_to[32 - count];
}

# A program that names its algorithm links only that one.
function aat_md5(text) {
  return aat_digest("", text, "md5");
}

function aat_sha1(text, hex) {
  return aat_digest(hex, text, "sha1");
}

function aat_sha256(text) {
  return aat_digest("", text, "sha256");
}

function aat_hash(text, algorithm, site) {
  if (algorithm !~ /^(sha256|sha1|md5)$/) aat_fail(site " takes sha256, sha1 or md5");
  return algorithm == "md5" ? aat_md5(text) : algorithm == "sha1" ? aat_sha1(text) : aat_sha256(text);
}

# A UUID of version 5.
function aat_to_uuid(text, space, site,    hex) {
  gsub(/[-{}]/, "", space);
  if (length(space) != 32 || space ~ /[^0-9A-Fa-f]/) aat_fail(site " needs a UUID for its namespace");
  hex = aat_sha1(text, space);
  return substr(hex, 1, 8) "-" substr(hex, 9, 4) "-5" substr(hex, 14, 3) "-" \
    substr("89ab", aat_parse_digits(substr(hex, 17, 1), 16) % 4 + 1, 1) substr(hex, 18, 3) "-" substr(hex, 21, 12);
}

# The digest of the bytes that `hex` spells, and then of the text.
function aat_digest(hex, text, algorithm,    bytes, size, state, count, words, is_md5, digest, i, j) {
  is_md5 = algorithm == "md5";
  split("", bytes);
  split("", words);
  size = aat_padded_bytes(hex, text, is_md5, bytes);
  count = split("1732584193 4023233417 2562383102 271733878" (is_md5 ? "" : " 3285377520"), state, " ");
  if (algorithm == "sha256") { # if aat_sha256
    count = split("1779033703 3144134277 1013904242 2773480762 1359893119 2600822924 528734635 1541459225", state, " ");
  }
  for (i = 1; i < size; ) {
    for (j = 0; j < 16; j++) {
      if (is_md5) words[j] = ((bytes[i + 3] * 256 + bytes[i + 2]) * 256 + bytes[i + 1]) * 256 + bytes[i];
      else words[j] = ((bytes[i] * 256 + bytes[i + 1]) * 256 + bytes[i + 2]) * 256 + bytes[i + 3];
      i += 4;
    }
    if (is_md5) aat_md5_block(words, state); # if aat_md5
    if (algorithm == "sha1") aat_sha1_block(words, state); # if aat_sha1
    if (algorithm == "sha256") aat_sha256_block(words, state); # if aat_sha256
    for (j = 1; j <= count; j++) state[j] %= 4294967296;
  }
  for (i = 0; i < 4 * count; i++)
    digest = digest sprintf("%02x", aat_shift(state[int(i / 4) + 1], 8 * (is_md5 ? i % 4 : 3 - i % 4)) % 256);
  return digest;
}

# Fills whole blocks, which end in the count of bits.
function aat_padded_bytes(hex, text, is_md5, bytes,    size, lead, bits, i) {
  size = aat_bytes(text, bytes) + (lead = length(hex) / 2);
  for (i = size; lead && i > 0; i--) bytes[i] = i > lead ? bytes[i - lead] : aat_parse_digits(substr(hex, 2 * i - 1, 2), 16);
  bits = 8 * size;
  for (bytes[++size] = 128; size % 64 != 56; ) bytes[++size] = 0;
  for (i = 1; i <= 8; i++) bytes[size + (is_md5 ? i : 9 - i)] = i > 5 ? 0 : aat_shift(bits, 8 * (i - 1)) % 256;
  return size + 8;
}

function aat_init_md5_sines() {
  split("25 20 15 10 27 23 18 12 28 21 16 9 26 22 17 11", aat_md5_turns, " ");
  split("3614090360 3905402710 606105819 3250441966 4118548399 1200080426 2821735955 4249261313 1770035416 2336552879 4294925233 " \
    "2304563134 1804603682 4254626195 2792965006 1236535329 4129170786 3225465664 643717713 3921069994 3593408605 38016083 " \
    "3634488961 3889429448 568446438 3275163606 4107603335 1163531501 2850285829 4243563512 1735328473 2368359562 4294588738 " \
    "2272392833 1839030562 4259657740 2763975236 1272893353 4139469664 3200236656 681279174 3936430074 3572445317 76029189 " \
    "3654602809 3873151461 530742520 3299628645 4096336452 1126891415 2878612391 4237533241 1700485571 2399980690 4293915773 " \
    "2240044497 1873313359 4264355552 2734768916 1309151649 4149444226 3174756917 718787259 3951481745", aat_md5_sines, " ");
}

function aat_md5_block(words, state,    a, b, c, d, mixed, round, i) {
  a = state[1]; b = state[2]; c = state[3]; d = state[4];
  for (i = 0; i < 64; i++) {
    round = int(i / 16);
    if (round == 0) mixed = aat_pick(b, c, d) + words[i];
    else if (round == 1) mixed = aat_pick(d, b, c) + words[(5 * i + 1) % 16];
    else if (round == 2) mixed = aat_xor(b, c, d) + words[(3 * i + 5) % 16];
    else mixed = aat_xor(c, 4294967295 - d + aat_and(b, d), 0) + words[7 * i % 16];
    mixed = (mixed + a + aat_md5_sines[i + 1]) % 4294967296;
    a = d; d = c; c = b;
    b = (b + aat_rotate(mixed, aat_md5_turns[4 * round + i % 4 + 1] + 0)) % 4294967296;
  }
  state[1] += a; state[2] += b; state[3] += c; state[4] += d;
}

function aat_sha1_block(words, state,    a, b, c, d, e, mixed, i) {
  a = state[1]; b = state[2]; c = state[3]; d = state[4]; e = state[5];
  for (i = 0; i < 80; i++) {
    if (i >= 16) words[i] = aat_rotate(aat_xor(aat_xor(words[i - 3], words[i - 8], words[i - 14]), words[i - 16], 0), 31);
    if (i < 20) mixed = aat_pick(b, c, d) + 1518500249;
    else if (i >= 40 && i < 60) mixed = aat_pick(aat_xor(b, c, 0), d, b) + 2400959708;
    else mixed = aat_xor(b, c, d) + (i < 40 ? 1859775393 : 3395469782);
    mixed = (aat_rotate(a, 27) + mixed + e + words[i]) % 4294967296;
    e = d; d = c; c = aat_rotate(b, 2); b = a; a = mixed;
  }
  state[1] += a; state[2] += b; state[3] += c; state[4] += d; state[5] += e;
}

function aat_init_sha256_roots() {
  split("1116352408 1899447441 3049323471 3921009573 961987163 1508970993 2453635748 2870763221 3624381080 310598401 607225278 " \
    "1426881987 1925078388 2162078206 2614888103 3248222580 3835390401 4022224774 264347078 604807628 770255983 1249150122 " \
    "1555081692 1996064986 2554220882 2821834349 2952996808 3210313671 3336571891 3584528711 113926993 338241895 666307205 " \
    "773529912 1294757372 1396182291 1695183700 1986661051 2177026350 2456956037 2730485921 2820302411 3259730800 3345764771 " \
    "3516065817 3600352804 4094571909 275423344 430227734 506948616 659060556 883997877 958139571 1322822218 1537002063 " \
    "1747873779 1955562222 2024104815 2227730452 2361852424 2428436474 2756734187 3204031479 3329325298", aat_sha256_roots, " ");
}

function aat_sha256_block(words, state,    v, first, second, i, j) {
  for (j = 1; j <= 8; j++) v[j] = state[j];
  for (i = 0; i < 64; i++) {
    if (i >= 16) {
      first = aat_xor(aat_rotate(words[i - 15], 7), aat_rotate(words[i - 15], 18), aat_shift(words[i - 15], 3));
      second = aat_xor(aat_rotate(words[i - 2], 17), aat_rotate(words[i - 2], 19), aat_shift(words[i - 2], 10));
      words[i] = (words[i - 16] + first + words[i - 7] + second) % 4294967296;
    }
    first = v[8] + aat_xor(aat_rotate(v[5], 6), aat_rotate(v[5], 11), aat_rotate(v[5], 25));
    first += aat_pick(v[5], v[6], v[7]) + aat_sha256_roots[i + 1] + words[i];
    second = aat_xor(aat_rotate(v[1], 2), aat_rotate(v[1], 13), aat_rotate(v[1], 22));
    second += aat_pick(aat_xor(v[1], v[2], 0), v[3], v[1]);
    for (j = 8; j > 1; j--) v[j] = v[j - 1];
    v[5] = (v[5] + first) % 4294967296;
    v[1] = (first + second) % 4294967296;
  }
  for (j = 1; j <= 8; j++) state[j] += v[j];
}
