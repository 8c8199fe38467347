# Filters for numbers.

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

function aat_float_scalar(scalar) {
  return scalar ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?$/ ? scalar + 0 : aat_parse_float(aat_value(scalar)) + 0;
}

function aat_abs(number) {
  return number < 0 ? -number : number + 0;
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

# "common" rounds a tie to the even digit, as Python does.
function aat_round(number, digits, method, site,    scale) {
  aat_finite(number, site);
  if (method == "common" && digits >= 0) return digits > 99 ? number : sprintf("%." int(digits) "f", number) + 0;
  scale = aat_power(10, digits < 0 ? -int(digits) : int(digits));
  if (method == "common") return sprintf("%.0f", number / scale) * scale + 0;
  if (method != "ceil" && method != "floor") aat_fail(site " takes the method common, ceil or floor, not " aat_shown(method));
  number = digits < 0 ? number / scale : number * scale;
  number = method == "ceil" ? aat_ceiling(number) : aat_floor(number);
  return digits < 0 ? number * scale : number / scale;
}

function aat_filesizeformat(bytes, binary,    base, power, unit) {
  base = binary ? 1024 : 1000;
  if (bytes < base) return bytes == 1 ? "1 Byte" : aat_whole(bytes) " Bytes";
  for (unit = base; ++power < 8 && bytes >= unit * base; unit *= base) continue;
  return sprintf("%.1f ", bytes / unit) \
    substr(binary ? "KMGTPEZY" : "kMGTPEZY", power, 1) (binary ? "iB" : "B");
}

function aat_bool(value) {
  if (aat_rank(value) != 2 || aat_is_collection(value)) return aat_truth(value);
  return aat_lower(aat_strip(aat_text(value))) ~ /^(true|yes|y|on|1)$/;
}

function aat_thousands(value, mark, site,    text, size) {
  if ((text = aat_text(value, site)) !~ /^[-+]?[0-9]+([.][0-9]*)?$/) {
    text = sprintf("%.15g", value = aat_finite(aat_to_number(value, site), site));
    if (text ~ /e[+]/) text = sprintf("%.0f", value);
  }
  for (size = index(text ".", ".") - 4; size > (text ~ /^[-+]/) && text !~ /e/; size -= 3)
    text = substr(text, 1, size) mark substr(text, size + 1);
  return text;
}
