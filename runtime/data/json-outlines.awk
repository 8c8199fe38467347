# --jsonl: the lines of a log come in a few shapes, and a line of a known shape is only split at its quotes.
#
# A word is a scalar that is no string. A line's outline is its text with byte 2 for each string that is no key, and
# byte 3 for each word. Only valid scalars are replaced, so a line is valid if one with the same outline was. Nothing
# here refuses a line: what is in doubt is left to the parser (read-json.awk).
#
# A shape is the value of such a line, with a part in the place of each scalar. A string's part is the number of its
# piece. A word's is negative, and tells its piece and its position among the words there.
#
#   aat_line_piece[]   the pieces of this line, which lie by turns outside and inside strings
#   aat_line_escapes   whether it holds a backslash. In its pieces, byte 1 then stands for \"
#   aat_piece_word[]   the words of the piece that was last asked for one, from the second element on
#   aat_new_outline    this line's outline, if it is the second line that has that, and otherwise ""
#   aat_shape_of[]     for each outline, its shape, or else how many lines had it
#   aat_remembered     about how many bytes the shapes and their tables hold

function aat_most_remembered() { # inline
  return 2000000;
}

function aat_bytes_of_entry() { # inline
  return 100;
}

# On busybox, gsub is quadratic.
function aat_longest_outlined_line() { # inline
  return 16000;
}

# Each item of a list takes a pass over the outline, and each word a split of its piece.
function aat_most_items_outlined() { # inline
  return 50;
}

# aat_value_of_part calls itself, and mawk's stack is small.
function aat_deepest_shape() { # inline
  return 8;
}

