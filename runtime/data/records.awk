# --csv and --header: the first rule of the program turns input lines into records.
#
#   aat_lines_skipped  how many lines of this file were taken off FNR
#   aat_cut[]          the pieces between the quotes of a line, and then its quoted cells
#   aat_original       the name of a UTF-16 file, for which `aat --run` gives a decoded copy

# Reads on until a record of data is complete, and tells whether one was. Header lines, blank
# lines and the later lines of a record are taken off NR and FNR only then, so that until
# then FNR is 1 only at the start of a file.
function aat_next_record(csv, header,    records, lines, complete) {
  aat_record = ""; # if python or changes_values
  # Most rows are not blank, end on their own line, and need only be split.
  if (aat_plain_width && FNR > 1 && $0 ~ /[^ \t,;|\r]/) {
    if ($0 ~ /["\r\n]/ ? aat_split_quoted($0) : split($0, aat_field, aat_separator) == aat_plain_width) {
      aat_was_quoted = 0; # if skips_bad or sets_fields
      aat_set_fields(); # if sets_fields
      return 1;
    }
  }
  records = NR - 1;
  do {
    if (FNR == 1) {
      aat_begin_input(csv, header);
      lines = 0;
    }
    aat_line = FNR + aat_lines_skipped;
    complete = csv ? aat_take_csv_line(header) : aat_take_plain_line(); # unless skips_bad
    complete = aat_take_good_line(header); # if skips_bad
    lines += !complete;
  } while (!complete && (getline) > 0);
  aat_skip_unclosed(header); # if skips_bad
  aat_csv_end();
  NR = records + complete;
  FNR -= lines;
  aat_lines_skipped += lines;
  return complete;
}

# Splits a line in which each quoted cell has been taken out and has left one quote, and puts those cells back.
# Tells whether that gave a row. It does not if a quote stands anywhere else, which is left to csv.awk.
function aat_split_quoted(line,    count, cells, cell, at, i) {
  if (line ~ /[\r\n]/ && (!sub(/\r$/, "", line) || index(line, "\n"))) return 0;
  count = split(line, aat_cut, "\"");
  if (count % 2 == 0 || count > aat_most_quotes_in_row()) return 0;
  line = aat_cut[1];
  for (i = 2; i < count; i += 2) {
    for (cell = aat_cut[i]; aat_cut[i + 1] == "" && i + 1 < count; i += 2) cell = cell "\"" aat_cut[i + 2];
    aat_cut[++cells] = cell;
    line = line ("\"" aat_cut[i + 1]);
  }
  if (split(line, aat_field, aat_separator) != aat_plain_width) return 0;
  for (i = 1; i <= cells; i++) {
    for (at++; aat_field[at] != "\""; at++) if (at >= aat_plain_width) return 0;
    # Some awks would take 0x1A for a number.
    aat_field[at] = aat_cut[i] ~ /^[-+ .0-9eE]*$/ ? aat_cut[i] : aat_cut[i] "";
  }
  return 1;
}

# Joining what lies between them is quadratic.
function aat_most_quotes_in_row() { # inline
  return 2000;
}

function aat_open_input(    line) {
  if (aat_original != "") FILENAME = aat_original;
  aat_file = FILENAME == "" || FILENAME == "-" ? "stdin" : FILENAME;
  aat_line = 1;
  $0 = line = aat_without_mark($0, $0, aat_original == "" ? FILENAME : "");
  sub(/\r$/, "", line);
  aat_refuse_bare_cr(line);
}

function aat_begin_input(csv, header) {
  aat_skip_unclosed(header); # if skips_bad
  aat_csv_end();
  aat_open_input();
  aat_lines_skipped = 0;
  if (csv && FS != " " && length(FS) != 1) aat_fail("with --csv, -F takes one character, not " FS, 2);
  if (FS != " ") aat_csv_begin(FS);
  else if (tolower(aat_file) ~ /[.]tsv$/) aat_csv_begin("\t");
  else aat_csv_begin(header ? "" : ",");
}

function aat_take_csv_line(header) {
  if (header) return aat_csv_table_line($0) && aat_set_fields();
  if (!aat_in_quotes && $0 ~ /^\r?$/) return 0;
  return aat_csv_line($0) && aat_set_fields();
}

# In END, the one true awk has dropped the last record's fields, or split them anew.
function aat_restore_fields() {
  if (NF == 0 || $0 == aat_concat(aat_field, 1, aat_fields, OFS)) aat_set_fields();
}

# A template that cannot see awk's fields has its cells in aat_field alone.
function aat_set_fields(    parts, i) {
  # Only what split gives is a numeric string.
  for (i = 1; aat_was_quoted && i <= aat_fields; i++)
    if (aat_looks_numeric(aat_field[i]) && split(aat_field[i], parts, ",")) aat_field[i] = parts[1];
  $0 = ""; # if sets_fields
  for (i = 1; i <= aat_fields; i++) $i = aat_field[i]; # if sets_fields
  return 1;
}

function aat_take_plain_line(    i) {
  if ($0 ~ /\r$/) sub(/\r$/, "");
  if ($0 ~ /^[ \t]*$/) return 0;
  if (aat_columns && NF > aat_columns) { # if aat_row or aat_row_at or aat_row_text or aat_fill_row
    aat_tell(aat_file, ":" aat_line " has " NF " fields, but the header has " aat_columns "; row lacks the rest");
  }
  if (aat_columns) return 1;
  aat_record_line = aat_line;
  aat_fields = NF;
  for (i = NF; i > 0; i--) aat_field[i] = $i;
  aat_take_header();
  return 0;
}
