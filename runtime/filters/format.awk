# The format filter: Python's % formatting. Awk's sprintf sees only formats that were checked
# here, and pads nothing, since it would count bytes and has a small buffer on mawk.

# `names` lists the names of the last arguments, for %(name)s.
function aat_format(format, arguments, names, site,    parts, count, used, value, name, size, spec, i) {
  split("", parts);
  count = aat_split(format, "%", parts);
  for (i = 2; i <= count; i++) {
    if (parts[i] == "" && i < count) {
      parts[i++] = "%";
      continue;
    }
    if ((size = aat_prefix(parts[i], "^[(][^)]*[)]")) > 0) {
      name = substr(parts[i], 2, size - 2);
      parts[i] = substr(parts[i], size + 1);
      value = aat_named_argument(arguments, names, name, site);
    } else if (++used <= aat_size(arguments)) value = aat_item(arguments, used);
    else aat_fail(site " has too few arguments for '" format "'");
    if (!(size = aat_prefix(parts[i], "^[-+ #0]*[0-9]*([.][0-9]?[0-9]?)?[sdiufFeEgGxXoc]")))
      aat_fail(site " does not know '%" parts[i] "'; write a percent sign as %%");
    spec = substr(parts[i], 1, size);
    parts[i] = substr(parts[i], size + 1);
    value = aat_format_one(spec, value, site);
    parts[i] = value parts[i];
  }
  if (used < aat_size(arguments) && names == "") aat_fail(site " has too many arguments for '" format "'");
  return aat_concat(parts, 1, count);
}

function aat_named_argument(arguments, names, name, site,    known, count, i) {
  count = split(names, known, " ");
  for (i = 1; i <= count; i++) if (known[i] == name) return aat_item(arguments, aat_size(arguments) - count + i);
  aat_fail(site " has no argument named " name);
}

function aat_format_one(spec, value, site,    letter, size, flags, width, precision, chars, count, text, sign) {
  letter = substr(spec, length(spec));
  size = aat_prefix(spec, "^[-+ #0]+");
  flags = substr(spec, 1, size);
  spec = substr(spec, size + 1, length(spec) - size - 1);
  precision = index(spec, ".") ? substr(spec, index(spec, ".") + 1) + 0 : -1;
  sub(/[.].*/, "", spec);
  width = spec + 0;
  split("", chars);
  if (letter == "c") text = aat_is_number(value) ? aat_utf8(aat_scalar(value) + 0) : aat_text(value);
  else if (letter == "s") {
    text = aat_text(value);
    if (precision >= 0 && (count = aat_chars(text, chars)) > precision) text = aat_concat(chars, 1, precision);
  } else {
    value = aat_to_number(value, site);
    if (letter ~ /[diuxXo]/) value = aat_whole(value);
    sign = value < 0 ? "-" : index(flags, "+") ? "+" : index(flags, " ") ? " " : "";
    if (index(flags, "#") && letter ~ /[xXo]/) sign = sign "0" letter;
    text = aat_format_digits(aat_abs(value), letter, precision);
    if (index(flags, "0") && !index(flags, "-")) text = aat_repeat("0", width - length(sign text)) text;
    text = sign text;
  }
  return index(flags, "-") ? aat_ljust(text, width) : aat_rjust(text, width);
}

function aat_format_digits(number, letter, precision,    base, digit, text) {
  if (letter ~ /[fFeEgG]/) return sprintf("%." (precision < 0 ? 6 : precision) (letter == "F" ? "f" : letter), number);
  if (letter ~ /[diu]/) text = sprintf("%.0f", number);
  else
    for (base = letter == "o" ? 8 : 16; number > 0 || text == ""; number = (number - digit) / base) {
      digit = number - aat_whole(number / base) * base;
      text = substr(letter == "X" ? "0123456789ABCDEF" : "0123456789abcdef", digit + 1, 1) text;
    }
  return aat_repeat("0", precision - length(text)) text;
}
