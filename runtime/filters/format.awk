# Python's % formatting. Awk's sprintf sees only formats that were checked here, and pads
# nothing, since it would count bytes and has a small buffer on mawk.

# format % values, where that is a tuple, a map or one value. With `escapes`, each is escaped for HTML.
function aat_percent(format, values, escapes, site) {
  if (values ~ /^\001l/ && aat_keys(values) ~ /tuple|group/) return aat_format(format, values, "", escapes, site);
  return aat_format(format, aat_list_of(1, values), values ~ /^\001[lmu]/ ? values : "", escapes, site);
}

# Without a map of `named` arguments, every one in the list must be used.
function aat_format(format, arguments, named, escapes, site,    parts, count, used, value, size, spec, is_named, i) {
  split("", parts);
  count = aat_split(format, "%", parts);
  for (i = 2; i <= count; i++) {
    if (parts[i] == "" && i < count) {
      parts[i++] = "%";
      continue;
    }
    if ((is_named = size = aat_prefix(parts[i], "^[(][^)]*[)]"))) {
      if (named !~ /^\001m/ || !aat_defined(value = aat_at(named, substr(parts[i], 2, size - 2))))
        aat_fail(site " has no argument named " aat_shown(substr(parts[i], 2, size - 2)));
      parts[i] = substr(parts[i], size + 1);
    }
    if (!(size = aat_prefix(parts[i], "^[-+ #0]*([*]|[0-9]*)([.]([*]|[0-9]*))?[hlL]?[srdiufFeEgGxXoc]")))
      aat_fail(site " does not know " aat_shown("'%" parts[i] "'") "; write a percent sign as %%");
    spec = substr(parts[i], 1, size);
    while (index(spec, "*")) sub(/[*]/, aat_whole(aat_to_number(aat_next_argument(arguments, ++used, format, site), site)), spec);
    if (!is_named) value = aat_next_argument(arguments, ++used, format, site);
    value = aat_format_one(spec, value, escapes, site);
    parts[i] = value substr(parts[i], size + 1);
  }
  if (used < aat_size(arguments) && named == "") aat_fail(site " has too many arguments for " aat_shown("'" format "'"));
  return aat_concat(parts, 1, count);
}

function aat_next_argument(arguments, position, format, site) {
  if (position > aat_size(arguments)) aat_fail(site " has too few arguments for " aat_shown("'" format "'"));
  return aat_item(arguments, position);
}

function aat_format_one(spec, value, escapes, site,    letter, size, flags, width, precision, text, sign) {
  letter = substr(spec, length(spec));
  size = aat_prefix(spec, "^[-+ #0]+");
  flags = substr(spec, 1, size);
  spec = substr(spec, size + 1, length(spec) - size - 1);
  precision = index(spec, ".") ? (substr(spec, index(spec, ".") + 1) ".0") + 0 : -1;
  sub(/[.].*/, "", spec);
  width = spec + 0;
  if (letter == "c") text = aat_is_number(value) ? aat_character(aat_to_number(value, site), site) : aat_need_text(value, site);
  else if (letter == "s" || letter == "r") {
    text = letter == "s" ? aat_text(value, site) : aat_repr(value, site);
    if (escapes && !(letter == "s" && aat_is_safe(value))) text = aat_escape_html(text); # if aat_py_percent_markup
    if (precision >= 0) text = aat_substring(text, 1, precision);
  } else {
    if (letter ~ /[xXo]/) aat_py_to_int(value, site); # if python
    text = aat_format_digits(value, letter, precision, index(flags, "#"), site);
    sign = sub(/^-/, "", text) ? "-" : index(flags, "+") ? "+" : index(flags, " ") ? " " : "";
    if (index(flags, "#") && letter ~ /[xXo]/) sign = sign "0" letter;
    if (index(flags, "0") && !index(flags, "-")) text = aat_repeat("0", width - length(sign text)) text;
    text = sign text;
  }
  return index(flags, "-") ? aat_ljust(text, width) : aat_rjust(text, width);
}

# What %r shows, where values are not Python's.
function aat_repr(value, site) {
  return aat_json(aat_need(value, site));
}

function aat_character(code, site) {
  if (code < 1 || code > 1114111 || (code >= 55296 && code < 57344)) aat_fail(site " needs the code of a character");
  return aat_utf8(aat_whole(code));
}

# The digits of a number, after a minus sign if it has one. A long integer keeps all of its own.
function aat_format_digits(value, letter, precision, keeps_point, site,    number, sign, base, digit, text) {
  number = 0;
  if (letter ~ /[diu]/ && value ~ /^\001#-?[1-9][0-9]*$/) text = substr(value, 3);
  else number = aat_finite(aat_to_number(value, site), site);
  if (letter !~ /[fFeEgG]/) number = aat_whole(number);
  sign = sub(/^-/, "", text) || number < 0 || (value == "\001#-0.0" && letter ~ /[fFeEgG]/) ? "-" : "";
  number = aat_abs(number);
  if (precision > 99) aat_fail(site " asks for more than 99 digits");
  if (letter ~ /[fFeEgG]/)
    return sign sprintf((keeps_point ? "%#." : "%.") (precision < 0 ? 6 : precision) (letter == "F" ? "f" : letter), number);
  if (letter ~ /[diu]/) text = text != "" ? text : sprintf("%.0f", number);
  else
    for (base = letter == "b" ? 2 : letter == "o" ? 8 : 16; number > 0 || text == ""; number = (number - digit) / base) {
      digit = number - aat_whole(number / base) * base;
      text = substr(letter == "X" ? "0123456789ABCDEF" : "0123456789abcdef", digit + 1, 1) text;
    }
  return sign aat_repeat("0", precision - length(text)) text;
}

function aat_finite(number, site) {
  if (!(number < 1.7976931348623157e308 && number > -1.7976931348623157e308) || (number == number + 1 && number == 0))
    aat_fail(site " got a number that is infinite or undefined");
  return number;
}

# A value for a literal format that ends in f, and whose whole work is then sprintf's. Not every awk keeps the sign of zero.
function aat_float_operand(value, site) {
  return value == "\001#-0.0" ? -1e-300 : aat_finite(aat_to_number(value, site), site);
}

# %d with a literal format, which the compiler has turned into one that ends in .0f. A long integer keeps its digits.
function aat_format_whole(format, value, site) {
  if (value !~ /^\001#-?[1-9][0-9]*$/ || length(value) < 18)
    return sprintf(format, aat_whole(aat_finite(aat_to_number(value, site), site)));
  sub(/[.]0f$/, "s", format);
  return sprintf(format, substr(value, 3));
}
