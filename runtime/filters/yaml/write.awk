# to_yaml, which lays YAML out as Ansible does.
#
#   aat_yaml_step, aat_yaml_width   the indentation of a level, and the column after which lines are broken
#   aat_yaml_sorts, aat_yaml_flow   whether keys are sorted, and the `flow` of aat_to_yaml
#   aat_yaml_site                   the filter's site
#   aat_yaml_out[], aat_yaml_parts  the pieces that have been written, and their count
#   aat_yaml_column                 how many characters the last line has
#   aat_yaml_spaced                 whether the last of them is white space, or opens a bracket
#   aat_yaml_margin                 whether all of them are indentation, or the - ? : that open an item
#   aat_yaml_anchor[VALUE]          the number of a list's or map's anchor, or 0 if it comes only once
#   aat_yaml_anchors                the last such number
#   aat_yaml_written[VALUE]         those with an anchor that have been written

# `flow` is true, false, or null for brackets around only what holds no lists or maps.
function aat_to_yaml(value, step, width, sorts_keys, has_start, has_end, flow, site) {
  split("", aat_yaml_out);
  split("", aat_yaml_anchor);
  split("", aat_yaml_written);
  aat_yaml_parts = aat_yaml_column = aat_yaml_anchors = 0;
  aat_yaml_spaced = aat_yaml_margin = 1;
  step = aat_is_null(step) ? 2 : aat_to_number(step, site);
  width = aat_is_null(width) ? 80 : aat_to_number(width, site);
  aat_yaml_step = step > 1 && step < 10 ? step : 2;
  if (width < 0) aat_yaml_width = 1e9;
  else aat_yaml_width = width > 2 * aat_yaml_step ? width : 80;
  aat_yaml_sorts = sorts_keys;
  aat_yaml_flow = aat_is_null(flow) ? flow : aat_boolean(aat_truth(flow));
  aat_yaml_site = site;
  aat_yaml_find_shared(value);
  if (has_start) aat_yaml_word("---");
  aat_yaml_value(value);
  aat_yaml_indent(0);
  return aat_concat(aat_yaml_out, 1, aat_yaml_parts) (has_end ? "...\n" : "");
}

# A list or map that comes twice gets an anchor.
function aat_yaml_find_shared(value,    open, done, depth) {
  while (1) {
    if (value in aat_yaml_anchor) {
      if (!aat_yaml_anchor[value]) aat_yaml_anchor[value] = ++aat_yaml_anchors;
    } else if (aat_is_collection(value) && (aat_size(value) || aat_list_type(value) != "tuple")) {
      aat_yaml_anchor[value] = 0;
      depth = aat_deeper(depth, aat_yaml_site);
      open[depth] = aat_yaml_in_order(value);
      done[depth] = 0;
    }
    while (depth && done[depth] == aat_size(open[depth])) depth--;
    if (!depth) return;
    value = aat_item(open[depth], ++done[depth]);
  }
}

# Keys that cannot be compared stay as they are.
function aat_yaml_in_order(value,    key, i) {
  if (!aat_is_map(value) || !aat_yaml_sorts) return value;
  for (i = 1; i <= aat_size(value); i++) {
    key = aat_key(value, i);
    if (aat_rank(key) != aat_rank(aat_key(value, 1)) || aat_is_null(key)) return value;
  }
  return aat_sort_keys(value);
}

function aat_yaml_put(text) {
  aat_yaml_out[++aat_yaml_parts] = text;
  aat_yaml_column += aat_char_count(text);
  aat_yaml_spaced = aat_yaml_margin = 0;
}

# `needs_blank` asks for white space before the sign. The others tell what it counts as: white space, or margin.
function aat_yaml_sign(sign, needs_blank, is_blank, is_margin) {
  is_margin = is_margin && aat_yaml_margin;
  aat_yaml_put(needs_blank && !aat_yaml_spaced ? " " sign : sign);
  aat_yaml_spaced = is_blank;
  aat_yaml_margin = is_margin;
}

function aat_yaml_word(text) { # inline
  return aat_yaml_sign(text, 1, 0, 0);
}

function aat_yaml_break() {
  aat_yaml_put("\n");
  aat_yaml_column = 0;
  aat_yaml_spaced = aat_yaml_margin = 1;
}

function aat_yaml_indent(indent) {
  if (!aat_yaml_margin || aat_yaml_column > indent || (aat_yaml_column == indent && !aat_yaml_spaced))
    aat_yaml_break();
  aat_yaml_put(aat_blanks(indent - aat_yaml_column));
  aat_yaml_spaced = aat_yaml_margin = 1;
}

