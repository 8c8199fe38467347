# Values as numbers: what other filters take for one, and float and int.
#
# This file owns no globals.

# Whether text is a number that every awk reads alike.
function aat_is_plain_decimal(text) { # inline
  return text ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?$/;
}

# busybox would take 010 for octal.
function aat_decimal(digits) {
  return (digits ~ /[.eE]/ ? digits : digits ".0") + 0;
}

# The same, for what has no point and no exponent.
function aat_decimal_digits(digits) { # inline
  return (digits ".0") + 0;
}

# A value as a number. Empty counts as 0, as in awk; other text is an error.
function aat_to_number(value, site,    text) {
  # The one true awk reads a number that is too large as 0.
  if (value ~ /[1-9][0-9.]*[eE][+]?[0-9][0-9][0-9]/ && aat_amount(value) + 0 == 0) { # if aat_finite
    aat_finite(1e308 * 10, site);
  }
  if (length(value) > aat_longest_exact_number()) aat_tell_of_rounding(value, site); # unless python
  if (aat_spells_decimal(value)) return (aat_is_tagged(value) ? aat_spelling(value) : value) + 0;
  if (aat_ranks_as_number(value)) return aat_amount(value) + 0;
  text = aat_text(value);
  if (text != "" && !aat_looks_numeric(text)) aat_fail(site " needs a number, but got " aat_describe(value));
  return aat_amount(aat_spelt_number(text)) + 0;
}

# The same for a field or another awk scalar.
function aat_scalar_to_number(scalar, site) {
  return aat_is_plain_decimal(scalar) ? scalar + 0 : aat_to_number(aat_value(scalar), site);
}

function aat_text_to_number(text, site) {
  if (aat_is_plain_decimal(text) && length(text) < 16) return text + 0; # unless python
  return aat_to_number(aat_guess(text), site);
}

function aat_largest_number() { # inline
  return 1.7976931348623157e308;
}

# On some awks, nan is equal to everything.
function aat_finite(number, site) {
  if (!(number < aat_largest_number() && number > -aat_largest_number()) || (number == number + 1 && number == 0))
    aat_fail(site " got a number that is infinite or undefined");
  return number;
}

function aat_text_to_finite(text, site) {
  if (aat_is_plain_decimal(text) && length(text) < 300) return text + 0; # unless python
  return aat_finite(aat_text_to_number(text, site), site);
}

function aat_float_scalar(scalar, site,    number) {
  if (aat_is_plain_decimal(scalar)) return scalar + 0;
  number = aat_parse_float(aat_value(scalar));
  return number == "" ? aat_no_number(aat_value(scalar), 0, site) : number + 0;
}

function aat_float(value, fallback, site,    number) {
  number = aat_parse_float(value);
  return number == "" ? aat_no_number(value, fallback, site) : aat_computed(number);
}

# What int and float give for a value that is no number. There is a site only if the template gave no default.
function aat_no_number(value, fallback, site) {
  if (site != "" && !aat_is_collection(value) && aat_text(value) ~ /[0-9]/)
    aat_tell(site, " is 0, since " aat_describe(value) " is not a plain number; clean it, or add (0) to the filter");
  return fallback;
}

# Gives "" for what is no number.
function aat_parse_float(value,    text) {
  # The awks do not agree on what is too large for them.
  if (value ~ /[1-9][0-9.]*[eE][+]?0*(309|3[1-9][0-9]|[4-9][0-9][0-9]|[1-9][0-9][0-9][0-9]+) *$/) return "";
  if (aat_is_spelt_fraction(value)) return aat_spelling(value) + 0;
  if (aat_ranks_as_number(value)) return aat_amount(value) + 0;
  text = aat_strip(aat_text(value));
  if (text ~ /^[-+]?[0-9]+([_.][0-9]+)+$/) gsub(/_/, "", text);
  return aat_looks_numeric(text) ? aat_amount(aat_spelt_number(text)) + 0 : "";
}

function aat_py_float(value, fallback, site,    text) {
  if (aat_py_is_float(value)) return value;
  if (aat_is_spelt_number(value)) return aat_spelt_number(aat_text(value) ".0");
  if (aat_py_is_number(value)) return aat_real(aat_to_number(value));
  if (!aat_defined(value)) return aat_py_undefined(value, site);
  if (!aat_py_is_text(value)) return fallback;
  text = aat_py_bare_number(value, site);
  sub(/^[+]/, "", text);
  if (tolower(text) ~ /^-?nan$/) return aat_spelt_number("nan");
  if (tolower(text) ~ /^-?inf(inity)?$/) return aat_spelt_number(text ~ /^-/ ? "-inf" : "inf");
  if (!aat_looks_numeric(text) || aat_text(value) ~ /_[eE]|[eE][-+]?_|[+][-+ ]/) return fallback;
  return aat_spelt_number(aat_py_show_number(text ~ /[.eE]/ ? text : text ".0"));
}

