# aat data: name=value lines, continued by lines that open with a tab, and tab-separated tables.
#
# This file owns no globals.

function aat_read_aat(    mark, line, lines, count) {
  mark = aat_top;
  while (aat_next_line()) {
    line = aat_current;
    if (count && sub(/^\t/, "", line)) {
      lines[++count] = line;
      continue;
    }
    if (line ~ /^[ \t]*$|^#/) continue;
    if (count) aat_push(aat_guess(aat_concat(lines, 1, count, "\n")));
    if (!aat_is_assignment(line)) {
      aat_malformed("expected name=value, found " aat_excerpt(line) \
        "; another format needs its extension, such as .csv or .env");
    }
    sub(/=.*/, "", line);
    aat_push(line);
    count = 1;
    lines[1] = aat_current;
    sub(/^[^=]*=/, "", lines[1]);
    if (aat_strip(lines[1]) == "[") {
      aat_push(aat_read_aat_table());
      count = 0;
    }
  }
  if (count) aat_push(aat_guess(aat_concat(lines, 1, count, "\n")));
  return aat_map(mark);
}

function aat_read_aat_table(    mark, first_line) {
  mark = aat_top;
  first_line = aat_line;
  aat_csv_begin("\t");
  aat_sniffed = 0;
  while (aat_next_line()) {
    if (aat_current ~ /^] *$/) return aat_list(mark);
    if (aat_current == "" && aat_columns != 1) continue;
    aat_record_line = aat_line;
    aat_fields = aat_split(aat_current, "\t", aat_field);
    if (!aat_columns) aat_take_header();
    else if (aat_csv_check_row()) aat_push(aat_csv_row());
  }
  aat_malformed("this table is never closed; end it with a line that holds only ]", first_line);
}