# At each depth it has the collection that is `open`, how many of its items are `done`, their `indent`, and whether
# they stand in brackets.
function aat_yaml_value(value,    open, done, indent, in_flow, depth) {
  depth = indent[0] = in_flow[0] = 0;
  while (1) {
    if (!aat_is_collection(value)) aat_yaml_scalar(value, indent[depth] + aat_yaml_step, in_flow[depth], 0);
    else if (aat_yaml_introduce(value)) {
      open[++depth] = aat_yaml_in_order(value);
      done[depth] = 0;
      in_flow[depth] = in_flow[depth - 1] || aat_yaml_wants_brackets(value);
      if (in_flow[depth]) aat_yaml_sign(aat_is_map(value) ? "{" : "[", 1, 1, 0);
      indent[depth] = indent[depth - 1];
      if (in_flow[depth] || (depth > 1 && !aat_yaml_is_flush(value, open[depth - 1]))) indent[depth] += aat_yaml_step;
    }
    for (; depth && done[depth] == aat_size(open[depth]); depth--)
      if (in_flow[depth]) aat_yaml_sign(aat_is_map(open[depth]) ? "}" : "]", 0, 0, 0);
    if (!depth) return;
    value = aat_yaml_start_item(open[depth], ++done[depth], indent[depth], in_flow[depth]);
  }
}

# Writes a collection's anchor or alias, if it has one. Tells whether its items must follow.
function aat_yaml_introduce(collection) {
  if (aat_is_lazy_list(collection)) aat_fail(aat_yaml_site " cannot write that as YAML; add | list");
  if (!(collection in aat_yaml_anchor) || !aat_yaml_anchor[collection]) return 1;
  aat_yaml_word(sprintf("%sid%03d", collection in aat_yaml_written ? "*" : "&", aat_yaml_anchor[collection]));
  return !aat_yaml_written[collection]++;
}

# A list under a key is indented no further than the key.
function aat_yaml_is_flush(collection, parent) { # inline
  return aat_is_list(collection) && aat_is_map(parent) && !aat_yaml_margin;
}

# Writes what comes before an item, and gives the item.
function aat_yaml_start_item(collection, position, indent, in_flow) {
  if (in_flow && position > 1) aat_yaml_sign(",", 0, 0, 0);
  if (!in_flow || aat_yaml_column > aat_yaml_width) aat_yaml_indent(indent);
  if (aat_is_map(collection)) aat_yaml_key(aat_key(collection, position), indent, in_flow);
  else if (!in_flow) aat_yaml_sign("-", 1, 0, 1);
  return aat_item(collection, position);
}

function aat_yaml_wants_brackets(collection,    i) {
  if (!aat_is_null(aat_yaml_flow)) return aat_yaml_flow == aat_true() || !aat_size(collection);
  for (i = aat_size(collection); i > 0; i--) if (aat_is_collection(aat_item(collection, i))) return 0;
  return 1;
}

# A key of more than one line, or of more than 128 bytes, needs a ? before it.
function aat_yaml_key(key, indent, in_flow,    bytes, is_simple) {
  if (aat_is_collection(key)) aat_fail(aat_yaml_site " has a tuple for a key");
  split("", bytes);
  is_simple = aat_text(key) !~ /[\r\n]/ && !index(key, aat_utf8(133));
  is_simple = is_simple && (length(key) < 33 || aat_bytes(aat_text(key), bytes) <= 128);
  if (!is_simple) aat_yaml_sign("?", 1, 0, !in_flow);
  aat_yaml_scalar(key, indent + aat_yaml_step, in_flow, is_simple);
  if (!is_simple && (!in_flow || aat_yaml_column > aat_yaml_width)) aat_yaml_indent(indent);
  aat_yaml_sign(":", !is_simple, 0, !is_simple && !in_flow);
}

