# Writing JSON.

# Keeps its own stack, because mawk's holds only about a hundred calls.
function aat_json(value, site,    parts, count, open, done, depth, kind) {
  while (1) {
    if ((kind = aat_tag(value)) == "l" || kind == "m") {
      parts[++count] = kind == "l" ? "[" : "{";
      open[++depth] = value;
      done[depth] = 0;
      if (depth > 100000) aat_fail((site == "" ? "a list or map" : site) " holds itself, so it cannot be printed"); # if aat_edit
    } else parts[++count] = aat_json_scalar(value, kind);
    while (depth && done[depth] == aat_size(open[depth])) parts[++count] = aat_tag(open[depth--]) == "l" ? "]" : "}";
    if (!depth) return aat_concat(parts, 1, count);
    if (done[depth]++) parts[++count] = ", ";
    if (aat_tag(open[depth]) == "m") parts[++count] = "\"" aat_escape_json(aat_text(aat_key(open[depth], done[depth]))) "\": ";
    value = aat_item(open[depth], done[depth]);
  }
}

function aat_json_scalar(value, kind) {
  if (kind == "#" && value in aat_typed) value = aat_typed[value]; # if reads_converted
  if (kind == "n" || kind == "u") return "null";
  if (kind == "t" || kind == "f") return kind == "t" ? "true" : "false";
  return aat_is_number(value) && aat_is_json_number(aat_text(value)) ? aat_text(value) : "\"" aat_escape_json(aat_text(value)) "\"";
}

function aat_is_json_number(text) {
  return text ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?$/;
}

# The inside of a JSON string.
function aat_escape_json(text,    code, char) {
  if (text !~ /["\001-\037]|\\/) return text;
  text = aat_swap(aat_swap(aat_swap(text, "\\", "\\\\"), "\"", "\\\""), "\n", "\\n");
  for (code = 1; code < 32 && text ~ /[\001-\037]/; code++)
    if (text ~ (char = sprintf("%c", code)))
      text = aat_swap(text, char, code > 7 && code < 14 && code != 11 ? "\\" substr("btn fr", code - 7, 1) : \
        sprintf("\\u%04x", code));
  return text;
}
