# The sign and the digits of a number: abs, round and thousands.
#
# This file owns no globals.

function aat_abs(number) {
  return number < 0 ? -number : number + 0;
}

function aat_py_abs(value, site) {
  return aat_py_is_negative(value) && aat_py_is_number(value) ? aat_py_negate(value, site) : aat_py_plus(value, site);
}

# "common" rounds a tie to the even digit, as Python does.
function aat_round(number, digits, method, site,    scale) {
  aat_finite(number, site);
  if (method == "common" && digits >= 0) return digits > 99 ? number : sprintf("%." int(digits) "f", number) + 0;
  scale = aat_power(10, digits < 0 ? -int(digits) : int(digits));
  if (method == "common") return sprintf("%.0f", number / scale) * scale + 0;
  if (method != "ceil" && method != "floor")
    aat_fail(site " takes the method common, ceil or floor, not " aat_shown(method));
  number = digits < 0 ? number / scale : number * scale;
  number = method == "ceil" ? aat_ceiling(number) : aat_floor(number);
  return digits < 0 ? number * scale : number / scale;
}

# 1e22 is the last power of ten that awk holds exactly, and a number beyond 1e16 has no fraction.
function aat_py_round(value, digits, method, site,    number, scale) {
  number = aat_to_number(value, site);
  if (method != "common" && method != "ceil" && method != "floor")
    aat_py_fail(site, "takes the method common, ceil or floor");
  if (digits > 22 || digits < -22) aat_py_fail(site, "rounds to at most 22 places");
  scale = aat_power(10, digits < 0 ? -digits : digits);
  if (method != "common") {
    if (digits < 0) scale = 1 / scale;
    return aat_real((method == "ceil" ? aat_ceiling(number * scale) : aat_floor(number * scale)) / scale, site);
  }
  if (digits < 0) number = sprintf("%.0f", number / scale) * scale;
  if (!aat_py_is_float(value)) return aat_integer(number, site);
  if (digits >= 0 && !(number > 1e16 || number < -1e16)) number = sprintf("%." digits "f", number) + 0;
  return aat_py_signed(number, aat_py_is_negative(value), site);
}

# Plain digits stay as they were written. `size` is the length of what stands before the next mark.
function aat_thousands(value, mark, site,    text, number, size) {
  text = aat_text(value, site);
  if (text !~ /^[-+]?[0-9]+([.][0-9]*)?$/) {
    number = aat_finite(aat_to_number(value, site), site);
    text = sprintf("%.15g", number);
    if (text ~ /e[+]/) text = sprintf("%.0f", number);
  }
  for (size = index(text ".", ".") - 4; size > (text ~ /^[-+]/) && text !~ /e/; size -= 3)
    text = substr(text, 1, size) mark substr(text, size + 1);
  return text;
}
