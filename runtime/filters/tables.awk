# table: rows as aligned columns, in plain text or in Markdown.
#
# The table that is being made, whose row 0 is the header:
#
#   aat_table_rows, aat_table_columns  its size, without the header
#   aat_table_cell[ROW, COLUMN]        a cell's value, and later its text. One that is missing is empty
#   aat_table_has_header               whether row 0 is filled
#   aat_table_width[COLUMN]            the width of its widest cell
#   aat_table_is_right[COLUMN]         whether it holds numbers, and so is aligned to the right

function aat_table(rows, style, headers, site) {
  if (style == "markdown") return aat_markdown_table(rows, headers, site);
  if (style != "text") aat_fail(site " takes the style text or markdown, not " aat_shown(style));
  return aat_string(aat_text_table(rows, headers, site));
}

function aat_text_table(rows, headers, site,    lines, row) {
  aat_fill_table(rows, headers, site);
  aat_measure_table(0);
  split("", lines);
  for (row = 0; row <= aat_table_rows; row++) lines[row] = aat_trim_blanks(aat_table_line(row, "  "));
  return aat_concat(lines, aat_table_has_header ? 0 : 1, aat_table_rows, "\n");
}

# Gives a value, which is safe for Markdown. GFM has no table without a header, so that may be blank.
function aat_markdown_table(rows, headers, site,    lines, rule, dashes, row, column, text) {
  aat_fill_table(rows, headers, site);
  if (!aat_table_columns) return "";
  aat_measure_table(1);
  split("", lines);
  for (row = 0; row <= aat_table_rows; row++) lines[row] = "| " aat_table_line(row, " | ") " |";
  for (column = 1; column <= aat_table_columns; column++) {
    dashes = aat_repeat("-", aat_table_width[column] - 1);
    rule = rule " " dashes (aat_table_is_right[column] ? ":" : "-") " |";
  }
  lines[0] = lines[0] "\n|" rule;
  text = aat_concat(lines, 0, aat_table_rows, "\n");
  return text; # if python
  return aat_safe_for("markdown", text); # unless python
}

function aat_fill_table(rows, headers, site,    has_maps, row) {
  if (!aat_is_collection(rows)) aat_fail(site " needs a list of rows, or a map, but got " aat_describe(rows));
  aat_table_has_header = !aat_is_null(headers);
  if (aat_table_has_header && !aat_is_list(headers))
    aat_fail(site " needs a list of headers, but got " aat_describe(headers));
  rows = aat_is_map(rows) ? aat_rows_of_map(rows, site) : aat_sequence(rows);
  split("", aat_table_cell);
  aat_table_rows = aat_size(rows);
  aat_table_columns = 0;
  if (aat_table_has_header) aat_fill_cells(0, aat_sequence(headers));
  has_maps = aat_table_rows && aat_is_map(aat_item(rows, 1));
  for (row = 2; row <= aat_table_rows; row++) {
    if (aat_is_map(aat_item(rows, row)) != has_maps)
      aat_fail(site " needs all rows to be maps, or none, but row " row " is " aat_describe(aat_item(rows, row)));
  }
  if (has_maps) aat_fill_from_maps(rows, site);
  else for (row = 1; row <= aat_table_rows; row++) aat_fill_cells(row, aat_cells_of_row(aat_item(rows, row)));
}

# A row for each pair. Keys of several parts are in the order that a loop over their parts has.
function aat_rows_of_map(map, site,    pairs, rows, order, mark, i) {
  pairs = aat_items(map, site);
  if (!aat_size(pairs) || !index(aat_text(aat_key(map, 1)), SUBSEP)) return pairs;
  split("", rows);
  for (i = 1; i <= aat_size(pairs); i++) rows[i] = aat_cells_of_row(aat_item(pairs, i));
  split("", order);
  aat_order(rows, aat_size(pairs), order, 0);
  mark = aat_top;
  for (i = 1; i <= aat_size(pairs); i++) aat_push(rows[order[i]]);
  return aat_list(mark);
}

# The key of a pair gets a cell for each of its parts. What is no list is a row of one cell.
function aat_cells_of_row(row,    mark) {
  if (!aat_is_list(row)) return aat_list_of(1, row);
  if (!aat_is_pair(row) || !index(aat_item(row, 1), SUBSEP)) return row;
  mark = aat_top;
  aat_push_parts(aat_item(row, 1));
  aat_push(aat_item(row, 2));
  return aat_list(mark);
}

