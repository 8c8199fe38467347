# --csv and --header: the first rule of the program turns input lines into records.

# Reads on until a record of data is complete, and tells whether one was. Header lines, blank
# lines and the later lines of a record are taken off NR and FNR only then, so that until
# then FNR is 1 only at the start of a file.
function aat_next_record(csv, header,    records, lines, complete) {
  aat_record = ""; # if python
  # Most rows hold no quote, and need only be split.
  if (aat_plain_width && FNR > 1 && $0 ~ /^[^ \t,;"\r]/ && $0 !~ /["\n]/) {
    if ($0 ~ /\r$/) sub(/\r$/, "");
    aat_was_quoted = 0;
    if (split($0, aat_field, aat_separator) == aat_plain_width) return aat_set_fields();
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

# `aat --run` gives a decoded copy for a UTF-16 file, and its name in aat_original.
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
  aat_csv_begin(FS != " " ? FS : tolower(aat_file) ~ /[.]tsv$/ ? "\t" : header ? "" : ",");
}

function aat_take_csv_line(header) {
  if (header ? !aat_csv_table_line($0) : (!aat_in_quotes && $0 ~ /^\r?$/) || !aat_csv_line($0)) return 0;
  return aat_set_fields();
}

# In END, the one true awk has dropped the last record's fields, or split them anew.
function aat_restore_fields() {
  if (NF == 0 || $0 == aat_concat(aat_field, 1, aat_fields, OFS)) aat_set_fields();
}

function aat_set_fields(    parts, i) {
  $0 = "";
  for (i = 1; i <= aat_fields; i++)
    # Only what split gives is a numeric string.
    if (aat_was_quoted && aat_looks_numeric(aat_field[i]) && split(aat_field[i], parts, ",")) $i = parts[1];
    else $i = aat_field[i];
  return 1;
}

function aat_take_plain_line(    i) {
  if ($0 ~ /\r$/) sub(/\r$/, "");
  if ($0 ~ /^[ \t]*$/) return 0;
  if (aat_columns) return 1;
  aat_record_line = aat_line;
  for (i = aat_fields = NF; i > 0; i--) aat_field[i] = $i;
  aat_take_header();
  return 0;
}

# row.name
function aat_row_at(name) {
  return name in aat_column_number ? aat_guess($(aat_column_number[name])) : aat_at(aat_row(), name);
}

function aat_row_text(name, site) {
  return name in aat_column_number ? $(aat_column_number[name]) "" : aat_text(aat_at(aat_row(), name), site);
}

# row.outer.name
function aat_row_within(outer, name) {
  return aat_at(aat_row_at(outer), name);
}

function aat_row(    i) {
  if (aat_record != "") return aat_record; # if python
  for (i = 1; i <= aat_columns; i++) aat_field[i] = $i;
  return aat_record = aat_csv_row();
}

# `row` as awk code sees it.
function aat_fill_row(array,    name) {
  split("", array);
  for (name in aat_column_number) array[name] = $(aat_column_number[name]);
}

# A cell of `row` in code's arithmetic, which is checked as it is in an expression.
function aat_cell_term(cell, site) {
  if (cell ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?$/) return cell + 0;
  return aat_term(aat_number_or_string(cell), site);
}

# The same where < or > compares it with the scalar `other`.
function aat_cell_comparable(cell, other, site) {
  if (cell ~ /^-?[1-9][0-9]*([.][0-9]+)?$/ && other ~ /^-?[0-9.]*$/) return cell;
  aat_comparable(aat_value(cell), other, site);
  return aat_cell_decimal(cell);
}

# busybox would take 010 for octal.
function aat_cell_decimal(cell,    text) {
  if (cell !~ /^ *[-+]?0[0-9]+ *$/) return cell;
  text = cell;
  sub(/ *$/, ".0", text);
  return text + 0 == (cell "") + 0 ? cell : text + 0;
}

# Code gets nothing for a column that the header lacks.
function aat_expect_column(name, site,    columns, i) {
  if (name in aat_column_number) return;
  for (i = 1; i <= aat_columns && i <= 20; i++) columns = columns (i > 1 ? ", " : "") aat_column[i];
  aat_tell(site, " is empty: the columns of " aat_file " are " columns (i <= aat_columns ? ", ..." : ""));
}
