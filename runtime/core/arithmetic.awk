# Arithmetic that some awk lacks, or does in its own way.
#
# This file owns no globals.

# busybox can be built without ^, so whole powers are multiplied out.
function aat_power(base, exponent, site,    result, rest) {
  if (exponent + 0 < 0 && base + 0 == 0) aat_fail(site " divides by zero, since it takes 0 to a negative power");
  if (exponent != int(exponent)) return base ^ exponent;
  result = 1;
  # Halving an infinite exponent would never end. Any beyond this one is even, and gives the same.
  if (exponent > 1e18 || exponent < -1e18) exponent = exponent < 0 ? -1e18 : 1e18;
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

# A value as an operand of arithmetic. As in awk, text gives the number that it starts with, or 0.
# But 1,200.50 or $12 would lose digits, which stops the run. A word or a size is told of, and so is an integer
# past 2^53, which is rounded. The `leave` "x + 0" allows all these, and "/" the last.
function aat_term(value, site, leave,    text) {
  if (aat_compares_as_number(value)) return value;
  if (length(value) > aat_longest_exact_number() && leave == "") aat_tell_of_rounding(value, site);
  if (!aat_is_text_or_bare(value)) return aat_amount(value, site);
  text = aat_text(value);
  if (leave != "x + 0" && !aat_is_plain_decimal(text)) aat_check_text_as_term(value, text, site);
  return aat_amount(aat_spelt_number(substr(text, 1, aat_number_prefix(text)))) + 0;
}

function aat_check_text_as_term(value, text, site) {
  aat_refuse_lost_digits(value, site " is");
  if (aat_is_word(value) && text ~ /[A-Za-z]/)
    aat_tell(site, " is " aat_describe(value) ", which counts as 0; if that is fine, add + 0");
  if (text ~ /^[0-9.]+ ?[kKMGT](i?B|i)?$/)
    aat_tell(site, " is " aat_describe(value) ", whose unit is dropped; use | human_to_bytes, or add + 0");
}

function aat_tell_of_rounding(value, site,    digits) {
  digits = aat_text(value);
  sub(/^[-+]?0*/, "", digits);
  if (digits ~ /^[0-9]+$/ && digits + 0 >= aat_inexact_integer())
    aat_tell(site, " has more digits than awk's arithmetic keeps, so it is rounded; if that is fine, add + 0");
}

# The length of the number that text starts with.
function aat_number_prefix(text) {
  return aat_prefix(text, "^[ \t]*[-+]?([0-9]+([.][0-9]*)?|[.][0-9]+)([eE][-+]?[0-9]+)?");
}

function aat_refuse_lost_digits(value, opening, advice,    text) {
  text = aat_text(value);
  if (substr(text, aat_number_prefix(text) + 1) ~ /[0-9]/)
    aat_fail(opening " " aat_describe(value) ", which is not a plain number; clean it with | replace first" advice);
}

# left + right, for values that may be lists.
function aat_plus(left, right, left_site, right_site) {
  if (aat_is_list(left) && aat_is_list(right)) return aat_add_lists(left, right);
  return aat_computed(aat_add(left, right, left_site, right_site));
}

# Two words would give 0, where they were surely meant to be joined.
function aat_add(left, right, left_site, right_site) {
  if (aat_compares_as_number(left) && aat_compares_as_number(right)) return left + right;
  if (aat_is_word(left) && aat_is_word(right))
    aat_fail(left_site " is text, and so is what + adds to it; to join text, write it side by side");
  aat_need(right, right_site);
  return aat_term(left, left_site) + aat_term(right, right_site);
}

function aat_is_word(value) {
  return aat_is_text_or_bare(value) && aat_text(value) != "" && aat_text(value) !~ /^[ \t]*[-+]?[.]?[0-9]/;
}

function aat_divisor(number, site) {
  if (number + 0 == 0) aat_fail(site (number == 0 ? " is" : " counts as") " 0, and cannot divide");
  return number + 0;
}

function aat_field_number(value, site) {
  if (aat_is_word(value) || aat_is_collection(value))
    aat_fail(site " is " aat_describe(value) ", which numbers no field; for the value itself, leave out the $");
  return aat_scalar(value);
}

# The text of a scalar, with all the digits of a whole number. From 10^15 on, mawk would round it to an exponent.
function aat_in_full(scalar,    text, usual) {
  text = scalar "";
  if (text !~ /e[+]1[5-8]$/ || scalar % 1) return text;
  usual = CONVFMT;
  CONVFMT = "%.0f";
  text = scalar "";
  CONVFMT = usual;
  return text;
}

# The value of a computed number. A long one is spelt out, so that any value can be printed as it is.
function aat_computed(number) {
  return number < 1e15 && number > -1e15 || number % 1 != 0 ? number : aat_number_or_string(aat_in_full(number));
}
