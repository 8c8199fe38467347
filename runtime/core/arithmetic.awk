# Arithmetic that some awk lacks or gets wrong.

# busybox can be built without ^, so whole powers are multiplied out.
function aat_power(base, exponent,    result, rest) {
  if (exponent != int(exponent)) return base ^ exponent;
  result = 1;
  for (rest = exponent < 0 ? -exponent : exponent + 0; rest > 0; rest = int(rest / 2)) {
    if (rest % 2) result *= base;
    base *= base;
  }
  return exponent < 0 ? 1 / result : result;
}

# int(), which overflows on busybox. Numbers this large are whole already.
function aat_whole(number) {
  return number > 9e15 || number < -9e15 ? number : int(number) + 0;
}

function aat_ceiling(number) {
  return aat_whole(number) + (aat_whole(number) < number);
}

function aat_floor(number) {
  return aat_whole(number) - (aat_whole(number) > number);
}

# The number that digits spell in a base, or -1.
function aat_parse_digits(digits, base,    number, digit, i) {
  if (digits !~ /^[0-9A-Za-z]+$/) return -1;
  for (i = 1; i <= length(digits); i++) {
    digit = index("0123456789abcdefghijklmnopqrstuvwxyz", tolower(substr(digits, i, 1))) - 1;
    if (digit >= base) return -1;
    number = number * base + digit;
  }
  return number;
}
