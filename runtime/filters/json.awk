# Filters that write and read JSON. Jinja's tojson and Ansible's to_json are Python's json.dumps.
#
# This file owns no globals.

# As in Jinja, the result is safe inside a <script> element or a single-quoted attribute.
function aat_tojson(value, indent,    text) {
  text = aat_json(value);
  if (!aat_is_null(indent)) text = aat_indent_json(text, aat_repeat(" ", aat_scalar(indent)));
  return aat_hide_markup(text);
}

function aat_tojson_scalar(scalar) {
  if (scalar ~ /^[A-Za-z][] !#-[^-~]*$/) return aat_hide_markup("\"" scalar "\"");
  return aat_tojson(aat_value(scalar), aat_null());
}

function aat_py_tojson(value, indent, site) {
  return aat_hide_markup(aat_dump_json(value, indent, 1, 1, site));
}

function aat_hide_markup(json) {
  if (json !~ /[<>&']/) return json;
  if (aat_is_long(json)) return aat_hide_markup(aat_first_half(json)) aat_hide_markup(aat_second_half(json));
  gsub(/</, "\\u003c", json);
  gsub(/>/, "\\u003e", json);
  gsub(/&/, "\\u0026", json);
  gsub(/'/, "\\u0027", json);
  return json;
}

# Lays out what aat_json wrote, one item to a line.
function aat_indent_json(text, indent,    chars, count, in_string, depth, i) {
  count = split(text, chars, "");
  for (i = 1; i <= count; i++) {
    if (chars[i] == "\\") i++;
    else if (chars[i] == "\"") in_string = !in_string;
    else if (in_string) continue;
    else if (chars[i] == ",") chars[++i] = "\n" aat_repeat(indent, depth);
    else if (chars[i] == "]" || chars[i] == "}") chars[i] = "\n" aat_repeat(indent, --depth) chars[i];
    else if (chars[i] == "[" || chars[i] == "{") {
      # An empty list or map stays on its line.
      if (chars[i + 1] == "]" || chars[i + 1] == "}") i++;
      else chars[i] = chars[i] "\n" aat_repeat(indent, ++depth);
    }
  }
  return aat_concat(chars, 1, count);
}

# It borrows the reader of data files, and leaves that and the template's last match as they were.
function aat_from_json(text, site,    file, line, start, size, value) {
  file = aat_file;
  line = aat_line;
  start = RSTART;
  size = RLENGTH;
  aat_file = site ": line";
  aat_open_text(text);
  value = aat_read_json("value");
  aat_file = file;
  aat_line = line;
  RSTART = start;
  RLENGTH = size;
  return value;
}

function aat_to_json(value, indent, sorts_keys, is_ascii, separators, comma, site) {
  value = aat_deep_copy(value, "json"); # if sorts_keys_as_text
  if (aat_is_null(separators)) return aat_dump_json(value, indent, sorts_keys, is_ascii, site, comma);
  if (!aat_is_collection(separators)) separators = aat_sequence(aat_string(aat_need_text(separators, site)));
  if (aat_size(separators) != 2) aat_fail(site " needs two separators");
  comma = aat_need_text(aat_item(separators, 1), site);
  if (comma == "" || aat_item(separators, 2) == "") aat_fail(site " needs separators that are not empty");
  return aat_dump_json(value, indent, sorts_keys, is_ascii, site, comma, aat_need_text(aat_item(separators, 2), site));
}

# Whether it is a range, a generator or a view of a dict, none of which Python writes as data.
function aat_is_lazy_list(value) { # inline
  return aat_is_list(value) && aat_list_type(value) ~ /range|generator|dict_/;
}

# `indent` is null, a number or text. `comma` and `colon` are the separators, if they are not the usual ones.
# open[1..depth] are the lists and maps around `value`, each with its `size` and the count of items that are `done`.
function aat_dump_json(value, indent, sorts_keys, is_ascii, site, comma, colon,
    parts, count, open, size, done, depth, margin, lead) {
  if (!aat_is_collection(value)) return aat_dump_scalar(value, is_ascii, site);
  aat_last_site = site; # if python
  if (colon == "") colon = ": ";
  if (comma == "") comma = aat_is_null(indent) ? ", " : ",";
  if (aat_is_null(indent)) indent = "";
  else {
    margin[0] = "\n";
    indent = aat_ranks_as_number(indent) ? aat_repeat(" ", aat_to_number(indent)) : aat_text(indent);
  }
  while (1) {
    if (!aat_is_collection(value)) parts[++count] = lead aat_dump_scalar(value, is_ascii, site);
    else {
      if (aat_is_lazy_list(value)) aat_fail(site " cannot write that as JSON; add | list");
      depth = aat_deeper(depth, site);
      parts[++count] = lead (aat_is_list(value) ? "[" : "{");
      open[depth] = sorts_keys && aat_is_map(value) ? aat_sort_keys(value) : value;
      margin[depth] = margin[depth - 1] indent;
      size[depth] = aat_size(value);
      done[depth] = 0;
    }
    for (; depth && done[depth] == size[depth]; depth--)
      parts[++count] = (done[depth] ? margin[depth - 1] : "") (aat_is_list(open[depth]) ? "]" : "}");
    if (!depth) return aat_concat(parts, 1, count);
    lead = (done[depth]++ ? comma : "") margin[depth];
    if (aat_is_map(open[depth])) lead = lead aat_dump_key(aat_key(open[depth], done[depth]), is_ascii, site) colon;
    value = aat_item(open[depth], done[depth]);
  }
}

function aat_dump_scalar(value, is_ascii, site) {
  if (value ~ /^[ !#-Z_-~]*$/ && !aat_compares_as_number(value)) return "\"" value "\"";
  if (value ~ /^[0-9]+$/) return value "";
  if (aat_py_is_strictly_undefined(value)) aat_py_undefined(value, site); # if ansible
  if (aat_is_trapping()) return ""; # if aat_begin_variable
  if (!aat_is_single_datum(value)) {
    aat_fail(site " holds what JSON cannot: " \
      (aat_defined(value) ? "an object, or a list as a key" : "an undefined value"));
  }
  if (aat_is_spelt_number(value) && aat_text(value) ~ /^-?(inf|nan)$/) { # if python
    return aat_dump_unreal(aat_text(value));
  }
  value = aat_json_scalar(value);
  if (value ~ /^[ -~]*$/) return value;
  if (!aat_is_utf8(value)) aat_fail(site " holds text that is not UTF-8, which JSON demands");
  return is_ascii ? aat_escape_to_ascii(value) : value;
}

function aat_dump_unreal(spelling) {
  if (spelling == "nan") return "NaN";
  return spelling == "inf" ? "Infinity" : "-Infinity";
}

function aat_dump_key(key, is_ascii, site) {
  key = aat_dump_scalar(key, is_ascii, site);
  return key ~ /^"/ ? key : "\"" key "\"";
}

# Where it can, it cuts the text around the characters to escape, which are then every second part.
function aat_escape_to_ascii(text,    parts, count, step, code, i) {
  split("", parts);
  step = aat_can_mark(text) ? 2 : 1;
  if (step == 2 && gsub(aat_sequence_pattern "|\177", "\001&\001", text)) count = split(text, parts, /\001/);
  else count = aat_chars(text, parts);
  for (i = step; i <= count; i += step) {
    code = aat_code(parts[i] "");
    if (code >= 65536) parts[i] = aat_surrogate_escapes(code);
    else if (code >= 127) parts[i] = sprintf("\\u%04x", code);
  }
  return aat_concat(parts, 1, count);
}

function aat_surrogate_escapes(code) { # inline
  return sprintf("\\u%04x\\u%04x", 55232 + int(code / 1024), 56320 + code % 1024);
}
