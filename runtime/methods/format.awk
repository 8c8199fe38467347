# Python's str.format.

function aat_format_method(format, arguments, named, site,    text) {
  aat_next_field = 0;
  text = aat_fill_fields(aat_need_text(format, site), arguments, named, aat_is_safe(format), site);
  return aat_is_safe(format) ? "\001s" text : aat_string(text);
}

function aat_fill_fields(format, arguments, named, escapes, site,    chars, size, parts, count, depth, start, i) {
  split("", chars);
  size = aat_chars(format, chars);
  for (i = 1; i <= size; i++)
    if (chars[i] != "{" && chars[i] != "}") parts[++count] = chars[i];
    else if (i < size && chars[i + 1] == chars[i]) parts[++count] = chars[i++];
    else {
      start = i;
      for (depth = chars[i] == "{"; depth && i < size; ) depth += (chars[++i] == "{") - (chars[i] == "}");
      if (depth || i == start) aat_fail(site " has a format whose braces do not pair; write a brace as two");
      start = aat_fill_field(aat_concat(chars, start + 1, i - 1), arguments, named, escapes, site);
      parts[++count] = start;
    }
  return aat_concat(parts, 1, count);
}

# name.attribute[key]!conversion:spec
function aat_fill_field(field, arguments, named, escapes, site,    size, name, value, text) {
  name = substr(field, 1, size = aat_prefix(field, "^[^.!:[]*"));
  if (name !~ /^[0-9]*$/) value = aat_at(named, name);
  else if (name == "" ? aat_next_field < 0 : aat_next_field > 0)
    aat_fail(site " has a format that numbers some fields and not others");
  else value = aat_at(arguments, name == "" ? aat_next_field++ : (name ".0") + 0);
  if (name ~ /^[0-9]+$/) aat_next_field = -1;
  if (name ~ /^[0-9]*$/ ? (name == "" ? aat_next_field - 1 : name + 0) >= aat_size(arguments) : \
      !aat_contains(named, aat_string(name)))
    aat_fail(site " has no argument for a field of its format");
  for (field = substr(field, size + 1); (size = aat_prefix(field, "^([.][^.!:[]+|[[][^]]+[]])")) > 0; field = substr(field,
      size + 1)) {
    name = substr(field, 2, size - 1 - (field ~ /^[[]/));
    if (field ~ /^[.]/ && value !~ /^\001o/) aat_fail(site " has a format that asks for an attribute; write a key in [ ]"); # if python
    if (!aat_defined(value = aat_path(value, name))) aat_fail(site " has a format that asks for a key which is not there");
  }
  if (field ~ /^![rs]/) value = aat_string(field ~ /^!r/ ? aat_repr(value, site) : aat_text(value, site));
  sub(/^![rs]/, "", field);
  if (!sub(/^:/, "", field) && field != "") aat_fail(site " has a format with a field that aat cannot read");
  text = aat_format_value(value, index(field, "{") ? aat_fill_fields(field, arguments, named, 0, site) : field, site);
  return escapes && !aat_is_safe(value) ? aat_escape_html(text) : text;
}

# [[fill]align][sign][#][0][width][grouping][.precision][type]
function aat_format_value(value, spec, site,    fill, align, flags, size, width, grouping, precision, sign, text) {
  if (spec == "") return aat_text(value, site);
  if (aat_substring(spec, 2, 2) ~ /^[<>^=]$/) spec = substr(spec, length(fill = aat_substring(spec, 1, 1)) + 1);
  if (spec !~ /^[<>^=]?[-+ ]?#?[0-9]*[,_]?([.][0-9]+)?[bcdeEfFgGnosxX%]?$/ || value ~ /^\001[lmnu]/)
    aat_fail(site " has a format that does not fit its value");
  if (spec ~ /^[<>^=]/) spec = substr(spec, length(align = substr(spec, 1, 1)) + 1);
  spec = substr(spec, length(flags = substr(spec, 1, aat_prefix(spec, "^[-+ ]?#?0?"))) + 1);
  width = (substr(spec, 1, size = aat_prefix(spec, "^[0-9]*")) ".0") + 0;
  spec = substr(spec, size + 1);
  grouping = sub(/^,/, "", spec) ? "," : sub(/^_/, "", spec) ? "_" : "";
  precision = (size = aat_prefix(spec, "^[.][0-9]+")) ? (substr(spec, 2, size - 1) ".0") + 0 : -1;
  spec = substr(spec, size + 1);
  if (fill == "") fill = flags ~ /0/ ? "0" : " ";
  if (aat_rank(value) != 1) {
    if (spec !~ /^s?$/ || flags ~ /[-+ #]/ || grouping != "" || align == "=")
      aat_fail(site " has a format for a number, but got text");
    return aat_pad(precision < 0 ? aat_text(value) : \
      aat_substring(aat_text(value), 1, precision), width, fill, align == "" ? "<" : align);
  }
  text = aat_format_number(value, spec, precision, flags ~ /#/, site);
  sign = (sub(/^-/, "", text) ? "-" : flags ~ /^[+ ]/ ? substr(flags, 1, 1) : "") (flags ~ /#/ && spec ~ /[boxX]/ ? "0" spec : "");
  if (align == "") align = flags ~ /0/ ? "=" : ">";
  if (grouping != "")
    text = aat_group_digits(text, grouping, spec ~ /[boxX]/ ? 4 : 3, align == "=" && fill == "0" ? width - length(sign) : 0);
  return align == "=" ? sign aat_pad(text, width - length(sign), fill, ">") : aat_pad(sign text, width, fill, align);
}

function aat_format_number(value, type, precision, keeps_point, site,    is_whole, text) {
  is_whole = value ~ /^\001[tf]/ || aat_text(value) ~ /^-?[0-9]+$/;
  if (type == "s" || (type ~ /^[bcdoxX]$/ && !is_whole) || (is_whole && type ~ /^[bcdnoxX]?$/ && precision >= 0))
    aat_fail(site " has a format that does not fit its number");
  if (type == "c") return aat_character(aat_to_number(value), site);
  if (type == "%")
    return aat_format_digits(aat_real(aat_to_number(value, site) * 100, site), "f", precision, keeps_point, site) "%";
  if (type !~ /^n?$/ || is_whole) return aat_format_digits(value, type ~ /^n?$/ ? "d" : type, precision, keeps_point, site);
  if (type == "" && precision < 0) return aat_text(value);
  text = aat_format_digits(value, "g", precision, keeps_point, site);
  if (type == "n" || text ~ /[.e]/) return text;
  # With no type, a whole float gets ".0" if there is room for that digit, and otherwise an exponent.
  if (length(text) - (text ~ /^-/) < precision) return text ".0";
  text = aat_format_digits(value, "e", precision > 0 ? precision - 1 : 0, 0, site);
  sub(/[.]?0*e/, "e", text);
  return text ~ /^-?e/ ? aat_format_digits(value, "e", 0, 0, site) : text;
}

function aat_pad(text, width, fill, align,    spare, left) {
  spare = width - aat_char_count(text);
  left = align == "<" ? 0 : align == "^" ? int(spare / 2) : spare;
  return aat_repeat(fill, left) text aat_repeat(fill, spare - left);
}

# Puts a mark between groups of the leading digits, and leading zeros until the text is as wide as asked.
function aat_group_digits(text, mark, group, width,    size, digits, grouped) {
  size = aat_prefix(text, group == 3 ? "^[0-9]+" : "^.*");
  digits = substr(text, 1, size);
  grouped = substr(text, size + 1);
  while (length(digits) + int((length(digits) - 1) / group) + length(grouped) < width) digits = "0" digits;
  for (size = length(digits); size > group; size -= group) grouped = mark substr(digits, size - group + 1, group) grouped;
  return substr(digits, 1, size) grouped;
}
