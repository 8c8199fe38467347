# Operations on the bits of words. POSIX awk has none, so a word is a number below 2^32, and `and` goes by a table.
#
#   aat_nibbles[16 * A + B]  A and B, for numbers of four bits
#   aat_two_to[N]            2^N, up to 2^32

function aat_word_limit() { # inline
  return 4294967296;
}

function aat_all_ones() { # inline
  return 4294967295;
}

# The worth of the highest four bits, 2^28.
function aat_top_nibble() { # inline
  return 268435456;
}

function aat_init_nibbles(    a, b, bit) {
  for (a = 0; a < 16; a++) {
    for (b = 0; b < 16; b++) {
      aat_nibbles[16 * a + b] = 0;
      for (bit = 1; bit < 16; bit *= 2) if (int(a / bit) % 2 && int(b / bit) % 2) aat_nibbles[16 * a + b] += bit;
    }
  }
  aat_two_to[0] = 1;
  for (bit = 0; bit < 32; bit++) aat_two_to[bit + 1] = 2 * aat_two_to[bit];
}

# This and aat_xor go from the top, since % is slow on large numbers.
# A hash spends most of its time in them, so they assign inside expressions.
function aat_and(a, b,    both, unit, x, y) {
  for (unit = aat_top_nibble(); unit >= 1; unit /= 16) {
    a -= unit * (x = int(a / unit));
    b -= unit * (y = int(b / unit));
    both += unit * aat_nibbles[16 * x + y];
  }
  return both;
}

function aat_xor(a, b, c,    sum, unit, x, y, z) {
  for (unit = aat_top_nibble(); unit >= 1; unit /= 16) {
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

# This and aat_rotate go to the right.
function aat_shift(word, count) {
  return int(word / aat_two_to[count]);
}

function aat_rotate(word, count,    high) {
  high = int(word / aat_two_to[count]);
  return high + (word - high * aat_two_to[count]) * aat_two_to[32 - count];
}
