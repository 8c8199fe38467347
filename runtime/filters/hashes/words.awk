# Bit operations on words.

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
