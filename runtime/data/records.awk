# --csv and --header: the first rule of the program turns input lines into records.
#
#   aat_lines_skipped  how many lines of this file were taken off FNR
#   aat_original       the name of a UTF-16 file, for which `aat --run` gives a decoded copy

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

function aat_set_fields(    parts, i) {
  $0 = "";
  for (i = 1; i <= aat_fields; i++) {
    # Only what split gives is a numeric string.
    if (aat_was_quoted && aat_looks_numeric(aat_field[i]) && split(aat_field[i], parts, ",")) $i = parts[1];
    else $i = aat_field[i];
  }
  return 1;
}

function aat_take_plain_line(    i) {
  if ($0 ~ /\r$/) sub(/\r$/, "");
  if ($0 ~ /^[ \t]*$/) return 0;
  if (aat_columns) return 1;
  aat_record_line = aat_line;
  aat_fields = NF;
  for (i = NF; i > 0; i--) aat_field[i] = $i;
  aat_take_header();
  return 0;
}