# Gives the shape of a line and splits it, or gives "" if its shape is not known.
function aat_shape_of_line(line,    outline, shape) {
  aat_new_outline = "";
  if (length(line) > aat_longest_outlined_line()) return "";
  if (aat_regex_sees_bytes() ? line ~ /[^ -~]/ : line !~ /^[ -~]*$/) {
    sub(/\r$/, "", line);
    if (line ~ /[\001-\037]/ || !aat_is_utf8(line)) return "";
  }
  aat_line_escapes = index(line, "\\");
  if (aat_line_escapes) {
    # After two backslashes, a quote may end its string.
    if (index(line, "\\\\\"")) return "";
    gsub(/\\"/, "\001", line);
    if (index(line, "\\") && !aat_has_valid_escapes(line)) return "";
  }
  if (aat_remembered > aat_most_remembered()) aat_forget_shapes();
  shape = aat_guess_shape(line, split(line, aat_line_piece, "\""));
  if (shape != "") return shape;
  outline = line;
  gsub(/: ?"[^"]*"/, ":\002", outline);
  if (index(outline, "[")) outline = aat_mask_items(outline);
  gsub(/: ?(-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?|true|false|null)/, ":\003", outline);
  shape = aat_shape_of[outline];
  if (!aat_is_map(shape)) return aat_count_outline(outline, shape + 1);
  if (aat_is_time_to_guess()) aat_add_guess(line, outline, shape);
  return shape;
}

# Half of a surrogate pair is left to the parser.
function aat_has_valid_escapes(line) {
  gsub(/\\([nrtbf]|\\|\/)/, "_", line);
  if (index(line, "\\u0000")) return 0;
  gsub(/\\u[Dd][89ABab][0-9A-Fa-f][0-9A-Fa-f]\\u[Dd][C-Fc-f][0-9A-Fa-f][0-9A-Fa-f]/, "_", line);
  gsub(/\\u([0-9A-CEFa-cef][0-9A-Fa-f]|[Dd][0-7])[0-9A-Fa-f][0-9A-Fa-f]/, "_", line);
  return !index(line, "\\");
}

# Replaces the scalars in lists. Byte 4 follows the latest, since a string after any other comma may be a key.
# A mark can lie in a string, as in ["a:","b"], and must then stay in sight, so that the outline gets no shape.
function aat_mask_items(outline,    i) {
  gsub(/\["[^"\002-\004]*"/, "[\002\004", outline);
  if (outline ~ /\[[-0-9tfn]/)
    gsub(/\[(-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?|true|false|null)/, "[\003\004", outline);
  for (i = 1; index(outline, "\004,"); i++) {
    if (i == aat_most_items_outlined()) return "";
    if (gsub(/\004, ?"[^"\002-\004]*"/, ",\002\004", outline)) continue;
    if (!gsub(/\004, ?(-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?|true|false|null)/, ",\003\004", outline)) break;
  }
  return outline;
}

# An outline that never comes again is not worth a shape.
function aat_count_outline(outline, count) {
  aat_shape_of[outline] = count;
  if (count == 1) aat_remembered += length(outline) + aat_bytes_of_entry();
  if (count == 2) aat_new_outline = outline;
  return "";
}

# Whether all that is left in an outline is keys, punctuation and marks, and no mark lies in a key.
function aat_is_clean_outline(outline) { # inline
  return outline ~ /^[{]([]{}:, \002-\004[]|"[^"\001-\004]*" *:)*$/;
}

# Takes the shape of this line, which the parser has found to be a valid map. `probe` is the line with parts in it.
function aat_learn_outline(outline,    gaps, count, chars, size, probe, piece, words, depth, i, j) {
  if (!aat_is_clean_outline(outline)) return;
  count = split(outline, gaps, "\"");
  for (i = piece = 1; i <= count; i += 2) {
    size = split(gaps[i], chars, "");
    for (j = 1; j <= size; j++) {
      depth += (chars[j] ~ /[[{]/) - (chars[j] ~ /[]}]/);
      words += chars[j] == "\003";
      if (depth > aat_deepest_shape() || words == aat_most_items_outlined()) return;
      if (chars[j] == "\003") chars[j] = "-" (piece * aat_most_items_outlined() + words);
      else if (chars[j] == "\004") chars[j] = "";
      else if (chars[j] == "\002") {
        chars[j] = piece + 1;
        piece += 2;
        words = 0;
      }
    }
    gaps[i] = aat_concat(chars, 1, size);
    piece += 2;
    words = 0;
  }
  probe[1] = aat_concat(gaps, 1, count, "\"");
  aat_shape_of[outline] = aat_parse_json(probe, 1);
  aat_remembered += length(probe[1]) * aat_bytes_of_entry() / 5;
}

function aat_forget_shapes() {
  split("", aat_shape_of);
  split("", aat_part_of);
  split("", aat_inner_part_of);
  aat_forget_guesses();
  aat_remembered = 0;
}

function aat_mark_shapes(    outline) {
  for (outline in aat_shape_of) if (aat_is_map(aat_shape_of[outline])) aat_mark(aat_shape_of[outline]);
}

# These ask a part for its number, which is 0 for any list, map or undefined value. To ask for its text is slow.
function aat_is_part_of_string(part) { # inline
  return part + 0 > 0;
}

function aat_is_part_of_word(part) { # inline
  return part + 0 < 0;
}

# Whether a part is a string that is its own value.
function aat_is_plain_part(part) { # inline
  return aat_is_part_of_string(part) && !(aat_line_escapes && aat_line_piece[part] ~ /\001|\\/);
}

# The value in this line of a part of its shape, which may be a list or a map of parts, or undefined.
function aat_value_of_part(part,    text) {
  if (aat_is_part_of_word(part)) {
    text = aat_word_of_part(-part);
    if (index(text, ".")) return aat_spelt_number(text);
    return text ~ /^[1-9][0-9]*$/ && length(text) < 10 ? text + 0 : aat_json_scalar_of(text);
  }
  if (!aat_is_part_of_string(part)) return aat_defined(part) ? aat_collection_of_part(part) : part;
  text = aat_line_piece[part] "";
  gsub(/\001/, "\"", text);
  return index(text, "\\") ? aat_string(aat_json_unescape(text)) : text;
}

function aat_word_of_part(place,    piece) {
  piece = aat_line_piece[int(place / aat_most_items_outlined())];
  if (piece ~ /^:[-+.0-9A-Za-z]+[,}]$/) return substr(piece, 2, length(piece) - 2);
  split(piece, aat_piece_word, /[]{}:, []+/);
  return aat_piece_word[place % aat_most_items_outlined() + 1] "";
}

# A map's keys are the shape's, so their places on the stack are left as they are.
function aat_collection_of_part(part,    start, mark, step, item, i) {
  start = aat_start(part);
  mark = aat_top;
  step = aat_is_map(part) ? 2 : 1;
  for (i = 1; i <= aat_size_at(start); i++) {
    item = aat_item_at(start, i);
    item = aat_is_plain_part(item) ? aat_line_piece[item] "" : aat_value_of_part(item);
    aat_top += step;
    aat_stack[aat_top] = item;
  }
  return step == 2 ? aat_map(mark, aat_keys(part)) : aat_list(mark);
}
