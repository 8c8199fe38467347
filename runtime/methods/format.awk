# Python's str.format.
#
#   aat_next_field  the position of the argument for the next {}, or -1 once a field has had a number

function aat_format_method(format, arguments, named, site,    text) {
  aat_next_field = 0;
  text = aat_fill_fields(aat_need_text(format, site), arguments, named, aat_is_safe(format), site);
  return aat_is_safe(format) ? aat_markup(text) : aat_string(text);
}

function aat_fill_fields(format, arguments, named, escapes, site,    chars, size, parts, count, end, text, i) {
  split("", chars);
  size = aat_chars(format, chars);
  for (i = 1; i <= size; i++) {
    if (chars[i] != "{" && chars[i] != "}") parts[++count] = chars[i];
    else if (i < size && chars[i + 1] == chars[i]) parts[++count] = chars[i++];
    else {
      end = aat_closing_brace(chars, i, size, site);
      text = aat_fill_field(aat_concat(chars, i + 1, end - 1), arguments, named, escapes, site);
      parts[++count] = text;
      i = end;
    }
  }
  return aat_concat(parts, 1, count);
}

# The position of the brace that closes the one `at`.
function aat_closing_brace(chars, at, size, site,    depth) {
  depth = chars[at] == "{";
  while (depth && at < size) {
    if (chars[++at] == "{") depth++;
    else if (chars[at] == "}" && --depth == 0) return at;
  }
  aat_fail(site " has a format whose braces do not pair; write a brace as two");
}

# name.attribute[key]!conversion:spec
function aat_fill_field(field, arguments, named, escapes, site,    size, value, text) {
  size = aat_prefix(field, "^[^.!:[]*");
  value = aat_field_argument(substr(field, 1, size), arguments, named, site);
  while (1) {
    field = substr(field, size + 1);
    size = aat_prefix(field, "^([.][^.!:[]+|[[][^]]+[]])");
    if (!size) break;
    value = aat_field_step(value, substr(field, 1, size), site);
  }
  if (field ~ /^![rs]/) value = aat_string(field ~ /^!r/ ? aat_repr(value, site) : aat_text(value, site));
  sub(/^![rs]/, "", field);
  if (!sub(/^:/, "", field) && field != "") aat_fail(site " has a format with a field that aat cannot read");
  if (index(field, "{")) field = aat_fill_fields(field, arguments, named, 0, site);
  text = aat_format_value(value, field, site);
  return escapes && !aat_is_safe(value) ? aat_escape_html(text) : text;
}

# The argument that a field asks for by a name, by a number, or by nothing.
function aat_field_argument(name, arguments, named, site,    position) {
  if (name !~ /^[0-9]*$/) {
    if (aat_contains(named, aat_string(name))) return aat_at(named, name);
  } else {
    if (name == "" ? aat_next_field < 0 : aat_next_field > 0)
      aat_fail(site " has a format that numbers some fields and not others");
    position = name == "" ? aat_next_field : (name ".0") + 0;
    aat_next_field = name == "" ? position + 1 : -1;
    if (position < aat_size(arguments)) return aat_item(arguments, position + 1);
  }
  aat_fail(site " has no argument for a field of its format");
}

# `step` is .attribute or [key].
function aat_field_step(value, step, site) {
  if (step ~ /^[.]/ && !aat_py_is_object(value)) { # if python
    aat_fail(site " has a format that asks for an attribute; write a key in [ ]");
  }
  value = aat_path(value, substr(step, 2, length(step) - (step ~ /^[.]/ ? 1 : 2)));
  if (!aat_defined(value)) aat_fail(site " has a format that asks for a key which is not there");
  return value;
}

