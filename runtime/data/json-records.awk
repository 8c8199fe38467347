# --jsonl: each line is a record, and its value is `row`. A line of a known shape (json-outlines.awk) is only split,
# until all of it is needed in aat_record.
#
#   aat_line_shape       the shape of this line while it is only split, and otherwise ""
#   aat_part_of[]        the parts that the template has asked for, by name and shape
#   aat_inner_part_of[]  the same for those in a map of the row, by that map's name first
#   aat_joined           the text that aat_joins_in_row made

# Tells whether the line holds a record. Blank lines do not, but they count, so that FNR is the line's number.
function aat_next_json() {
  if (FNR == 1) aat_open_input(); # unless skips_bad
  if ($0 ~ /^[ \t\r]*$/) return 0;
  aat_record = "";
  aat_line_shape = aat_shape_of_line($0 "");
  if (aat_line_shape != "") return 1;
  aat_line = FNR; # unless skips_bad
  aat_record = aat_parse_line($0 "");
  if (aat_new_outline != "" && aat_is_map(aat_record)) aat_learn_outline(aat_new_outline);
  return 1;
}

function aat_row() { # if jsonl
  if (aat_line_shape != "") aat_record = aat_collection_of_part(aat_line_shape);
  aat_line_shape = "";
  return aat_record;
}

# What is missing is so from a map that has the keys of the line's own, which gives the same message.
function aat_note_part(table, entry, map, name) {
  aat_remembered += length(entry) + aat_bytes_of_entry();
  table[entry] = aat_at(map, name);
  return table[entry];
}

function aat_row_at(name, site,    part) { # if jsonl
  if (aat_line_shape != "") {
    part = aat_part_of[name aat_line_shape];
    if (!part) part = aat_note_part(aat_part_of, name aat_line_shape, aat_line_shape, name);
    if (aat_is_plain_part(part)) return aat_line_piece[part] "";
    # A list or map that may be changed, or told from its copy, must be the row's own.
    if (aat_is_collection(part)) return aat_at(aat_row(), name); # if aat_move or aat_py_same
    return aat_value_of_part(part);
  }
  return aat_index(aat_record, name); # unless python
  return aat_py_attribute(aat_record, name, site); # if python
}

function aat_inner_entry(outer, name) { # inline
  return outer "\002" name aat_line_shape;
}

function aat_row_within(outer, name, outer_site, site,    part, map) { # if jsonl
  if (aat_line_shape != "") {
    part = aat_inner_part_of[aat_inner_entry(outer, name)];
    if (!part) map = aat_at(aat_line_shape, outer);
    if (aat_is_map(map)) part = aat_note_part(aat_inner_part_of, aat_inner_entry(outer, name), map, name);
    if (aat_is_plain_part(part)) return aat_line_piece[part] "";
    if (aat_is_collection(part)) return aat_at(aat_at(aat_row(), outer), name); # if aat_move or aat_py_same
    if (part) return aat_value_of_part(part);
  }
  return aat_at(aat_row_at(outer), name); # unless python
  return aat_py_attribute(aat_row_at(outer, outer_site), name, site); # if python
}

function aat_row_text(name, site,    part) { # if jsonl
  if (aat_line_shape != "") part = aat_part_of[name aat_line_shape];
  if (aat_is_plain_part(part)) return aat_line_piece[part] "";
  if (aat_is_part_of_word(part)) return aat_text_of_word(aat_word_of_part(-part), site);
  return aat_text(aat_is_part_of_string(part) ? aat_value_of_part(part) : aat_row_at(name, site), site);
}

function aat_row_text_within(outer, name, outer_site, site,    part) { # if jsonl
  if (aat_line_shape != "") part = aat_inner_part_of[aat_inner_entry(outer, name)];
  if (aat_is_plain_part(part)) return aat_line_piece[part] "";
  if (aat_is_part_of_word(part)) return aat_text_of_word(aat_word_of_part(-part), site);
  return aat_text(aat_row_within(outer, name, outer_site, site), site);
}

# Most words are printed as they are spelt, and need not become values.
function aat_text_of_word(word, site) {
  if (word != "null") return word; # unless python
  if (word !~ /[^0-9]/) return word; # if python
  if (word ~ /^[-0-9]/) return aat_py_show_number(word); # if python
  return aat_text(aat_json_scalar_of(word), site);
}

# Tells whether row.name is a list of plain strings, and if so joins those in aat_joined, without making the list.
function aat_joins_in_row(name, glue,    part, start, size, i) { # if jsonl
  if (aat_line_shape != "") part = aat_part_of[name aat_line_shape];
  if (!aat_is_list(part)) return 0;
  start = aat_start(part);
  size = aat_size_at(start);
  aat_joined = "";
  for (i = 1; i <= size; i++) {
    part = aat_item_at(start, i);
    if (!aat_is_plain_part(part)) return 0;
    aat_joined = i > 1 ? aat_joined glue aat_line_piece[part] : aat_line_piece[part] "";
  }
  return 1;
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

# The same for one key, where code names all that it reads.
function aat_fill_key(array, name,    value) {
  value = aat_line_shape != "" || aat_is_map(aat_record) ? aat_row_at(name) : aat_nothing();
  if (aat_defined(value)) {
    aat_expose(value);
    array[name] = aat_exposed;
  } else aat_forget(array, name);
}
