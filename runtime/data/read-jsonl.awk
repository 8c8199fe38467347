# JSON Lines: one value a line, as a list of data or, with --jsonl, as records.
#
#   aat_reads_line  whether the JSON being parsed is one line, and not a whole file

function aat_read_jsonl(    mark, value) {
  mark = aat_top;
  aat_shape = "";
  while (aat_next_line()) {
    if (aat_current ~ /^[ \t]*$/) continue;
    if (aat_has_shape(aat_current)) value = aat_fill_shape(aat_shape);
    else {
      value = aat_parse_line(aat_current);
      if (aat_is_map(value)) aat_learn_shape(aat_current);
    }
    aat_push(value);
  }
  aat_shape = "";
  return aat_list(mark);
}

function aat_parse_line(line,    chunks, value) {
  chunks[1] = line;
  aat_reads_line = 1;
  value = aat_parse_json(chunks, 1);
  aat_reads_line = 0;
  if (aat_fault != "") return ""; # if skips_bad
  return value;
}
