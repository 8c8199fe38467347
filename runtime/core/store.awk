# Lists and maps lie side by side in aat_cell, whose integer
# subscripts mawk finds ten times as fast as strings:
#
#   N      the count of items
#   N + 1  for a map, the list of its keys, shared among maps that have the same keys
#          for a list, nothing, or its Python type if that is not list (python/values.awk)
#   N + 2  the first item, and so on, until the collection is changed (changes.awk)
#
# To make one, note aat_top, push the items (for a map, each key and its value), then close it.

function aat_push(value) {
  aat_stack[++aat_top] = value;
}

# Closes a list of all that was pushed above `mark`.
function aat_list(mark,    start, i) {
  aat_cell[start = ++aat_cells] = aat_top - mark;
  aat_cells++;
  for (i = mark + 1; i <= aat_top; i++) aat_cell[++aat_cells] = aat_stack[i];
  aat_top = mark;
  return "\001l" start;
}

# Closes a map of the keys and values that were pushed above `mark`.
# Rows mostly have the keys of the last map that ended in the same key, so that list is tried first.
function aat_map(mark, keys,    last, at, start, i) {
  if (keys == "") {
    keys = aat_recent_keys[last = aat_top > mark ? aat_stack[aat_top - 1] : ""];
    at = substr(keys, 3) + 1;
    i = mark + 1;
    if (keys != "" && aat_cell[at - 1] * 2 == aat_top - mark)
      while (i < aat_top && aat_cell[++at] == aat_stack[i]) i += 2;
    if (i < aat_top || i == mark + 1) keys = aat_recent_keys[last] = aat_new_keys(mark);
  }
  aat_cell[start = ++aat_cells] = (aat_top - mark) / 2;
  aat_cell[++aat_cells] = keys;
  for (i = mark + 2; i <= aat_top; i += 2) aat_cell[++aat_cells] = aat_stack[i];
  aat_top = mark;
  return "\001m" start;
}

# Lists and indexes the keys above `mark`. A repeated key keeps its first place and its last value.
function aat_new_keys(mark,    start, keys, entry, count, i) {
  keys = "\001l" (start = ++aat_cells);
  aat_cells++;
  for (i = mark + 1; i < aat_top; i += 2) {
    entry = keys ":" aat_key_text(aat_stack[i]);
    if (!(entry in aat_position)) {
      aat_position[entry] = ++count;
      aat_cell[++aat_cells] = aat_stack[i];
    }
    aat_stack[mark + 2 * aat_position[entry]] = aat_stack[i + 1];
  }
  aat_cell[start] = count + 0;
  aat_top = mark + 2 * count;
  return keys;
}

# The text under which a map files a key.
function aat_key_text(key) {
  return aat_text(key);
}

function aat_size(collection) {
  return aat_cell[substr(collection, 3) + 0];
}

# The item at a position, counted from 1.
function aat_item(collection, position) {
  if ((substr(collection, 3) + 0) in aat_moved) return aat_cell[aat_moved[substr(collection, 3) + 0] + 1 + position]; # if aat_move
  return aat_cell[substr(collection, 3) + 1 + position];
}

function aat_keys(map) {
  return aat_cell[substr(map, 3) + 1];
}

function aat_key(map, position) {
  return aat_item(aat_keys(map), position);
}

# A list of the first `count` arguments after it.
function aat_list_of(count, a, b, c, d, e, f, g, h,    mark) {
  mark = aat_top;
  aat_push(a); aat_push(b); aat_push(c); aat_push(d);
  aat_push(e); aat_push(f); aat_push(g); aat_push(h);
  aat_top = mark + count;
  return aat_list(mark);
}

function aat_map_of(key, value) {
  aat_push(aat_string(key));
  aat_push(value);
  return aat_map(aat_top - 2);
}

# A map of the first `count` pairs of key and value after it.
function aat_map_of_pairs(count, a, b, c, d, e, f, g, h,    mark) {
  mark = aat_top;
  aat_push(a); aat_push(b); aat_push(c); aat_push(d);
  aat_push(e); aat_push(f); aat_push(g); aat_push(h);
  aat_top = mark + 2 * count;
  return aat_map(mark, aat_new_keys(mark));
}

# A map of the keys and values that follow each other in a list.
function aat_map_of_list(pairs,    mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(pairs); i++) aat_push(aat_item(pairs, i));
  return aat_map(mark, aat_new_keys(mark));
}

# A new list or map with the same items.
function aat_copy(collection,    is_map, mark, i) {
  is_map = aat_tag(collection) == "m";
  mark = aat_top;
  for (i = 1; i <= aat_size(collection); i++) {
    if (is_map) aat_push(aat_key(collection, i));
    aat_push(aat_item(collection, i));
  }
  return is_map ? aat_map(mark) : aat_list(mark);
}

# The items of two lists, as one list.
function aat_chain(left, right,    mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(left); i++) aat_push(aat_item(left, i));
  for (i = 1; i <= aat_size(right); i++) aat_push(aat_item(right, i));
  return aat_list(mark);
}

# list + list. A long list shares its items with the sum, so that l = l + [x] takes constant time.
function aat_add_lists(left, right, site) {
  if (aat_tag(left) != "l" || aat_tag(right) != "l") aat_fail(site " joins a list to what is not one; put that in [ ]");
  return aat_size(left) < 16 ? aat_chain(left, right) : aat_extend(aat_share(left), right);
}

# Marks a new list as a tuple, which only Python tells from a list.
function aat_tuple(list) {
  aat_cell[substr(list, 3) + 1] = "tuple"; # if python
  return list;
}
