# Python's % formatting. Awk's sprintf sees only formats that were checked here, and pads
# nothing, since it would count bytes and has a small buffer on mawk.
#
# This file owns no globals.

# format % values, where that is a tuple, a map or one value. With `escapes`, each is escaped for HTML.
function aat_percent(format, values, escapes, site,    named) {
  if (aat_is_list(values) && aat_list_type(values) ~ /tuple|group/)
    return aat_format(format, values, "", escapes, site);
  named = aat_is_collection_or_undefined(values) ? values : "";
  return aat_format(format, aat_list_of(1, values), named, escapes, site);
}

# Without a map of `named` arguments, every one in the list must be used.
function aat_format(format, arguments, named, escapes, site,    parts, count, used, value, name_size, size, spec, i) {
  split("", parts);
  count = aat_split(format, "%", parts);
  for (i = 2; i <= count; i++) {
    if (parts[i] == "" && i < count) {
      parts[i++] = "%";
      continue;
    }
    name_size = aat_prefix(parts[i], "^[(][^)]*[)]");
    if (name_size) {
      value = aat_named_argument(named, substr(parts[i], 2, name_size - 2), site);
      parts[i] = substr(parts[i], name_size + 1);
    }
    size = aat_prefix(parts[i], "^[-+ #0]*([*]|[0-9]*)([.]([*]|[0-9]*))?[hlL]?[srdiufFeEgGxXoc]");
    if (!size) aat_fail(site " does not know " aat_shown("'%" parts[i] "'") "; write a percent sign as %%");
    spec = substr(parts[i], 1, size);
    while (index(spec, "*"))
      sub(/[*]/, aat_whole(aat_to_number(aat_next_argument(arguments, ++used, format, site), site)), spec);
    if (!name_size) value = aat_next_argument(arguments, ++used, format, site);
    value = aat_format_one(spec, value, escapes, site);
    parts[i] = value substr(parts[i], size + 1);
  }
  if (used < aat_size(arguments) && named == "")
    aat_fail(site " has too many arguments for " aat_shown("'" format "'"));
  return aat_concat(parts, 1, count);
}

function aat_named_argument(named, name, site,    value) {
  value = aat_is_map(named) ? aat_at(named, name) : aat_nothing();
  if (!aat_defined(value)) aat_fail(site " has no argument named " aat_shown(name));
  return value;
}

function aat_next_argument(arguments, position, format, site) {
  if (position > aat_size(arguments)) aat_fail(site " has too few arguments for " aat_shown("'" format "'"));
  return aat_item(arguments, position);
}

# `spec` is what follows a %: flags, a width, a precision and a letter.
function aat_format_one(spec, value, escapes, site,    letter, size, flags, width, precision, text) {
  letter = substr(spec, length(spec));
  size = aat_prefix(spec, "^[-+ #0]+");
  flags = substr(spec, 1, size);
  spec = substr(spec, size + 1, length(spec) - size - 1);
  precision = index(spec, ".") ? aat_decimal_digits(substr(spec, index(spec, ".") + 1)) : -1;
  sub(/[.].*/, "", spec);
  width = spec + 0;
  if (letter == "c") {
    text = aat_is_number(value) ? aat_character(aat_to_number(value, site), site) : aat_need_text(value, site);
  } else if (letter == "s" || letter == "r") {
    text = letter == "s" ? aat_text(value, site) : aat_repr(value, site);
    if (escapes && !(letter == "s" && aat_is_safe(value))) text = aat_escape_html(text); # if aat_py_percent_markup
    if (precision >= 0) text = aat_substring(text, 1, precision);
  } else text = aat_format_signed(value, flags, width, precision, letter, site);
  return index(flags, "-") ? aat_ljust(text, width) : aat_rjust(text, width);
}

# A number, with the sign, the prefix and the zeros that the flags ask for.
function aat_format_signed(value, flags, width, precision, letter, site,    digits, sign) {
  if (letter ~ /[xXo]/) aat_py_to_int(value, site); # if python
  digits = aat_format_digits(value, letter, precision, index(flags, "#"), site);
  if (sub(/^-/, "", digits)) sign = "-";
  else if (index(flags, "+")) sign = "+";
  else if (index(flags, " ")) sign = " ";
  if (index(flags, "#") && letter ~ /[xXo]/) sign = sign "0" letter;
  if (index(flags, "0") && !index(flags, "-")) digits = aat_repeat("0", width - length(sign digits)) digits;
  return sign digits;
}

# What %r shows, where values are not Python's.
function aat_repr(value, site) {
  return aat_json(aat_need(value, site));
}

# Whether a code is not that of a character which awk can keep: it is NUL, beyond Unicode, or a surrogate.
function aat_is_no_character(code) { # inline
  return code < 1 || code > aat_last_code_point() || aat_is_surrogate(code);
}

function aat_character(code, site) {
  if (aat_is_no_character(code)) aat_fail(site " needs the code of a character");
  return aat_utf8(aat_whole(code));
}

# The digits of a number, after a minus sign if it has one. A long integer keeps all of its own.
function aat_format_digits(value, letter, precision, keeps_point, site,    is_float, number, sign, text) {
  is_float = letter ~ /[fFeEgG]/;
  number = 0;
  if (letter ~ /[diu]/ && aat_is_spelt_plain_integer(value)) text = aat_spelling(value);
  else number = aat_finite(aat_to_number(value, site), site);
  if (!is_float) number = aat_whole(number);
  sign = sub(/^-/, "", text) || number < 0 || (is_float && value == aat_negative_zero()) ? "-" : "";
  number = aat_abs(number);
  if (precision > 99) aat_fail(site " asks for more than 99 digits");
  if (is_float) {
    if (precision < 0) precision = 6;
    return sign sprintf((keeps_point ? "%#." : "%.") precision (letter == "F" ? "f" : letter), number);
  }
  if (letter !~ /[diu]/) text = aat_digits_in_base(number, letter);
  else if (text == "") text = sprintf("%.0f", number);
  return sign aat_repeat("0", precision - length(text)) text;
}

# `letter` is b, o, x or X. Awk's own %x goes wrong from 2^32 on.
function aat_digits_in_base(number, letter,    base, digit, text) {
  if (letter == "b") base = 2;
  else base = letter == "o" ? 8 : 16;
  do {
    digit = number - aat_whole(number / base) * base;
    text = substr(letter == "X" ? "0123456789ABCDEF" : "0123456789abcdef", digit + 1, 1) text;
    number = (number - digit) / base;
  } while (number > 0);
  return text;
}

# A value for a literal format that ends in f, which is left to sprintf. Not every awk keeps the sign of zero.
function aat_float_operand(value, site) {
  return value == aat_negative_zero() ? -1e-300 : aat_finite(aat_to_number(value, site), site);
}

# %d with a literal format, which the compiler has turned into one that ends in .0f. A long integer keeps its digits.
function aat_format_whole(format, value, site) {
  if (!aat_is_spelt_plain_integer(value) || length(aat_spelling(value)) < 16)
    return sprintf(format, aat_whole(aat_finite(aat_to_number(value, site), site)));
  sub(/[.]0f$/, "s", format);
  return sprintf(format, aat_spelling(value));
}
