# Arithmetic on Python's ints and floats. What a double cannot hold exactly is refused.
#
# This file owns no globals.

function aat_py_is_within(number, limit) { # inline
  return number < limit && number > -limit;
}

function aat_py_is_beyond(number, limit) { # inline
  return number > limit || number < -limit;
}

# Whether every awk holds and prints this int as it is.
function aat_py_is_small(number) { # inline
  return aat_py_is_within(number, 1e15);
}

function aat_py_is_infinite(number) { # inline
  return aat_py_is_beyond(number, 1.7976931348623157e308);
}

function aat_py_magnitude(number) { # inline
  return number < 0 ? -number : number;
}

# The number in an int, a float or a bool.
function aat_to_number(value, site,    number) { # if python
  if (!aat_py_is_number(value)) {
    aat_py_refuse(value, "a number", site);
    return 1;
  }
  if (!aat_is_tagged(value)) return value;
  if (!aat_is_spelt_number(value)) return value == aat_true();
  number = aat_spelling(value) + 0;
  # Both inf and nan have an n. The one true awk reads a float that is too large as 0.
  if (value ~ /n/ || aat_py_is_infinite(number) ||
      (number == 0 && value ~ /[1-9].*[eE][+0-9]/))
    aat_py_fail(site, "works on infinity or NaN, on which the awks differ");
  if (!aat_py_is_float(value)) aat_integer(number, site);
  return number;
}

# The same for what must be an int, such as a position or a count.
function aat_py_to_int(value, site) {
  if (aat_py_is_float(value)) aat_py_refuse(value, "an int", site);
  return aat_to_number(value, site);
}

function aat_integer(number, site) { # if python
  if (aat_py_is_small(number)) return number + 0;
  if (number >= aat_inexact_integer() || number <= -aat_inexact_integer())
    aat_py_fail(site, "needs an int of 2^53 or more, which awk cannot compute with exactly");
  return aat_spelt_number(sprintf("%.0f", number));
}

function aat_real(number, site) { # if python
  if (aat_py_is_infinite(number)) aat_py_fail(site, "gives a float that is too large");
  return aat_spelt_number(aat_py_spell(number));
}

# A float whose sign is known even if it is zero, which not every awk keeps.
function aat_py_signed(number, is_negative, site) {
  return number == 0 && is_negative ? aat_spelt_number("-0.0") : aat_real(number, site);
}

function aat_py_has_float(left, right) {
  return aat_py_is_float(left) || aat_py_is_float(right);
}

function aat_py_negate(value, site,    number) {
  number = 0 - aat_to_number(value, site);
  return aat_py_is_float(value) ? aat_py_signed(number, !aat_py_is_negative(value), site) : aat_integer(number, site);
}

function aat_py_plus(value, site) {
  return aat_py_is_float(value) ? value : aat_integer(aat_to_number(value, site), site);
}

function aat_py_subtract(left, right, site,    number) {
  number = aat_to_number(left, site) - aat_to_number(right, site);
  if (!aat_py_has_float(left, right)) return aat_integer(number, site);
  return aat_py_signed(number, aat_py_is_negative(left) && !aat_py_is_negative(right), site);
}

# Never 0, since one of Ansible's variables may go on after a failure (aat_py_stop).
function aat_py_divisor(value, site,    number) {
  number = aat_to_number(value, site);
  if (number == 0) aat_py_fail(site, "divides by zero");
  return number ? number : 1;
}

function aat_py_divide(left, right, site) {
  return aat_py_signed(aat_to_number(left, site) / aat_py_divisor(right, site),
    aat_py_is_negative(left) != aat_py_is_negative(right), site);
}

# Python's remainder has the sign of the divisor.
function aat_py_has_wrong_sign(rest, divisor) { # inline
  return rest != 0 && (rest < 0) != (divisor < 0);
}

