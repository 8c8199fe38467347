# Writing JSON.
#
# This file owns no globals.

# Keeps its own stack, because mawk's holds only about a hundred calls.
function aat_json(value, site,    parts, count, open, is_map, done, depth) {
  while (1) {
    if (aat_is_collection(value)) {
      open[++depth] = value;
      is_map[depth] = aat_is_map(value);
      done[depth] = 0;
      parts[++count] = is_map[depth] ? "{" : "[";
      if (depth > aat_depth_of_a_cycle()) { # if aat_edit
        aat_fail((site == "" ? "a list or map" : site) " holds itself, so it cannot be printed");
      }
    } else parts[++count] = aat_json_scalar(value);
    while (depth && done[depth] == aat_size(open[depth])) parts[++count] = is_map[depth--] ? "}" : "]";
    if (!depth) return aat_concat(parts, 1, count);
    if (done[depth]++) parts[++count] = ", ";
    if (is_map[depth]) parts[++count] = "\"" aat_escape_json(aat_text(aat_key(open[depth], done[depth]))) "\": ";
    value = aat_item(open[depth], done[depth]);
  }
}

# Only a collection that holds itself is this deep.
function aat_depth_of_a_cycle() { # inline
  return 100000;
}

function aat_json_scalar(value,    text) {
  if (value in aat_typed) value = aat_typed[value]; # if reads_converted
  if (aat_is_null_or_undefined(value)) return "null";
  if (value == aat_true()) return "true";
  if (value == aat_false()) return "false";
  if (aat_is_date(value)) return "\"" aat_isoformat(value) "\""; # if has_dates or aat_datetime
  text = aat_text(value);
  return aat_is_number(value) && aat_is_json_number(text) ? text : "\"" aat_escape_json(text) "\"";
}

function aat_is_json_number(text) {
  return text ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?$/;
}

# The inside of a JSON string.
function aat_escape_json(text,    code, char, letter) {
  if (text !~ /["\001-\037]|\\/) return text;
  text = aat_swap(aat_swap(aat_swap(text, "\\", "\\\\"), "\"", "\\\""), "\n", "\\n");
  for (code = 1; code < 32 && text ~ /[\001-\037]/; code++) {
    char = sprintf("%c", code);
    if (text !~ char) continue;
    letter = index("\010\t\014\r", char);
    text = aat_swap(text, char, letter ? "\\" substr("btfr", letter, 1) : sprintf("\\u%04x", code));
  }
  return text;
}
