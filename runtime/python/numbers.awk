# Python's ints and floats. What a double cannot hold exactly is refused.

function aat_py_is_float(value) {
  return value ~ /^\001#.*[.eEn]/;
}

# The number in an int, a float or a bool.
function aat_to_number(value, site,    number) { # if python
  if (!aat_py_is_number(value)) {
    aat_py_refuse(value, "a number", site);
    return 1;
  }
  if (value !~ /^\001#/) return value ~ /^\001/ ? value == "\001t" : value;
  number = substr(value, 3) + 0;
  if (value ~ /n/ || number > 1.7976931348623157e308 || number < -1.7976931348623157e308 ||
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
  if (number < 1e15 && number > -1e15) return number + 0;
  if (number >= 9007199254740992 || number <= -9007199254740992)
    aat_py_fail(site, "needs an int of 2^53 or more, which awk cannot compute with exactly");
  return "\001#" sprintf("%.0f", number);
}

function aat_real(number, site) { # if python
  if (number > 1.7976931348623157e308 || number < -1.7976931348623157e308) aat_py_fail(site, "gives a float that is too large");
  return "\001#" aat_py_spell(number);
}

# A float whose sign is known even if it is zero, which not every awk keeps.
function aat_py_signed(number, is_negative, site) {
  return number == 0 && is_negative ? "\001#-0.0" : aat_real(number, site);
}

function aat_py_is_negative(value) {
  return value ~ /^(\001#)?-/ && value != "\001#-0";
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

function aat_py_divisor(value, site,    number) {
  if ((number = aat_to_number(value, site)) == 0) aat_py_fail(site, "divides by zero");
  return number ? number : 1;
}

function aat_py_divide(left, right, site) {
  return aat_py_signed(aat_to_number(left, site) / aat_py_divisor(right, site),
    aat_py_is_negative(left) != aat_py_is_negative(right), site);
}

function aat_py_floor_divide(left, right, site,    number, divisor, rest, quotient) {
  number = aat_to_number(left, site);
  rest = aat_py_fmod(number, divisor = aat_py_divisor(right, site));
  quotient = (number - rest) / divisor - (rest != 0 && (rest < 0) != (divisor < 0));
  if (!aat_py_has_float(left, right)) return aat_integer(quotient, site);
  return aat_py_signed(aat_floor(quotient) + (quotient - aat_floor(quotient) > 0.5),
    aat_py_is_negative(left) != (divisor < 0), site);
}

function aat_py_modulo(left, right, site,    divisor, rest) {
  rest = aat_py_fmod(aat_to_number(left, site), divisor = aat_py_divisor(right, site));
  if (rest != 0 && (rest < 0) != (divisor < 0)) rest += divisor;
  return aat_py_has_float(left, right) ? aat_py_signed(rest, divisor < 0, site) : aat_integer(rest, site);
}

# The exact remainder, with the sign of `number`. busybox's % rounds.
function aat_py_fmod(number, divisor,    rest, part) {
  if (number < 1e15 && number > -1e15 && number == int(number) && divisor == aat_whole(divisor)) return number % divisor;
  rest = number < 0 ? -number : number;
  if (divisor < 0) divisor = -divisor;
  for (part = divisor; part <= rest / 2; part *= 2) continue;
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

# Awks multiply whole powers out, and lose the last digits. So each product keeps its rounding error too.
function aat_py_whole_power(base, exponent, site,    result, square, rest, inverse) {
  if (base == 0) return exponent == 0;
  result[1] = 1;
  result[2] = square[2] = 0;
  square[1] = base;
  for (rest = exponent < 0 ? -exponent : exponent; rest > 0; rest = aat_whole(rest / 2)) {
    if (rest % 2) aat_py_scale(result, square[1], square[2], site);
    if (rest > 1) aat_py_scale(square, square[1], square[2], site);
  }
  if (exponent >= 0) return result[1];
  aat_py_scale(result, inverse = 1 / result[1], 0, site);
  return inverse + inverse * ((1 - result[1]) - result[2]);
}

# Multiplies pair[1] + pair[2] by high + low, by Dekker's method.
function aat_py_scale(pair, high, low, site,    a, b, product, error) {
  product = pair[1] * high;
  if (product > 1e290 || product < -1e290 || (product < 1e-290 && product > -1e-290))
    aat_py_fail(site, "gives a float that is too large or too small");
  a = pair[1] * 134217729;
  a -= a - pair[1];
  b = high * 134217729;
  b -= b - high;
  error = a * b - product + a * (high - b) + (pair[1] - a) * b + (pair[1] - a) * (high - b) + (pair[1] * low + pair[2] * high);
  pair[1] = product + error;
  pair[2] = error - (pair[1] - product);
}