function aat_yaml_scalar(value, indent, in_flow, is_key,    text) {
  if (aat_is_safe(value)) aat_fail(aat_yaml_site " holds Markup, which YAML cannot"); # if ansible
  if (aat_py_is_strictly_undefined(value)) aat_py_undefined(value, aat_yaml_site); # if ansible
  if (aat_is_trapping()) return; # if aat_begin_variable
  if (!aat_is_single_datum(value))
    aat_fail(aat_yaml_site " holds what YAML cannot: " (aat_defined(value) ? "an object" : "an undefined value"));
  if (aat_is_boolean(value) || aat_is_null(value) || aat_is_number(value)) {
    text = aat_is_spelt_number(value) && aat_text(value) ~ /inf|nan/ ? aat_text(value) : aat_json_scalar(value);
    sub(/inf|nan/, ".&", text);
    # To YAML 1.1, an exponent needs a point before it, and a sign.
    if (text ~ /^-?[0-9]+[eE]/) sub(/[eE]/, ".0&", text);
    if (text ~ /^-?[0-9.]+[eE][0-9]/) sub(/[eE]/, "&+", text);
    if (text !~ /^"/) return aat_yaml_word(text);
  }
  text = aat_text(value);
  if (aat_is_date(value)) { # if has_dates or aat_datetime
    # A colon cannot stand bare between brackets, and the ! says that the quoted text is still no string.
    return aat_yaml_word(in_flow && text ~ /:/ ? "! '" text "'" : text);
  }
  if (text ~ /^[ -~]*$/ && aat_yaml_needs_no_break(text) && aat_yaml_is_plain(text, in_flow))
    return aat_yaml_word(text);
  return aat_yaml_text(text, indent, in_flow, is_key);
}

function aat_yaml_needs_no_break(text) { # inline
  return !index(text, " ") || aat_yaml_column + length(text) < aat_yaml_width;
}

# Text that may need quotes, or more than one line.
function aat_yaml_text(text, indent, in_flow, is_key,    chars, count, quote, char, escape, may_break, i) {
  split("", chars);
  count = aat_chars(text, chars);
  quote = aat_yaml_quote(text, chars, count, in_flow);
  aat_yaml_word(quote);
  for (i = 1; i <= count; i++) {
    char = chars[i] "";
    may_break = char == " " && !is_key && aat_yaml_column > aat_yaml_width && i > 1 && i < count;
    if (may_break && chars[i - 1] != " " && (chars[i + 1] != " " || quote == "\"")) {
      aat_yaml_indent(indent);
      if (chars[i + 1] == " ") aat_yaml_put("\\");
    } else if (quote == "\"") {
      escape = char == "\"" || char == "\\" ? "\\" char : aat_yaml_escape(char);
      aat_yaml_put(escape == "" ? char : escape);
    } else if (char != "\n") aat_yaml_put(char == quote ? "''" : char);
    else {
      if (i == 1 || chars[i - 1] != "\n") aat_yaml_break();
      aat_yaml_break();
      if (i == count || chars[i + 1] != "\n") aat_yaml_indent(indent);
    }
  }
  aat_yaml_put(quote);
}

# The quote that text needs, or "".
function aat_yaml_quote(text, chars, count, in_flow,    has_escape, i) {
  if (text !~ /^[ -~]*$/) {
    for (i = count; i > 0; i--) if (chars[i] != "\n" && aat_yaml_escape(chars[i] "") != "") has_escape = 1;
  }
  if (!has_escape && aat_yaml_is_plain(text, in_flow)) return "";
  return has_escape || text ~ / \n|\n / ? "\"" : "'";
}

# Whether text needs no quotes: it has no signs of YAML's, and would not be taken for another type.
function aat_yaml_is_plain(text, in_flow) {
  if (text ~ /^(---|[.][.][.]|[]#,[{}&*!|>'"%@` ]|[-?:]( |$))|:( |$)| #| $|\n/) return 0;
  if (in_flow && text ~ /[],?[{}:]/) return 0;
  return aat_yaml_type(text) == "str";
}

# The escape for a character that cannot stand as it is, or "".
function aat_yaml_escape(char,    code) {
  code = aat_code(char);
  if (code < 0) aat_fail(aat_yaml_site " holds text that is not UTF-8");
  if (code >= 7 && code <= 13) return "\\" substr("abtnvfr", code - 6, 1);
  if (code == 8232 || code == 8233) aat_fail(aat_yaml_site " holds a line or paragraph separator, U+2028 or U+2029");
  if (code == 27 || code == 133) return code == 27 ? "\\e" : "\\N";
  if (code < 32 || (code > 126 && code < 160)) return sprintf("\\x%02X", code);
  if (code > 65535) return sprintf("\\U%08X", code);
  # The byte-order mark, U+FFFE and U+FFFF.
  return code == 65279 || code > 65533 ? sprintf("\\u%04X", code) : "";
}
