# CSV (RFC 4180), a line at a time, for data files and for --csv alike.
#
#   aat_separator        the character between fields
#   aat_sniffed          whether that was told from the header
#   aat_field[]          the fields of this record, with aat_fields of them
#   aat_record_line      the line on which it starts
#   aat_was_quoted       whether it holds a quote
#   aat_in_quotes        whether a quoted field is still open
#   aat_quoted[]         the parts of that field, with aat_quoted_count of them
#   aat_even_width       how many pieces each line of this record has, or 0 if they differ
#   aat_column[]         the names in the header, with aat_columns of them
#   aat_column_number[]  the position of each name
#   aat_header_line      the line on which the header starts
#   aat_unnamed          whether a column has no name
#   aat_csv_rows         how many rows have followed the header
#   aat_first_width      how many fields the first row would have with another separator
#   aat_plain_width      the count of columns, once a row on one line need only be split; otherwise 0

# An empty separator is told from the header.
function aat_csv_begin(separator) {
  aat_separator = separator;
  aat_columns = aat_csv_rows = aat_plain_width = 0;
}

# Takes a line, and tells whether it ended a record.
function aat_csv_line(line,    line_end, pieces, count, piece, i) {
  line_end = sub(/\r$/, "", line) ? "\r\n" : "\n";
  if (!aat_in_quotes) {
    aat_record_line = aat_line;
    aat_was_quoted = line ~ /"/;
    aat_fields = aat_was_quoted ? 0 : aat_split(line, aat_separator, aat_field);
    if (!aat_was_quoted) return 1;
  }
  split("", pieces);
  count = aat_split(line, aat_separator, pieces);
  if (line != "") aat_even_width = !aat_in_quotes || count == aat_even_width ? count : 0;
  for (i = 1; i <= count; i++) {
    piece = pieces[i];
    if (!aat_in_quotes && !aat_wide && piece ~ /^"[^"]*"$/)
      aat_field[++aat_fields] = substr(piece, 2, length(piece) - 2);
    else if (!aat_in_quotes && !sub(/^ *"/, "", piece)) aat_field[++aat_fields] = pieces[i];
    else if (aat_csv_closes(piece)) {
      aat_field[++aat_fields] = aat_concat(aat_quoted, 1, aat_quoted_count);
      aat_in_quotes = aat_quoted_count = 0;
    } else {
      aat_quoted[++aat_quoted_count] = i < count ? aat_separator : line_end;
      aat_in_quotes = 1;
    }
  }
  # Many programs write TSV with no quoting at all.
  if (!aat_in_quotes && aat_separator == "\t" && aat_line > aat_record_line && aat_even_width == aat_fields) {
    aat_malformed("a cell opens with a quote that closes on line " aat_line ", yet each of those lines is a whole " \
      "row; if the quote is text, write the cell as \"\"\"text\"", aat_record_line);
  }
  return !aat_in_quotes;
}

# Keeps a piece of a quoted field, and tells whether it held the closing quote.
function aat_csv_closes(piece,    parts, count, i) {
  split("", parts);
  count = aat_split(piece, "\"", parts);
  for (i = 1; i + 2 <= count && parts[i + 1] == ""; i += 2) aat_quoted[++aat_quoted_count] = parts[i] "\"";
  aat_quoted[++aat_quoted_count] = parts[i];
  if (i == count) return 0;
  if (i + 1 < count || parts[count] !~ /^ *$/)
    aat_malformed("text follows the closing quote of a field; write a quote inside a field as \"\"");
  return 1;
}

function aat_csv_end() {
  if (aat_in_quotes) aat_malformed("a quoted field is never closed", aat_record_line);
}

# Takes a line of a table with a header, and tells whether it ended a row of data.
function aat_csv_table_line(line,    i) {
  if (!aat_columns && !aat_in_quotes && !aat_csv_starts_header(line)) return 0;
  if (!aat_csv_line(line)) return 0;
  # A row of blank cells is left out.
  if (!aat_was_quoted) {
    for (i = 1; i <= aat_fields && aat_field[i] ~ /^[ \t]*$/; i++) continue;
    if (i > aat_fields) return 0;
  }
  if (aat_columns) return aat_csv_check_row();
  aat_take_header();
  return 0;
}

# Tells whether a line at the top of a table starts the header, and settles the separator.
function aat_csv_starts_header(line) {
  if (line ~ /^[ \t,;\r]*$/) return 0;
  if (aat_separator ~ /^[\t -~]?$/ && line !~ /^sep=/ && line ~ /[\001-\010\016-\032\034-\037]/) {
    aat_malformed("the header holds control bytes, as a compressed file or a workbook does; " \
      "unpack it, or save it as CSV");
  }
  # Excel reads and writes this line.
  if (line ~ /^sep=.\r?$/) {
    aat_separator = substr(line, 5, 1);
    return 0;
  }
  aat_sniffed = aat_separator == "";
  if (aat_sniffed) aat_separator = aat_csv_sniff(line);
  return 1;
}

function aat_csv_sniff(header,    commas, semicolons, tabs) {
  gsub(/"[^"]*("|$)/, "", header);
  commas = gsub(/,/, "", header);
  semicolons = gsub(/;/, "", header);
  tabs = gsub(/\t/, "", header);
  if (semicolons > commas && semicolons > tabs) return ";";
  if (tabs > commas && tabs > semicolons) return "\t";
  if (semicolons + tabs == 0 || (commas > semicolons && commas > tabs)) return ",";
  aat_malformed("the header holds two kinds of separator equally often; put quotes around the column names");
}

# Names the columns after the fields of this record.
function aat_take_header(    name, i) {
  split("", aat_column_number);
  aat_header_line = aat_record_line;
  aat_columns = aat_fields;
  aat_unnamed = 0;
  for (i = 1; i <= aat_columns; i++) {
    name = aat_column[i] = aat_strip(aat_field[i]);
    if (name == "") aat_unnamed = 1;
    else if (name in aat_column_number)
      aat_malformed("the column " aat_excerpt(name) " is repeated; rename one", aat_header_line);
    else aat_column_number[name] = i;
  }
}

function aat_csv_check_row(    hint, i) {
  if (++aat_csv_rows < 3 || aat_unnamed) hint = "; if line " aat_header_line " is a title, remove it";
  # In the first rows, these faults are the header's.
  if (aat_csv_rows < 3 && (aat_columns == 1 || aat_fields == aat_columns)) aat_may_skip = 0; # if skips_bad
  if (aat_fields != aat_columns) {
    aat_malformed("this row has " aat_fields " field" (aat_fields == 1 ? "" : "s") ", but the header has " aat_columns \
      (aat_columns == 1 ? hint : ""), aat_record_line);
  }
  for (i = 1; aat_unnamed && i <= aat_columns; i++) {
    if (aat_column[i] == "" && aat_field[i] != "")
      aat_malformed("column " i " has a value but no name in the header" hint, aat_record_line);
  }
  if (aat_columns == 1 && aat_sniffed && aat_csv_rows < 3) aat_csv_check_lone_column(hint);
  if (aat_columns > 1 && !aat_unnamed && aat_separator ~ /^[\t,;|]$/) aat_plain_width = aat_columns;
  return 1;
}

# Under a title, a table with another separator would pass for a single column.
function aat_csv_check_lone_column(hint,    parts, width) {
  width = aat_was_quoted && aat_field[1] !~ /"/ ? 1 : split(aat_field[1], parts, /[;\t]/);
  if (aat_csv_rows == 2 && width > 1 && width == aat_first_width)
    aat_malformed("the rows have " width " fields, but the header has 1" hint, aat_record_line);
  aat_first_width = width;
}

# The current record as a map from column names.
function aat_csv_row(    mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_columns; i++) {
    if (aat_column[i] != "") {
      aat_push(aat_string(aat_column[i]));
      aat_push(aat_guess(aat_field[i]));
    }
  }
  return aat_map(mark);
}

function aat_read_csv(separator,    mark) {
  mark = aat_top;
  aat_csv_begin(separator);
  while (aat_next_line()) if (aat_csv_table_line(aat_raw)) aat_push(aat_csv_row());
  aat_csv_end();
  if (!aat_columns) aat_malformed("the file is empty, and a table needs a header", 1);
  return aat_list(mark);
}