# [[fill]align][flags][width][grouping][.precision][type], where the flags are [sign][#][0].
# Each part is taken off the front of `spec`, which leaves the type.
function aat_format_value(value, spec, site,    fill, align, flags, size, width, grouping, precision, text) {
  if (spec == "") return aat_text(value, site);
  if (aat_substring(spec, 2, 2) ~ /^[<>^=]$/) {
    fill = aat_substring(spec, 1, 1);
    spec = substr(spec, length(fill) + 1);
  }
  if (spec !~ /^[<>^=]?[-+ ]?#?[0-9]*[,_]?([.][0-9]+)?[bcdeEfFgGnosxX%]?$/ || aat_py_takes_no_format(value))
    aat_fail(site " has a format that does not fit its value");
  align = spec ~ /^[<>^=]/ ? substr(spec, 1, 1) : "";
  spec = substr(spec, length(align) + 1);
  flags = substr(spec, 1, aat_prefix(spec, "^[-+ ]?#?0?"));
  spec = substr(spec, length(flags) + 1);
  size = aat_prefix(spec, "^[0-9]*");
  width = (substr(spec, 1, size) ".0") + 0;
  spec = substr(spec, size + 1);
  if (sub(/^,/, "", spec)) grouping = ",";
  if (sub(/^_/, "", spec)) grouping = "_";
  size = aat_prefix(spec, "^[.][0-9]+");
  precision = size ? (substr(spec, 2, size - 1) ".0") + 0 : -1;
  spec = substr(spec, size + 1);
  if (fill == "") fill = flags ~ /0/ ? "0" : " ";
  if (aat_ranks_as_number(value)) {
    text = aat_format_number(value, spec, precision, flags ~ /#/, site);
    return aat_lay_out_number(text, fill, align, flags, width, grouping, spec);
  }
  if (spec !~ /^s?$/ || flags ~ /[-+ #]/ || grouping != "" || align == "=")
    aat_fail(site " has a format for a number, but got text");
  text = precision < 0 ? aat_text(value) : aat_substring(aat_text(value), 1, precision);
  return aat_pad(text, width, fill, align == "" ? "<" : align);
}

# Gives the digits of a number their sign, their groups and their padding.
function aat_lay_out_number(text, fill, align, flags, width, grouping, type,    sign, room) {
  if (sub(/^-/, "", text)) sign = "-";
  else if (flags ~ /^[+ ]/) sign = substr(flags, 1, 1);
  if (flags ~ /#/ && type ~ /[boxX]/) sign = sign "0" type;
  if (align == "") align = flags ~ /0/ ? "=" : ">";
  room = width - length(sign);
  if (grouping != "")
    text = aat_group_digits(text, grouping, type ~ /[boxX]/ ? 4 : 3, align == "=" && fill == "0" ? room : 0);
  return align == "=" ? sign aat_pad(text, room, fill, ">") : aat_pad(sign text, width, fill, align);
}

function aat_format_number(value, type, precision, keeps_point, site,    is_whole, text) {
  is_whole = aat_is_boolean(value) || aat_text(value) ~ /^-?[0-9]+$/;
  if (type == "s" || (type ~ /^[bcdoxX]$/ && !is_whole) || (is_whole && type ~ /^[bcdnoxX]?$/ && precision >= 0))
    aat_fail(site " has a format that does not fit its number");
  if (type == "c") return aat_character(aat_to_number(value), site);
  if (type == "%")
    return aat_format_digits(aat_real(aat_to_number(value, site) * 100, site), "f", precision, keeps_point, site) "%";
  if (type !~ /^n?$/) return aat_format_digits(value, type, precision, keeps_point, site);
  if (is_whole) return aat_format_digits(value, "d", precision, keeps_point, site);
  if (type == "" && precision < 0) return aat_text(value);
  text = aat_format_digits(value, "g", precision, keeps_point, site);
  if (type == "n" || text ~ /[.e]/) return text;
  # With no type, a whole float gets ".0" if there is room for that digit, and otherwise an exponent.
  if (length(text) - (text ~ /^-/) < precision) return text ".0";
  text = aat_format_digits(value, "e", precision > 0 ? precision - 1 : 0, 0, site);
  sub(/[.]?0*e/, "e", text);
  return text ~ /^-?e/ ? aat_format_digits(value, "e", 0, 0, site) : text;
}

# `align` is "<", "^" or ">".
function aat_pad(text, width, fill, align,    spare, left) {
  spare = width - aat_char_count(text);
  if (align == "<") left = 0;
  else left = align == "^" ? int(spare / 2) : spare;
  return aat_repeat(fill, left) text aat_repeat(fill, spare - left);
}

# Puts a mark between groups of the leading digits, and leading zeros until the text is as wide as asked.
function aat_group_digits(text, mark, group, width,    size, digits, grouped) {
  size = aat_prefix(text, group == 3 ? "^[0-9]+" : "^.*");
  digits = substr(text, 1, size);
  grouped = substr(text, size + 1);
  while (length(digits) + int((length(digits) - 1) / group) + length(grouped) < width) digits = "0" digits;
  for (size = length(digits); size > group; size -= group)
    grouped = mark substr(digits, size - group + 1, group) grouped;
  return substr(digits, 1, size) grouped;
}
