# Filters for lists. An `attribute` is a path into each item, or "" for the item itself.
#
# This file owns no globals.

function aat_attribute(item, attribute, site) {
  return attribute == "" ? item : aat_need(aat_path(item, attribute), site ": " attribute);
}

function aat_path_or_self(item, attribute) {
  return attribute == "" ? item : aat_path(item, attribute);
}

function aat_need_list(value, site) {
  return aat_is_list(value) ? value : aat_receiver(value, "list", site);
}

# Whether Python takes it for a sequence, as it does not a view of a dict.
function aat_is_row(value) {
  return aat_is_list(value) && aat_list_type(value) !~ /dict_|generator/;
}

function aat_length(value) {
  return aat_is_collection(value) ? aat_size(value) : aat_char_count(aat_text(value));
}

function aat_first(value) {
  return aat_at(aat_sequence(value), 0);
}

function aat_py_first(value, site) {
  return aat_py_neighbour(aat_sequence(value, site, 1), 1, "first item");
}

# value | list | first, which need not make the list of a text.
function aat_py_first_listed(value, site,    char) {
  if (aat_is_tagged(value) || aat_compares_as_number(value)) return aat_py_first(aat_sequence(value, site), site);
  char = aat_char_at(value, 0);
  return char == "" ? aat_missing("first item") : char;
}

function aat_last(value) {
  return aat_at(aat_sequence(value), -1);
}

function aat_py_last(value, site,    list, last) {
  if (aat_py_type(value) ~ /generator/) aat_py_refuse(value, "a list", site);
  list = aat_sequence(value, site);
  last = aat_py_neighbour(list, aat_size(list), "last item");
  return aat_is_safe(value) && aat_defined(last) ? aat_markup(aat_text(last)) : last;
}

# A list of the items that is not the same list, where a method could change one of the two.
function aat_to_list(value) {
  if (aat_is_list(value)) return aat_copy(value); # if aat_receiver
  return aat_sequence(value);
}

function aat_py_list(value, site) {
  return aat_copy(aat_sequence(value, site));
}

function aat_reverse(value,    list, mark, i) {
  if (!aat_is_collection(value)) return aat_string(aat_reverse_text(aat_text(value)));
  list = aat_sequence(value);
  mark = aat_top;
  for (i = aat_size(list); i > 0; i--) aat_push(aat_item(list, i));
  return aat_list(mark);
}

function aat_py_reverse(value, site,    list, type, mark, i) {
  type = aat_py_type(value);
  if (type == "str") return aat_is_safe(value) ? aat_markup(aat_text(aat_reverse(value))) : aat_reverse(value);
  list = aat_sequence(value, site);
  mark = aat_top;
  for (i = aat_size(list); i > 0; i--) aat_push(aat_item(list, i));
  return type ~ /generator/ ? aat_list(mark) : aat_py_generator(aat_list(mark));
}

# Short ASCII text is taken four characters at a time, which is quicker.
function aat_reverse_text(text,    at, reversed) {
  if (!aat_is_ascii(text) || length(text) >= 200) return aat_reverse_chars(text);
  for (at = length(text); at >= 4; at -= 4)
    reversed = reversed substr(text, at, 1) substr(text, at - 1, 1) substr(text, at - 2, 1) substr(text, at - 3, 1);
  while (at) reversed = reversed substr(text, at--, 1);
  return reversed "";
}

function aat_reverse_chars(text,    chars, count, reversed, i) {
  split("", chars);
  for (i = count = aat_chars(text, chars); i > 0; i--) reversed[count + 1 - i] = chars[i];
  return aat_concat(reversed, 1, count);
}

# Appending is quadratic, but quickest for a few items.
function aat_join(value, glue,    start, size, item, text, i) {
  value = aat_sequence(value);
  start = aat_start(value);
  size = aat_size_at(start);
  if (size > 8) return aat_join_many(value, glue);
  start = aat_start_of_items(start); # if aat_move
  for (i = 1; i <= size; i++) {
    item = aat_item_at(start, i);
    if (aat_is_tagged(item)) item = aat_text(item);
    text = i > 1 ? text glue item : item;
  }
  return text "";
}

function aat_join_many(list, glue,    mark, text, i) {
  mark = aat_push_items(list);
  for (i = aat_top; i > mark; i--) {
    if (!aat_is_tagged(aat_stack[i])) continue;
    text = aat_text(aat_stack[i]);
    aat_stack[i] = text;
  }
  text = aat_concat(aat_stack, mark + 1, aat_top + 0, glue);
  aat_top = mark;
  return text;
}

# With `escapes`, if the glue or an item is Markup, the others are escaped and the whole is Markup.
function aat_py_join(value, glue, attribute, escapes, site,    list, size, parts, is_markup, i) {
  list = aat_sequence(value, site);
  size = aat_size(list);
  is_markup = escapes && aat_is_safe(glue);
  for (i = 1; i <= size; i++) {
    parts[i] = attribute == "" ? aat_item(list, i) : aat_path(aat_item(list, i), attribute, site);
    if (escapes && aat_is_safe(parts[i])) is_markup = 1;
  }
  if (is_markup) { # if aat_py_escape
    for (i = 1; i <= size; i++) parts[i] = aat_py_escape(parts[i], site);
    return aat_safe(aat_concat(parts, 1, size, aat_py_escape(glue, site)));
  }
  for (i = 1; i <= size; i++) parts[i] = aat_text(parts[i], site);
  return aat_string(aat_concat(parts, 1, size, aat_text(glue, site)));
}

