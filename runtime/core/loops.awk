# What @for and range() need at run time.

# The list or map that a loop walks.
function aat_iterable(value, site) {
  if (aat_is_collection(value)) return value;
  if (aat_rank(value) == 1) aat_fail(site " is " aat_describe(value) ", and @for needs a list or a map; to count, use range()");
  return aat_sequence(value);
}

# The value for the nth of `count` loop variables, at a position in the loop.
function aat_unpack(collection, position, nth, count, site,    item) {
  item = aat_item(collection, position);
  if (aat_tag(collection) == "m" && count <= 2) return nth == 1 ? aat_key(collection, position) : item;
  if (count == 1) return item;
  if (aat_tag(item) != "l" || aat_size(item) != count)
    aat_fail(site " holds " aat_describe(item) ", which cannot fill " count " loop variables");
  return aat_item(item, nth);
}

function aat_range_size(start, stop, step, site,    size) {
  if (step == 0) aat_fail(site " needs a step that is not 0");
  size = (stop - start) / step;
  return size <= 0 ? 0 : aat_ceiling(size);
}

function aat_range(start, stop, step, site,    size, mark, i) {
  size = aat_range_size(start, stop, step, site);
  mark = aat_top;
  for (i = 0; i < size; i++) aat_push(start + i * step);
  return aat_list(mark);
}

# `loop` as a map, for a template that keeps it or hands it to a macro.
function aat_loop_state(position, size,    mark) {
  mark = aat_top;
  aat_push("index"); aat_push(position);
  aat_push("index0"); aat_push(position - 1);
  aat_push("revindex"); aat_push(size - position + 1);
  aat_push("revindex0"); aat_push(size - position);
  aat_push("first"); aat_push(position == 1);
  aat_push("last"); aat_push(position == size);
  aat_push("length"); aat_push(size);
  return aat_map(mark);
}
