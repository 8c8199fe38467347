# --skip-bad: a malformed record of --csv or --jsonl is counted and left out.
#
#   aat_may_skip           whether a record is being read. A fault in a header or a data file still stops the run
#   aat_fault              the place and cause of the first fault in this record, or ""
#   aat_first_fault        the same for the first record that was skipped
#   aat_bad_records        how many were skipped
#   aat_bad_lines          how many lines those had
#   aat_rows_in_quotes     how many lines inside this record's quotes could be rows themselves
#   aat_good_line          the last good line of JSON, which END must see
#   aat_good_field[]       the same for CSV, with aat_good_fields of them, and aat_good_was_quoted

function aat_malformed(cause, line,    fault) { # if skips_bad
  fault = aat_file ":" (line ? line : aat_line) ": " cause aat_advice;
  if (!aat_may_skip) aat_fail(fault);
  if (aat_fault == "") aat_fault = fault;
  return "";
}

function aat_skip_record(lines) {
  if (!aat_bad_records) aat_first_fault = aat_fault;
  aat_bad_records++;
  aat_bad_lines += lines;
  aat_fault = "";
}

function aat_tell_skipped(    count) {
  if (!aat_bad_records || aat_failed) return;
  count = aat_bad_records " malformed record" (aat_bad_records > 1 ? "s" : "");
  if (aat_bad_lines > aat_bad_records) count = count " of " aat_bad_lines " lines";
  aat_tell("skipped ", count (aat_bad_records > 1 ? ", the first at " : ", at ") aat_first_fault);
}

# Reads on to a line that is not malformed, and tells whether it holds a record.
# The others are taken off NR and FNR only then, so that until then FNR is 1 only at the start of a file.
function aat_next_good_json(    skipped, skipped_here, mark, is_record) {
  do {
    if (FNR == 1) {
      aat_open_input();
      aat_lines_skipped = skipped_here = 0;
    }
    aat_line = FNR + aat_lines_skipped;
    mark = aat_top + 0;
    aat_may_skip = 1;
    is_record = aat_next_json() && aat_fault == "";
    aat_may_skip = 0;
    if (aat_fault == "") break;
    aat_skip_record(1);
    skipped++;
    skipped_here++;
    # What the line had made so far is garbage.
    aat_top = mark;
    aat_record = "";
    if (aat_cells > aat_sweep_at) aat_collect();
  } while ((getline) > 0);
  if (is_record) aat_good_line = $0;
  if (!skipped) return is_record;
  NR -= skipped;
  FNR -= skipped_here;
  aat_lines_skipped += skipped_here;
  if (!is_record) {
    $0 = aat_good_line;
    aat_next_json();
  }
  return is_record;
}

function aat_next_good_record(header,    i) {
  if (aat_next_record(1, header)) {
    for (i = 1; i <= aat_fields; i++) aat_good_field[i] = aat_field[i];
    aat_good_fields = aat_fields;
    aat_good_was_quoted = aat_was_quoted;
    return 1;
  }
  # The input has ended, perhaps in a bad record.
  for (i = 1; i <= aat_good_fields; i++) aat_field[i] = aat_good_field[i];
  aat_fields = aat_good_fields + 0;
  aat_was_quoted = aat_good_was_quoted;
  aat_set_fields();
  return 0;
}

# Takes a line of CSV, and tells whether it ended a good record.
function aat_take_good_line(header,    line, continues, complete) {
  line = $0;
  continues = aat_in_quotes;
  if (!continues) aat_rows_in_quotes = 0;
  aat_may_skip = !header || aat_columns;
  complete = aat_take_csv_line(header);
  aat_may_skip = 0;
  if (aat_fault != "" && continues && aat_opens_field(line)) {
    # The record above was cut short, and this line starts another.
    aat_fault = "";
    aat_skip_open_record(aat_line - 1);
    $0 = line;
    return aat_take_good_line(header);
  }
  if (continues && aat_in_quotes && aat_could_be_row(line)) aat_rows_in_quotes++;
  if (aat_fault == "") return complete;
  if (!aat_in_quotes) aat_skip_csv_record(aat_line);
  return 0;
}

function aat_could_be_row(line,    cells) {
  split("", cells);
  return line !~ /^[ \t\r]*$/ && (!aat_columns || aat_split(line, aat_separator, cells) == aat_columns);
}

# Whether the first quote of a line stands at the start of a field, and could not be the end of one.
function aat_opens_field(line,    parts, count, before) {
  split("", parts);
  count = aat_split(line, "\"", parts);
  before = aat_separator parts[1];
  sub(/ +$/, "", before);
  return count > 2 && substr(before, length(before)) == aat_separator && parts[2] !~ /^ *$/ &&
    index(parts[2], aat_separator) != 1;
}

# At the end of a file. A header that is still open stays an error.
function aat_skip_unclosed(header) {
  if (aat_in_quotes && (!header || aat_columns)) aat_skip_open_record(aat_line);
}

function aat_skip_open_record(last_line) {
  if (aat_fault == "") aat_fault = aat_file ":" aat_record_line ": a quoted field is never closed";
  aat_in_quotes = aat_quoted_count = 0;
  aat_skip_csv_record(last_line);
}

# Awk cannot go back to the lines that a stray quote took in, and good rows must not be lost.
function aat_skip_csv_record(last_line) {
  if (aat_rows_in_quotes) {
    aat_fail(aat_fault "; to skip lines " aat_record_line " to " last_line " would lose what may be good rows, " \
      "so mend the quote on line " aat_record_line);
  }
  aat_skip_record(last_line - aat_record_line + 1);
}
