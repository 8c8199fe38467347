# The size and the digits of a number.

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
  if (method != "ceil" && method != "floor") aat_fail(site " takes the method common, ceil or floor, not " aat_shown(method));
  number = digits < 0 ? number / scale : number * scale;
  number = method == "ceil" ? aat_ceiling(number) : aat_floor(number);
  return digits < 0 ? number * scale : number / scale;
}

function aat_py_round(value, digits, method, site,    number, scale) {
  number = aat_to_number(value, site);
  if (method != "common" && method != "ceil" && method != "floor") aat_py_fail(site, "takes the method common, ceil or floor");
  if (digits > 22 || digits < -22) aat_py_fail(site, "rounds to at most 22 places");
  scale = aat_power(10, digits < 0 ? -digits : digits);
  if (method != "common") {
    if (digits < 0) scale = 1 / scale;
    return aat_real((method == "ceil" ? aat_ceiling(number * scale) : aat_floor(number * scale)) / scale, site);
  }
  if (digits >= 0 && aat_py_is_float(value))
    number = number > 1e16 || number < -1e16 ? number : sprintf("%." digits "f", number) + 0;
  else if (digits < 0) number = sprintf("%.0f", number / scale) * scale;
  return aat_py_is_float(value) ? aat_py_signed(number, aat_py_is_negative(value), site) : aat_integer(number, site);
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