function aat_sum(value, attribute, total, site,    list, i) {
  list = aat_sequence(value);
  for (i = 1; i <= aat_size(list); i++)
    total += aat_to_number(aat_attribute(aat_item(list, i), attribute, site), site);
  return total;
}

function aat_py_sum(value, attribute, total, site,    list, i) {
  if (aat_py_is_text(total)) aat_py_refuse(total, "a number or a list to start with", site);
  list = aat_sequence(value, site);
  for (i = 1; i <= aat_size(list); i++)
    total = aat_py_add(total, aat_attribute(aat_item(list, i), attribute, site), site);
  return total;
}

# map(attribute=...). A missing attribute gives `fallback`, unless that is null.
function aat_pluck(value, attribute, fallback, site,    list, item, mark, i) {
  list = aat_sequence(value);
  mark = aat_top;
  for (i = 1; i <= aat_size(list); i++) {
    item = aat_item(list, i);
    if (!aat_is_null(fallback) && !aat_defined(aat_path(item, attribute))) aat_push(fallback);
    else aat_push(aat_attribute(item, attribute, site));
  }
  return aat_list(mark);
}

function aat_batch(value, size, filler, site,    start, count, mark, row, taken, last) {
  if (size < 1) aat_fail(site " needs a size of 1 or more");
  value = aat_sequence(value);
  start = aat_start(value);
  count = aat_size_at(start);
  start = aat_start_of_items(start); # if aat_move
  if (!aat_is_null(filler)) aat_within_limit(size, site);
  else if (!(size < count)) size = count;
  if (size > int(size)) size = int(size) + 1;
  mark = aat_top;
  for (taken = 0; taken < count; taken = last) {
    last = taken + size > count && aat_is_null(filler) ? count : taken + size;
    row = aat_open_list(last - taken);
    aat_stack[++aat_top] = row;
    while (++taken <= last) aat_add_item(taken <= count ? aat_item_at(start, taken) : filler);
  }
  return aat_list(mark);
}

# The items, dealt into `count` lists in order. The shorter lists get `filler`, unless that is null.
function aat_deal(value, count, filler, site,    list, size, is_longer, taken, mark, row, i) {
  if (count < 1) aat_fail(site " needs a count of 1 or more");
  aat_within_limit(count, site);
  list = aat_sequence(value);
  size = aat_size(list);
  mark = aat_top;
  for (i = 0; i < count; i++) {
    row = aat_top;
    is_longer = i < size % count;
    while (aat_top - row < int(size / count) + is_longer) aat_push(aat_item(list, ++taken));
    if (!aat_is_null(filler) && !is_longer) aat_push(filler);
    aat_push(aat_list(row));
  }
  return aat_list(mark);
}

# open[1..depth] are the lists around an item, each with the count of items that are `done`.
function aat_flatten(value, levels, skips_nulls, site,    open, done, depth, item, mark) {
  aat_last_site = site; # if python
  levels = aat_is_null(levels) ? aat_deepest_nesting() : aat_to_number(levels, site);
  open[++depth] = aat_sequence(value);
  mark = aat_top;
  while (depth) {
    if (done[depth] + 0 == aat_size(open[depth])) {
      done[depth--] = 0;
      continue;
    }
    item = aat_item(open[depth], ++done[depth]);
    if (!aat_is_list_or_nothing(item)) aat_stack[++aat_top] = item;
    else if (depth <= levels && aat_is_row(item)) {
      depth = aat_deeper(depth, site);
      open[depth] = item;
    } else if (!skips_nulls || aat_is_list(item) || !aat_defined(item)) aat_push(aat_need(item, site));
  }
  return aat_list(mark);
}

# With a `filler` that is defined, the longest list counts, and otherwise the shortest.
function aat_zip(lists, filler, site,    columns, sizes, size, count, mark, i, j) {
  aat_last_site = site; # if python
  count = aat_size(lists);
  for (j = count; j > 0; j--) {
    columns[j] = aat_sequence(aat_item(lists, j));
    sizes[j] = aat_size(columns[j]);
    if (j == count || (aat_defined(filler) ? sizes[j] > size : sizes[j] < size)) size = sizes[j];
  }
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    for (j = 1; j <= count; j++) aat_stack[++aat_top] = i <= sizes[j] ? aat_item(columns[j], i) : filler;
    aat_push(aat_tuple(aat_list(aat_top - count)));
  }
  return aat_list(mark);
}

function aat_product(lists, repeat, site,    rows, column, mark, i, j, k) {
  aat_last_site = site; # if python
  rows = aat_list_of(1, aat_tuple(aat_list(aat_top)));
  for (j = 0; j < aat_size(lists) * repeat; j++) {
    column = aat_sequence(aat_item(lists, j % aat_size(lists) + 1));
    if (aat_size(rows) * aat_size(column) > 1e6) aat_fail(site " would make more than 1,000,000 items");
    mark = aat_top;
    for (i = 1; i <= aat_size(rows); i++) {
      for (k = 1; k <= aat_size(column); k++)
        aat_push(aat_tuple(aat_chain(aat_item(rows, i), aat_list_of(1, aat_item(column, k)))));
    }
    rows = aat_list(mark);
  }
  return rows;
}

# any, with a `wanted` of 1, and all, with 0.
function aat_has_one_that_is(value, wanted, site,    i) {
  aat_last_site = site; # if python
  value = aat_sequence(value);
  for (i = 1; i <= aat_size(value); i++) if (aat_truth(aat_item(value, i)) == wanted) return wanted;
  return !wanted;
}
