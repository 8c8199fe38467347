# What @for and range() need at run time.
#
# This file owns no globals.

# The list or map that a loop walks.
function aat_iterable(value, site) {
  # The body may change the one that it walks. What is appended to a list lies past the loop's end, and needs no copy.
  if (aat_is_list(value)) return aat_copy(value); # if aat_set_item or aat_remove_item
  if (aat_is_map(value)) return aat_copy(value); # if aat_store or aat_remove_key
  if (aat_is_collection(value)) return value;
  if (aat_is_boolean(value) || aat_is_number(value))
    aat_fail(site " is " aat_describe(value) ", and @for needs a list or a map; to count, use range()");
  if (length(aat_text(value)) > 1)
    aat_tell(site, " is text, so @for walks its letters; cut it with | split(\",\"), or add | list if that is meant");
  return aat_sequence(value);
}

# The value for the nth of `count` loop variables, at a position in the loop.
function aat_unpack(collection, position, nth, count, site,    item) {
  item = aat_item(collection, position);
  if (aat_is_map(collection) && count <= 2) return nth == 1 ? aat_key(collection, position) : item;
  if (count == 1) return item;
  if (!aat_is_list(item) || aat_size(item) != count)
    aat_fail(site " holds " aat_describe(item) ", which cannot fill " count " loop variables");
  return aat_item(item, nth);
}

# Pushes an item that has passed a loop's condition.
function aat_choose(collection, position) {
  if (aat_is_map(collection)) aat_push(aat_key(collection, position));
  aat_push(aat_item(collection, position));
}

function aat_chosen(collection, mark) {
  return aat_is_map(collection) ? aat_map(mark) : aat_list(mark);
}

# The list that fills the names of @set a, b.
function aat_parts_of(value, count, site) {
  if (!aat_is_list(value) || aat_size(value) != count)
    aat_fail(site " is " aat_describe(value) ", which cannot fill " count " names");
  return value;
}

function aat_range_size(start, stop, step, site,    size) {
  if (step == 0) aat_fail(site " needs a step that is not 0");
  size = (stop - start) / step;
  return size <= 0 ? 0 : aat_ceiling(size);
}

function aat_longest_list() { # inline
  return 1000000;
}

# The size of a list that is made from a number alone. As text, infinity and NaN have an n on every awk.
function aat_within_limit(size, site) {
  if (size > aat_longest_list() || (size "") ~ /[nN]/)
    aat_fail(site " would make a list of more than 1,000,000 items, which is the limit");
  return size;
}

function aat_range(start, stop, step, site,    size, mark, i) {
  size = aat_within_limit(aat_range_size(start, stop, step, site), site);
  mark = aat_top;
  for (i = 0; i < size; i++) aat_push(aat_computed(start + i * step));
  return aat_list(mark);
}

# `loop` as a map, for a template that keeps it or hands it to a macro.
function aat_loop_state(position, size,    mark) {
  mark = aat_top;
  aat_push("index");
  aat_push(position);
  aat_push("index0");
  aat_push(position - 1);
  aat_push("revindex");
  aat_push(size - position + 1);
  aat_push("revindex0");
  aat_push(size - position);
  aat_push("first");
  aat_push(position == 1);
  aat_push("last");
  aat_push(position == size);
  aat_push("length");
  aat_push(size);
  return aat_map(mark);
}
