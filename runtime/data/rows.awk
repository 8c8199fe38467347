# `row`: the current record, by the names in its header. json-records.awk has the variants for --jsonl.
# The cells are awk's fields if the program has the fact sets_fields, and are otherwise in aat_field (csv.awk).
#
#   aat_record     the record as a value, once that is needed
#   aat_met_key[]  those of the keys that code reads which some line of JSON had, and aat_met_keys their count

# row.name. A method may have changed the row once it is a value.
function aat_row_at(name, site) {
  if (aat_record != "") return aat_at(aat_record, name); # if python or changes_values
  if (!(name in aat_column_number)) return aat_at(aat_row(), name);
  return aat_guess($(aat_column_number[name])); # if sets_fields
  return aat_guess(aat_field[aat_column_number[name]]); # unless sets_fields
}

function aat_row_text(name, site) {
  if (aat_record != "") return aat_text(aat_at(aat_record, name), site); # if python or changes_values
  if (!(name in aat_column_number)) return aat_text(aat_at(aat_row(), name), site);
  return $(aat_column_number[name]) ""; # if sets_fields
  return aat_field[aat_column_number[name]] ""; # unless sets_fields
}

# row.outer.name
function aat_row_within(outer, name, outer_site, site) {
  return aat_at(aat_row_at(outer), name); # unless python
  return aat_py_attribute(aat_row_at(outer), name, site); # if python
}

function aat_row_text_within(outer, name, outer_site, site) {
  return aat_text(aat_row_within(outer, name, outer_site, site), site);
}

# A cell is never a list.
function aat_joins_in_row(name, glue) {
  return 0;
}

function aat_row(    i) {
  if (aat_record != "") return aat_record; # if python or changes_values
  for (i = 1; i <= aat_columns; i++) aat_field[i] = $i; # if sets_fields
  aat_record = aat_csv_row();
  return aat_record;
}

# `row` as awk code sees it.
function aat_fill_row(array,    name) {
  split("", array);
  for (name in aat_column_number) array[name] = $(aat_column_number[name]); # if sets_fields
  for (name in aat_column_number) array[name] = aat_field[aat_column_number[name]]; # unless sets_fields
}

# Gives 0 for a column that the header lacks.
function aat_column_of(name) {
  return name in aat_column_number ? aat_column_number[name] : 0;
}

# A cell of `row` in code's arithmetic, which is checked as it is in an expression.
function aat_cell_term(cell, site) {
  if (cell ~ /^-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][-+]?[0-9]+)?$/ && length(cell) < 16) return cell + 0;
  return aat_term(aat_compares_as_number(cell) ? aat_value(cell) : aat_number_or_string(cell), site);
}

# The same where < or > compares it with the scalar `other`.
function aat_cell_comparable(cell, other, site, is_lesser) {
  if (cell ~ /^-?[1-9][0-9]*([.][0-9]+)?$/ && aat_compares_as_number(cell) && other ~ /^-?[0-9.]*$/) return cell;
  aat_comparable(aat_value(cell), other, site, is_lesser);
  return aat_cell_decimal(cell);
}

# The same for a variable that was given a cell. It gives 1, and stands before the comparison.
function aat_may_order(copy, other, site) {
  if (!aat_compares_as_number(copy) || !aat_compares_as_number(other)) aat_comparable(aat_value(copy), other, site);
  return 1;
}

# The same where == or != compares it with something that is not written as text.
function aat_cell_equatable(cell, site) {
  if (length(cell) > 15 && cell ~ /^-?[0-9]+$/ && cell + 0 >= aat_inexact_integer())
    aat_tell(site, " has more digits than awk's numbers keep; put \"\" after it, to compare them all");
  return aat_cell_decimal(cell);
}

# The same where that is "true" or "false", in a line of JSON.
function aat_cell_beside_word(cell, site) {
  if (cell ~ /^[01]$/) aat_tell(site, " is a number, since awk code gets JSON's true as 1 and its false as 0");
  return cell;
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

function aat_meet_key(array, name) {
  if (name in array && !aat_met_key[name]++) aat_met_keys++;
}

# Code gets nothing for a key that a line lacks. That is told only if they all lack it.
function aat_expect_key(name, site,    advice) {
  advice = name ~ /[.]/ ? "; for a path, use @do or @set, which take row." name : "";
  if (NR && !aat_failed && !(name in aat_met_key))
    aat_tell(site, " was always empty: no line that was read has that key" advice);
}