function aat_fill_cells(row, cells,    column) {
  for (column = 1; column <= aat_size(cells); column++) aat_table_cell[row, column] = aat_item(cells, column);
  if (aat_size(cells) > aat_table_columns) aat_table_columns = aat_size(cells);
}

# The columns are those that the headers name, or else all keys, in the order in which they first appear.
function aat_fill_from_maps(rows, site,    column_of, is_found, map, name, row, i) {
  for (i = 1; i <= aat_table_columns; i++) {
    name = aat_text(aat_table_cell[0, i]);
    if (name in column_of) aat_fail(site " has the header " aat_shown_at(name, site) " twice");
    column_of[name] = i;
  }
  for (row = 1; row <= aat_table_rows; row++) {
    map = aat_item(rows, row);
    for (i = 1; i <= aat_size(map); i++) {
      name = aat_text(aat_key(map, i));
      if (!(name in column_of)) {
        if (aat_table_has_header) continue;
        aat_table_columns++;
        column_of[name] = aat_table_columns;
        aat_table_cell[0, aat_table_columns] = aat_key(map, i);
      }
      aat_table_cell[row, column_of[name]] = aat_item(map, i);
      is_found[column_of[name]] = 1;
    }
  }
  for (i = 1; i <= aat_table_columns; i++) {
    if (i in is_found) continue;
    aat_fail(site " has the header " aat_shown_at(aat_text(aat_table_cell[0, i]), site) \
      ", but no row has that key; for rows that are maps, the headers choose among their keys");
  }
  aat_table_has_header = 1;
}

# Turns the cells into text, and finds the width and the side of each column.
function aat_measure_table(is_markdown,    has_numbers, has_words, widest, width, value, text, row, column) {
  for (column = 1; column <= aat_table_columns; column++) {
    has_numbers = has_words = 0;
    widest = is_markdown ? 3 : 0;
    for (row = 0; row <= aat_table_rows; row++) {
      value = (row, column) in aat_table_cell ? aat_table_cell[row, column] : "";
      text = aat_cell_text(value);
      if (row && aat_shows_number(text)) has_numbers = 1;
      else if (row && text !~ /^-?$/) has_words = 1;
      if (is_markdown) text = aat_markdown_cell(text, value); # if aat_markdown_table
      aat_table_cell[row, column] = text;
      width = aat_display_width(text);
      if (width > widest) widest = width;
    }
    aat_table_width[column] = widest;
    aat_table_is_right[column] = has_numbers && !has_words;
  }
}

# A row stays on one line, so line ends, tabs and other control characters become a blank.
function aat_cell_text(value,    text) {
  text = aat_is_null(value) ? "" : aat_text(value);
  gsub(/[\001-\037\177]+/, " ", text);
  return aat_trim_blanks(text);
}

function aat_trim_blanks(text) {
  return aat_without_end(text, " +$");
}

# Even in a cell that is Markdown already, a bar must be escaped.
function aat_markdown_cell(text, value) {
  text = aat_strip(text);
  if (!aat_is_trusted(value) && !aat_is_safe_for(value, "markdown")) return aat_escape_markdown(text);
  return aat_swap(aat_swap(text, "\\|", "|"), "|", "\\|");
}

# Whether text is a number as a report writes one: 12.5, 1,200, 1.200,50, -$3, 12.5% or 3.4 kB. An IP address is not.
function aat_shows_number(text,    signs, i) {
  if (aat_looks_numeric(text)) return 1;
  if (text !~ /[0-9]/ || text ~ /^[0-9]+[.][0-9]+[.][0-9]+[.][0-9]+$/) return 0;
  # The euro, the pound and the yen.
  for (i = split("\342\202\254,\302\243,\302\245", signs, ","); i > 0; i--)
    if (index(text, signs[i])) text = aat_swap(text, signs[i], "$");
  sub(/^ *[-+]?([$] ?-?)?/, "", text);
  sub(/ ?([$%]|[kKMGTPEZY]i?B|B|Bytes?|m?s)$/, "", text);
  return text ~ /^([0-9]+|[0-9]([0-9][0-9]?)?([,.' _][0-9][0-9][0-9])+)([.,][0-9]+)?$/;
}

function aat_table_line(row, gap,    cells, text, padding, column) {
  split("", cells);
  for (column = 1; column <= aat_table_columns; column++) {
    text = aat_table_cell[row, column];
    padding = aat_repeat(" ", aat_table_width[column] - aat_display_width(text));
    cells[column] = aat_table_is_right[column] ? padding text : text padding;
  }
  return aat_concat(cells, 1, aat_table_columns, gap);
}
