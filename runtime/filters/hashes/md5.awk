# MD5, as in RFC 1321.
#
#   aat_md5_sines[]  what each of the 64 steps adds
#   aat_md5_turns[]  how far the steps of each round rotate, to the right

function aat_md5_start() { # inline
  return "1732584193 4023233417 2562383102 271733878";
}

function aat_init_md5_sines() {
  split("25 20 15 10 27 23 18 12 28 21 16 9 26 22 17 11", aat_md5_turns, " ");
  split("3614090360 3905402710 606105819 3250441966 4118548399 1200080426 2821735955 4249261313 1770035416 " \
    "2336552879 4294925233 2304563134 1804603682 4254626195 2792965006 1236535329 4129170786 3225465664 643717713 " \
    "3921069994 3593408605 38016083 3634488961 3889429448 568446438 3275163606 4107603335 1163531501 2850285829 " \
    "4243563512 1735328473 2368359562 4294588738 2272392833 1839030562 4259657740 2763975236 1272893353 " \
    "4139469664 3200236656 681279174 3936430074 3572445317 76029189 3654602809 3873151461 530742520 3299628645 " \
    "4096336452 1126891415 2878612391 4237533241 1700485571 2399980690 4293915773 2240044497 1873313359 " \
    "4264355552 2734768916 1309151649 4149444226 3174756917 718787259 3951481745", aat_md5_sines, " ");
}

function aat_md5_block(words, state,    a, b, c, d, mixed, round, i) {
  a = state[1];
  b = state[2];
  c = state[3];
  d = state[4];
  for (i = 0; i < 64; i++) {
    round = int(i / 16);
    if (round == 0) mixed = aat_pick(b, c, d) + words[i];
    else if (round == 1) mixed = aat_pick(d, b, c) + words[(5 * i + 1) % 16];
    else if (round == 2) mixed = aat_xor(b, c, d) + words[(3 * i + 5) % 16];
    else mixed = aat_xor(c, aat_all_ones() - d + aat_and(b, d), 0) + words[7 * i % 16];
    mixed = (mixed + a + aat_md5_sines[i + 1]) % aat_word_limit();
    a = d;
    d = c;
    c = b;
    b = (b + aat_rotate(mixed, aat_md5_turns[4 * round + i % 4 + 1] + 0)) % aat_word_limit();
  }
  state[1] += a;
  state[2] += b;
  state[3] += c;
  state[4] += d;
}