function aat_py_floor_divide(left, right, site,    number, divisor, rest, quotient) {
  number = aat_to_number(left, site);
  divisor = aat_py_divisor(right, site);
  rest = aat_py_fmod(number, divisor);
  quotient = (number - rest) / divisor - aat_py_has_wrong_sign(rest, divisor);
  if (!aat_py_has_float(left, right)) return aat_integer(quotient, site);
  # The division may have just missed a whole number.
  quotient = aat_floor(quotient) + (quotient - aat_floor(quotient) > 0.5);
  return aat_py_signed(quotient, aat_py_is_negative(left) != (divisor < 0), site);
}

function aat_py_modulo(left, right, site,    number, divisor, rest) {
  number = aat_to_number(left, site);
  divisor = aat_py_divisor(right, site);
  rest = aat_py_fmod(number, divisor);
  if (aat_py_has_wrong_sign(rest, divisor)) rest += divisor;
  return aat_py_has_float(left, right) ? aat_py_signed(rest, divisor < 0, site) : aat_integer(rest, site);
}

# The exact remainder, with the sign of `number`. busybox's % rounds, so all but small ints take a long division.
function aat_py_fmod(number, divisor,    rest, part) {
  if (aat_py_is_small(number) && number == int(number) && divisor == aat_whole(divisor)) return number % divisor;
  rest = aat_py_magnitude(number);
  if (divisor < 0) divisor = -divisor;
  part = divisor;
  while (part <= rest / 2) part *= 2;
  for (; part >= divisor; part /= 2) if (rest >= part) rest -= part;
  return number < 0 ? -rest : rest;
}

function aat_py_power(left, right, site,    base, exponent) {
  base = aat_to_number(left, site);
  exponent = aat_to_number(right, site);
  if (!aat_py_has_float(left, right) && exponent >= 0) return aat_integer(aat_power(base, exponent), site);
  if (base == 0 && exponent < 0) aat_py_fail(site, "divides by zero");
  if (exponent == aat_whole(exponent))
    return aat_py_signed(aat_py_whole_power(base, exponent, site), aat_py_is_negative(left) && exponent % 2, site);
  if (base < 0) aat_py_fail(site, "gives a complex number");
  return aat_real(aat_power(base, exponent), site);
}

# Awks multiply whole powers out, and lose the last digits. So each product is a pair: [2] is the rounding error of [1].
function aat_py_whole_power(base, exponent, site,    result, square, rest, inverse) {
  if (base == 0) return exponent == 0;
  result[1] = 1;
  square[1] = base;
  result[2] = square[2] = 0;
  for (rest = aat_py_magnitude(exponent); rest > 0; rest = aat_whole(rest / 2)) {
    if (rest % 2) aat_py_scale(result, square[1], square[2], site);
    if (rest > 1) aat_py_scale(square, square[1], square[2], site);
  }
  if (exponent >= 0) return result[1];
  inverse = 1 / result[1];
  aat_py_scale(result, inverse, 0, site);
  return inverse + inverse * ((1 - result[1]) - result[2]);
}

# 2^27 + 1, with which a double is cut into two halves whose products are exact.
function aat_py_splitter() { # inline
  return 134217729;
}

# Multiplies pair[1] + pair[2] by high + low, by Dekker's method. `a` and `b` are the upper halves of the factors.
function aat_py_scale(pair, high, low, site,    a, b, product, error) {
  product = pair[1] * high;
  if (aat_py_is_beyond(product, 1e290) || (product < 1e-290 && product > -1e-290))
    aat_py_fail(site, "gives a float that is too large or too small");
  a = pair[1] * aat_py_splitter();
  a -= a - pair[1];
  b = high * aat_py_splitter();
  b -= b - high;
  error = a * b - product + a * (high - b) + (pair[1] - a) * b + (pair[1] - a) * (high - b);
  error += pair[1] * low + pair[2] * high;
  pair[1] = product + error;
  pair[2] = error - (pair[1] - product);
}
