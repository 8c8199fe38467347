# --jsonl: each line is a record, and its value is `row`.
#
# A line that has the shape of those before it (json-shapes.awk) is only split, and aat_is_split holds
# until all of it is needed in aat_record. aat_part_of holds the parts of the shape, by their names and those of the maps above.

# Tells whether the line holds a record. Blank lines do not, but they count, so that FNR is the line's number.
function aat_next_json() {
  if (FNR == 1) aat_open_input(); # unless skips_bad
  aat_line = FNR; # unless skips_bad
  if ((aat_is_split = aat_has_shape($0))) {
    # A faulty escape must be found even if it is never used.
    if (aat_has_escapes) aat_row();
    return 1;
  }
  if ($0 ~ /^[ \t\r]*$/) return 0;
  aat_record = aat_parse_line($0 "");
  if (aat_shape != "" && aat_shape != aat_indexed_shape) aat_index_shape();
  return 1;
}

function aat_index_shape(    name, part, i, j) {
  split("", aat_part_of);
  aat_indexed_shape = aat_shape;
  for (i = 1; i <= aat_size(aat_shape); i++) {
    part = aat_part_of[name = aat_text(aat_key(aat_shape, i))] = aat_item(aat_shape, i);
    for (j = 1; part ~ /^\001m/ && j <= aat_size(part); j++) aat_part_of[name, aat_text(aat_key(part, j))] = aat_item(part, j);
  }
}

function aat_row() { # if jsonl
  if (aat_is_split) aat_record = aat_fill_shape(aat_shape);
  aat_is_split = 0;
  return aat_record;
}

function aat_row_at(name) { # if jsonl
  return aat_is_split && name in aat_part_of ? aat_fill_shape(aat_part_of[name]) : aat_index(aat_row(), name);
}

function aat_row_within(outer, name) { # if jsonl
  return aat_is_split && (outer, name) in aat_part_of ? aat_fill_shape(aat_part_of[outer, name]) : aat_at(aat_row_at(outer), name);
}

function aat_row_text(name, site) { # if jsonl
  return aat_is_split && name in aat_part_of && aat_part_of[name] + 0 > 0 ? aat_row_piece[aat_part_of[name]] "" : \
    aat_text(aat_row_at(name), site);
}

function aat_fill_row(array,    row, i) { # if jsonl
  split("", array);
  for (i = aat_tag(row = aat_row()) == "m" ? aat_size(row) : 0; i > 0; i--) {
    aat_expose(aat_item(row, i));
    array[aat_text(aat_key(row, i))] = aat_exposed;
  }
}
