# Rows of JSON mostly differ only in their scalars. One regex checks such a row, and one split at its quotes takes it
# apart. A word is a scalar that is no string.
#
#   aat_shape           a row in which each scalar is the number of the piece that holds it, negated for a word
#   aat_shape_pattern   the regex for the rows of that shape
#   aat_shape_chunks    how many { such a row has
#   aat_shape_lines     how many line ends it has
#   aat_word_start[]    where each word starts in its piece
#   aat_word_margins[]  how many characters of that piece are not the word
#   aat_row_piece[]     the pieces of this row
#   aat_has_escapes     whether this row holds a backslash
#   aat_misses          how many rows have not had the shape since one did
#   aat_patience        how many more than usual must miss before another shape is learnt

# Leaves the pieces of a row that has the shape in aat_row_piece.
function aat_has_shape(text) {
  if (aat_shape == "" || text !~ aat_shape_pattern) return 0;
  aat_has_escapes = text ~ /\\/;
  if ((aat_has_escapes && text ~ /\\"/) || !aat_is_utf8(text)) return 0;
  aat_misses = 0;
  return split(text, aat_row_piece, /"/);
}

function aat_misses_before_learning() { # inline
  return aat_patience + 8;
}

function aat_longest_shape() { # inline
  return 2000;
}

function aat_most_chunks_in_shape() { # inline
  return 20;
}

function aat_json_word_pattern() { # inline
  return "(-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?|true|false|null)";
}

# Takes the shape of a valid row, after ever longer runs of rows that had another.
# In `pattern`, byte 1 stands for a word and byte 2 for a string. `probe` is the row with numbers in their places.
function aat_learn_shape(text,    pieces, count, piece, probe, pattern, i) {
  # busybox would compile the regex anew for each row.
  if (++aat_misses < aat_misses_before_learning() || aat_is_busybox()) return;
  if (length(text) > aat_longest_shape() || index(text, "\\\"")) return;
  if (split(text, pieces, /[[{]/) > aat_most_chunks_in_shape()) return;
  aat_patience = 2 * aat_misses;
  count = split(text, pieces, /"/);
  aat_shape = "";
  for (i = 1; i <= count; i++) {
    piece = pieces[i];
    # An odd piece lies between strings, and may hold one word. An even one is a key if a colon follows.
    if (i % 2) {
      if (sub(/[-+.0-9A-Za-z]+/, "\001", piece) && piece ~ /[0-9A-Za-z]/) return;
    } else if (pieces[i + 1] ~ /^[ \t\r\n]*:/) {
      if (piece ~ /\^|\\/) return;
      piece = "\"" piece "\"";
    } else piece = "\002";
    aat_word_start[-i] = index(piece, "\001");
    aat_word_margins[-i] = length(piece) - 1;
    pattern = pattern piece;
    sub(/[\001\002]/, i % 2 ? -i : i, piece);
    probe[1] = probe[1] piece;
  }
  gsub(/[][{}.*+?()|$]/, "[&]", pattern);
  gsub(/\001/, aat_json_word_pattern(), pattern);
  gsub(/\002/, "\"[^\"\001-\037]*\"", pattern);
  aat_shape_pattern = "^" pattern "$";
  aat_shape_chunks = gsub(/[{]/, "&", probe[1]);
  aat_shape_lines = gsub(/\n/, "", probe[1]);
  sub(/,[ \t\r]*$/, "", probe[1]);
  aat_shape = aat_parse_json(probe, 1);
}

function aat_is_string_part(part) { # inline
  return part + 0 > 0;
}

function aat_is_word_part(part) { # inline
  return part + 0 < 0;
}

# The value in this row of a part of the shape. For speed, a list or map is copied cell by cell (core/store.awk).
function aat_fill_shape(part,    from, at, start, value) {
  if (aat_is_string_part(part))
    return aat_has_escapes ? aat_string(aat_json_unescape(aat_row_piece[part] "")) : aat_row_piece[part] "";
  if (aat_is_word_part(part)) {
    value = aat_row_piece[-part];
    value = substr(value, aat_word_start[part], length(value) - aat_word_margins[part]);
    return value ~ /^[1-9][0-9]*$/ && length(value) < 10 ? value + 0 : aat_json_scalar_of(value);
  }
  from = aat_start(part);
  start = aat_cells + 1;
  aat_cell[start] = aat_cell[from];
  aat_cell[start + 1] = aat_cell[from + 1];
  at = aat_cell[from] + 1;
  for (aat_cells = start + at; at > 1; at--) {
    value = aat_cell[from + at];
    value = aat_is_string_part(value) && !aat_has_escapes ? aat_row_piece[value] "" : aat_fill_shape(value);
    aat_cell[start + at] = value;
  }
  return aat_same_kind_at(part, start);
}