function aat_int(value, fallback, base, site,    digits, sign, number) {
  if (base != 10) {
    digits = aat_strip(aat_text(value));
    sign = sub(/^-/, "", digits) ? -1 : 1;
    sub(aat_base_prefix(base, "^[+]"), "", digits);
    number = aat_parse_digits(digits, base);
    if (number >= 0) return aat_computed(sign * number + 0);
  } else if (length(value) > 15) {
    # A long integer keeps its digits.
    digits = aat_strip(aat_text(value));
    if (digits ~ /^-?[1-9][0-9]*$/) return aat_number(digits);
  }
  number = aat_parse_float(value);
  return number == "" ? aat_no_number(value, fallback, site) : aat_computed(aat_whole(number));
}

function aat_int_scalar(scalar, site) {
  if (aat_is_plain_decimal(scalar) && length(scalar) < 16) return int(scalar) + 0;
  return aat_int(aat_value(scalar), 0, 10, site);
}

# The same for a computed number, without writing it as text on the way.
function aat_int_of_number(number) {
  return number < 1e15 && number > -1e15 ? int(number) + 0 : aat_int(aat_computed(number), 0, 10);
}

# A regex for what may stand before the digits of a base.
function aat_base_prefix(base, otherwise) {
  if (base == 16) return "^0[xX]";
  if (base == 8) return "^0[oO]";
  return base == 2 ? "^0[bB]" : otherwise;
}

function aat_py_int(value, fallback, base, site,    number) {
  if (value ~ /^[1-9][0-9]*$/ && length(value) < 15 && base == 10) return value + 0;
  if (aat_py_type(value) == "int") return value;
  if (aat_py_is_text(value)) {
    number = aat_py_parse_int(aat_py_bare_number(value, site), base, site);
    if (!aat_is_null(number)) return number;
  }
  number = aat_py_float(value, aat_null(), site);
  if (!aat_is_spelt_number(number) || aat_spelling(number) == "nan") return fallback;
  if (aat_py_is_text(value) && aat_spelling(number) ~ /inf/) return fallback;
  number = aat_whole(aat_to_number(number, site));
  return number < 1e15 && number > -1e15 ? number : aat_spelt_number(sprintf("%.0f", number));
}

# Gives null for what is no integer. With a base of 0, the text tells its own.
function aat_py_parse_int(text, base, site,    sign, number) {
  sign = text ~ /^-/ ? "-" : "";
  sub(/^[-+]/, "", text);
  if (base == 0) base = aat_base_of(text);
  if (base == 10 && text ~ /^[0-9]+$/) {
    sub(/^0+/, "", text);
    return text == "" ? 0 : aat_number(sign text);
  }
  if (base == 16 || base == 8 || base == 2) sub(aat_base_prefix(base, ""), "", text);
  number = base >= 2 && base <= 36 ? aat_parse_digits(text, base) : -1;
  if (number < 0) return aat_null();
  return aat_integer(sign ? 0 - number : number, site);
}

function aat_base_of(text) {
  if (text ~ /^0[xX]/) return 16;
  if (text ~ /^0[oO]/) return 8;
  return text ~ /^0[bB]/ ? 2 : 10;
}

# Text as int() and float() take it: without blanks, and without the _ between digits. Other scripts have digits too.
function aat_py_bare_number(value, site,    text) {
  text = aat_text(aat_trim(aat_text(value), aat_null()));
  if (!aat_is_ascii(text) && text !~ /[A-DF-Za-df-z ]/ && aat_py_may_be_digits(text))
    aat_py_fail(site, "got what may be a number in another script");
  if (text !~ /^[-+]?_|__|_$|_[.]|[.]_/) gsub(/_/, "", text);
  return text;
}

# Unicode has no digits from U+0080 to U+065F, from U+1C5A to U+A61F, or from U+ABFA to U+FF0F.
function aat_py_may_be_digits(text,    chars, code, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--) {
    code = aat_code(chars[i] "");
    if ((code > 127 && code < 1632) || (code > 7257 && code < 42528) || (code > 44025 && code < 65296)) return 0;
  }
  return 1;
}
