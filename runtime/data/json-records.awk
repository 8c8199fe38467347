# --jsonl: each line is a record, and its value is `row`. A line that has the shape of those before it
# (json-shapes.awk) is only split, until all of it is needed in aat_record.
#
#   aat_is_split       whether this line is still only split
#   aat_part_of[]      the parts of the shape, by their names and those of the maps above them
#   aat_indexed_shape  the shape that those belong to

# Tells whether the line holds a record. Blank lines do not, but they count, so that FNR is the line's number.
function aat_next_json() {
  if (FNR == 1) aat_open_input(); # unless skips_bad
  aat_line = FNR; # unless skips_bad
  aat_is_split = aat_has_shape($0);
  if (aat_is_split) {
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
    name = aat_text(aat_key(aat_shape, i));
    part = aat_part_of[name] = aat_item(aat_shape, i);
    if (!aat_is_map(part)) continue;
    for (j = 1; j <= aat_size(part); j++) aat_part_of[name, aat_text(aat_key(part, j))] = aat_item(part, j);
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
  if (aat_is_split && (outer, name) in aat_part_of) return aat_fill_shape(aat_part_of[outer, name]);
  return aat_at(aat_row_at(outer), name);
}

function aat_row_text(name, site) { # if jsonl
  if (aat_is_split && name in aat_part_of && aat_is_string_part(aat_part_of[name]))
    return aat_row_piece[aat_part_of[name]] "";
  return aat_text(aat_row_at(name), site);
}

function aat_fill_row(array,    row, i) { # if jsonl
  split("", array);
  row = aat_row();
  if (!aat_is_map(row)) return;
  for (i = aat_size(row); i > 0; i--) {
    aat_expose(aat_item(row, i));
    array[aat_text(aat_key(row, i))] = aat_exposed;
  }
}
