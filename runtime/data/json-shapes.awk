# Rows of JSON mostly differ only in their scalars. One regex checks such a row, and one split takes it apart.
#
# aat_shape is a row in which each scalar is the number of the piece that holds it, negative unless it is a string.

# Leaves the pieces of a row that has the shape in aat_row_piece.
function aat_has_shape(text) {
  if (aat_shape == "" || text !~ aat_shape_pattern || ((aat_has_escapes = text ~ /\\/) && text ~ /\\"/) || !aat_is_utf8(text))
    return 0;
  aat_misses = 0;
  return split(text, aat_row_piece, /"/);
}

# Takes the shape of a valid row, after ever longer runs of rows that had another.
# busybox, the one awk whose index finds no empty text, would compile the regex anew for each row.
function aat_learn_shape(text,    pieces, count, piece, probe, pattern, i) {
  if (++aat_misses < aat_patience + 8 || length(text) > 2000 || index(text, "\\\"") || split(text, pieces, /[[{]/) > 20 ||
      !index("a", ""))
    return;
  aat_patience = 2 * aat_misses;
  count = split(text, pieces, /"/);
  aat_shape = "";
  for (i = 1; i <= count; i++) {
    piece = pieces[i];
    if (i % 2 ? sub(/[-+.0-9A-Za-z]+/, "\001", piece) && piece ~ /[0-9A-Za-z]/ : pieces[i + 1] ~ /^[ \t\r\n]*:/ && piece ~ /\^|\\/)
      return;
    if (i % 2 == 0) piece = pieces[i + 1] ~ /^[ \t\r\n]*:/ ? "\"" piece "\"" : "\002";
    aat_word_start[-i] = index(piece, "\001");
    aat_word_margins[-i] = length(piece) - 1;
    pattern = pattern piece;
    sub(/[\001\002]/, i % 2 ? -i : i, piece);
    probe[1] = probe[1] piece;
  }
  gsub(/[][{}.*+?()|$]/, "[&]", pattern);
  gsub(/\001/, "(-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?|true|false|null)", pattern);
  gsub(/\002/, "\"[^\"\001-\037]*\"", pattern);
  aat_shape_pattern = "^" pattern "$";
  aat_shape_chunks = gsub(/[{]/, "&", probe[1]);
  aat_shape_lines = gsub(/\n/, "", probe[1]);
  sub(/,[ \t\r]*$/, "", probe[1]);
  aat_shape = aat_parse_json(probe, 1);
}

# The value in this row of a part of the shape.
function aat_fill_shape(part,    from, at, start, value) {
  if (part + 0 > 0) return aat_has_escapes ? aat_string(aat_json_unescape(aat_row_piece[part] "")) : aat_row_piece[part] "";
  if (part + 0 < 0) {
    value = substr(value = aat_row_piece[-part], aat_word_start[part], length(value) - aat_word_margins[part]);
    return value ~ /^[1-9][0-9]*$/ && length(value) < 10 ? value + 0 : aat_json_scalar_of(value);
  }
  from = substr(part, 3) + 0;
  at = (aat_cell[start = aat_cells + 1] = aat_cell[from]) + 1;
  aat_cell[start + 1] = aat_cell[from + 1];
  for (aat_cells = start + at; at > 1; at--) {
    value = (value = aat_cell[from + at]) + 0 > 0 && !aat_has_escapes ? aat_row_piece[value] "" : aat_fill_shape(value);
    aat_cell[start + at] = value;
  }
  return substr(part, 1, 2) start;
}
