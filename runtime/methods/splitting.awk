# The methods of Python's str that cut text into parts, and join parts. A `limit` counts cuts, and is negative for none.
#
# This file owns no globals.

# `whole` need only be of the same kind as the text that was cut.
function aat_piece(whole, piece) {
  return aat_like(whole, piece); # if python
  return aat_number_or_string(piece); # unless python
}

# split and rsplit. With `from_end`, the functions below leave the last part first.
function aat_split_method(value, separator, limit, from_end, site,    text, parts, count, mark, i) {
  text = aat_need_text(value, site);
  split("", parts);
  if (aat_is_null(separator)) count = aat_split_words(text, limit, from_end, parts);
  else {
    separator = aat_need_text(separator, site);
    if (separator == "") aat_fail(site " needs a separator that is not empty");
    if (from_end) count = aat_split_backwards(text, separator, limit, parts);
    else count = aat_split_at_most(text, separator, limit, parts);
  }
  # Some awks would copy or scan all of a long text for each part.
  value = aat_like(value, "");
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_piece(value, parts[from_end ? count + 1 - i : i]));
  return aat_list(mark);
}

function aat_split_at_most(text, separator, limit, parts,    count, rest) {
  count = aat_split(text, separator, parts);
  if (limit < 0 || count <= limit + 1) return count;
  rest = aat_concat(parts, limit + 1, count, separator);
  parts[limit + 1] = rest;
  return limit + 1;
}

function aat_split_backwards(text, separator, limit, parts,    count, i) {
  count = aat_split_at_most(aat_reverse_text(text), aat_reverse_text(separator), limit, parts);
  for (i = 1; i <= count; i++) parts[i] = aat_reverse_text(parts[i]);
  return count;
}

function aat_split_words(text, limit, from_end, parts,    chars, size, step, last, count, start, i) {
  if (limit < 0 && !from_end && text ~ /^[\t\n -~]*$/) return split(text, parts, " ");
  split("", chars);
  size = aat_chars(text, chars);
  step = from_end ? -1 : 1;
  last = from_end ? 1 : size;
  count = 0;
  for (i = from_end ? size : 1; i >= 1 && i <= size; i += step) {
    if (aat_is_space(chars[i] "")) continue;
    start = i;
    if (count == limit) i = last;
    while (i != last && !aat_is_space(chars[i + step] "")) i += step;
    parts[++count] = from_end ? aat_concat(chars, i, start) : aat_concat(chars, start, i);
  }
  return count;
}

function aat_splitlines(value, keeps_ends, site,    lines, count, mark, i) {
  split("", lines);
  count = aat_split_lines(aat_need_text(value, site), lines, keeps_ends);
  value = aat_like(value, "");
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_piece(value, lines[i]));
  return aat_list(mark);
}

function aat_partition(value, separator, from_end, site,    text, at) {
  if (separator == "") aat_fail(site " needs a separator that is not empty");
  text = aat_need_text(value, site);
  at = from_end ? aat_last_index(text, separator) : index(text, separator);
  if (!at) {
    separator = "";
    at = from_end ? 1 : length(text) + 1;
  }
  return aat_tuple(aat_list_of(3, aat_piece(value, substr(text, 1, at - 1)), aat_like(value, separator),
    aat_piece(value, substr(text, at + length(separator)))));
}

function aat_join_method(glue, items, site,    parts, i) {
  items = aat_sequence(items);
  for (i = 1; i <= aat_size(items); i++) {
    if (aat_is_safe(glue)) parts[i] = aat_py_escape(aat_item(items, i), site); # if python
    if (!(i in parts)) parts[i] = aat_need_text(aat_item(items, i), site);
  }
  return aat_like(glue, aat_concat(parts, 1, aat_size(items), aat_need_text(glue, site)));
}
