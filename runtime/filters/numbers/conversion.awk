# Values as numbers.

# A value as a number. Empty counts as 0, as in awk; other text is an error.
function aat_to_number(value, site,    text) {
  # The one true awk reads a number that is too large as 0.
  if (value ~ /[1-9][0-9.]*[eE][+]?[0-9][0-9][0-9]/ && aat_amount(value) + 0 == 0) aat_finite(1e308 * 10, site); # if aat_finite
  if (value ~ /^(\001#)?-?[1-9][0-9]*([.][0-9]+)?$/) return (value ~ /^\001/ ? substr(value, 3) : value) + 0;
  if (aat_rank(value) == 1) return aat_amount(value) + 0;
  text = aat_text(value);
  if (text != "" && !aat_looks_numeric(text)) aat_fail(site " needs a number, but got " aat_describe(value));
  return aat_amount("\001#" text) + 0;
}

# The same for a field or another awk scalar. Most are plain decimals, which every awk reads alike.
function aat_scalar_to_number(scalar, site) {
  return scalar ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?$/ ? scalar + 0 : aat_to_number(aat_value(scalar), site);
}

function aat_text_to_number(text, site) {
  if (text ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?$/) return text + 0; # unless python
  return aat_to_number(aat_guess(text), site);
}

# busybox would take 010 for octal.
function aat_decimal(digits) {
  return (digits ~ /[.eE]/ ? digits : digits ".0") + 0;
}

function aat_float_scalar(scalar) {
  return scalar ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?$/ ? scalar + 0 : aat_parse_float(aat_value(scalar)) + 0;
}

function aat_float(value, fallback,    number) {
  number = aat_parse_float(value);
  return number == "" ? fallback : aat_computed(number);
}

# Gives "" for what is no number.
function aat_parse_float(value) {
  if (value ~ /^\001#-?[1-9][0-9]*[.][0-9]+$/) return substr(value, 3) + 0;
  if (aat_rank(value) == 1) return aat_amount(value) + 0;
  if ((value = aat_strip(aat_text(value))) ~ /^[-+]?[0-9]+([_.][0-9]+)+$/) gsub(/_/, "", value);
  return aat_looks_numeric(value) ? aat_amount("\001#" value) + 0 : "";
}

function aat_py_float(value, fallback, site,    text) {
  if (aat_py_is_float(value)) return value;
  if (value ~ /^\001#/) return "\001#" aat_text(value) ".0";
  if (aat_py_is_number(value)) return aat_real(aat_to_number(value));
  if (!aat_defined(value)) return aat_py_undefined(value, site);
  if (!aat_py_is_text(value)) return fallback;
  text = aat_py_bare_number(value, site);
  sub(/^[+]/, "", text);
  if (tolower(text) ~ /^-?(inf|infinity|nan)$/) return tolower(text) ~ /nan/ ? "\001#nan" : text ~ /^-/ ? "\001#-inf" : "\001#inf";
  if (!aat_looks_numeric(text) || aat_text(value) ~ /_[eE]|[eE][-+]?_|[+][-+ ]/) return fallback;
  return "\001#" aat_py_show_number(text ~ /[.eE]/ ? text : text ".0");
}

function aat_int(value, fallback, base,    digits, sign, number) {
  if (base != 10) {
    digits = aat_strip(aat_text(value));
    sign = sub(/^-/, "", digits) ? -1 : 1;
    sub(base == 16 ? "^0[xX]" : base == 8 ? "^0[oO]" : base == 2 ? "^0[bB]" : "^[+]", "", digits);
    if ((number = aat_parse_digits(digits, base)) >= 0) return aat_computed(sign * number + 0);
  }
  if (base == 10 && length(value) > 15 && (digits = aat_strip(aat_text(value))) ~ /^-?[1-9][0-9]*$/) return aat_number(digits);
  number = aat_parse_float(value);
  return number == "" ? fallback : aat_computed(aat_whole(number));
}

function aat_py_int(value, fallback, base, site,    text, sign, number) {
  if (value !~ /^\001/ && value ~ /^[1-9][0-9]*$/ && length(value) < 15 && base == 10) return value + 0;
  if (aat_py_type(value) == "int") return value;
  if (aat_py_is_text(value)) {
    text = aat_py_bare_number(value, site);
    sign = text ~ /^-/ ? "-" : "";
    sub(/^[-+]/, "", text);
    if (base == 0) base = text ~ /^0[xX]/ ? 16 : text ~ /^0[oO]/ ? 8 : text ~ /^0[bB]/ ? 2 : 10;
    if (base == 10 && text ~ /^[0-9]+$/) {
      sub(/^0+/, "", text);
      return text == "" ? 0 : aat_number(sign text);
    }
    if (base == 16 || base == 8 || base == 2) sub(base == 16 ? "^0[xX]" : base == 8 ? "^0[oO]" : "^0[bB]", "", text);
    if (base >= 2 && base <= 36 && (number = aat_parse_digits(text, base)) >= 0)
      return aat_integer(sign ? 0 - number : number, site);
  }
  if ((number = aat_py_float(value, "\001n", site)) !~ /^\001#/ || number == "\001#nan") return fallback;
  number = aat_whole(aat_to_number(number, site));
  return number < 1e15 && number > -1e15 ? number : "\001#" sprintf("%.0f", number);
}

# Text as int() and float() take it: without blanks, and without the _ between digits. Other scripts have digits too.
function aat_py_bare_number(value, site,    text) {
  text = aat_text(aat_trim(aat_text(value), "\001n"));
  if (!aat_is_ascii(text) && text !~ /[A-DF-Za-df-z ]/ && aat_py_may_be_digits(text))
    aat_py_fail(site, "got what may be a number in another script");
  if (text !~ /^[-+]?_|__|_$|_[.]|[.]_/) gsub(/_/, "", text);
  return text;
}

function aat_py_may_be_digits(text,    chars, code, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--)
    if ((code = aat_code(chars[i] "")) > 127 && (code < 1632 || (code > 7257 && code < 42528) || (code > 44025 && code < 65296)))
      return 0;
  return 1;
}
