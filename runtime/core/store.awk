# Lists and maps. They lie side by side in aat_cell, whose integer subscripts mawk finds ten times as fast as strings:
#
#   N      the count of items
#   N + 1  for a map, the list of its keys, shared among maps that have the same keys
#          for a list, nothing, or its Python type if that is not list (python/encoding.awk)
#   N + 2  the first item, and so on, until the collection is changed (changes.awk)
#
# To make one, note aat_top, push the items (for a map, each key and its value), then close it. Cells are reused
# (garbage.awk), so each must be set.
#
#   aat_cell[]         the cells
#   aat_cells          the last one in use. A program names it only if it can make a list or a map
#   aat_reserved       how many were made in advance
#   aat_stack[]        the items of the collections that are being made
#   aat_top            the last of those
#   aat_position[]     where a key stands in a list of keys, by aat_key_entry
#   aat_recent_keys[]  the latest list of keys that ended in each key

function aat_push(value) {
  aat_stack[++aat_top] = value;
}

# Closes a list of all that was pushed above `mark`.
function aat_list(mark,    start, i) {
  start = ++aat_cells;
  aat_cell[start] = aat_top - mark;
  aat_cells++;
  if (aat_reuses_cells) aat_cell[aat_cells] = ""; # if aat_sweep
  for (i = mark + 1; i <= aat_top; i++) aat_cell[++aat_cells] = aat_stack[i];
  aat_top = mark;
  return aat_list_at(start);
}

# A quicker way to make a list whose size is known: open it, and then add each item. Nothing else may be made meanwhile.
function aat_open_list(size) {
  aat_cell[++aat_cells] = size;
  aat_cells++;
  if (aat_reuses_cells) aat_cell[aat_cells] = ""; # if aat_sweep
  return aat_list_at(aat_cells - 1);
}

function aat_add_item(item) { # inline
  return aat_cell[++aat_cells] = item;
}

# Closes a map of the keys and values that were pushed above `mark`.
# Rows mostly have the keys of the last map that ended in the same key, so that list is tried first.
function aat_map(mark, keys,    last, at, start, i) {
  if (keys == "") {
    last = aat_top > mark ? aat_stack[aat_top - 1] : "";
    keys = aat_recent_keys[last];
    at = aat_start(keys) + 1;
    i = mark + 1;
    if (keys != "" && aat_cell[at - 1] * 2 == aat_top - mark)
      while (i < aat_top && aat_cell[++at] == aat_stack[i]) i += 2;
    if (i < aat_top || i == mark + 1) keys = aat_recent_keys[last] = aat_new_keys(mark);
  }
  start = ++aat_cells;
  aat_cell[start] = (aat_top - mark) / 2;
  aat_cell[++aat_cells] = keys;
  for (i = mark + 2; i <= aat_top; i += 2) aat_cell[++aat_cells] = aat_stack[i];
  aat_top = mark;
  return aat_map_at(start);
}

# Lists and indexes the keys above `mark`. A repeated key keeps its first place and its last value.
function aat_new_keys(mark,    start, keys, entry, count, i) {
  start = ++aat_cells;
  keys = aat_list_at(start);
  aat_cells++;
  if (aat_reuses_cells) aat_cell[aat_cells] = ""; # if aat_sweep
  for (i = mark + 1; i < aat_top; i += 2) {
    entry = aat_key_entry(keys, aat_key_text(aat_stack[i]));
    if (!(entry in aat_position)) {
      aat_position[entry] = ++count;
      aat_cell[++aat_cells] = aat_stack[i];
    }
    aat_stack[mark + 2 * aat_position[entry]] = aat_stack[i + 1];
  }
  aat_cell[start] = count + 0;
  if (aat_allowance) aat_is_indexed[start] = 1; # if aat_sweep
  aat_top = mark + 2 * count;
  return keys;
}

# The text under which a map files a key.
function aat_key_text(key) {
  return aat_text(key);
}

function aat_key_entry(keys, text) { # inline
  return keys ":" text;
}

function aat_entry_of_key(keys, position) { # inline
  return aat_key_entry(keys, aat_key_text(aat_item(keys, position)));
}

function aat_size(collection) {
  return aat_cell[aat_start(collection)];
}

# The item at a position, counted from 1.
function aat_item(collection, position) {
  if (aat_start(collection) in aat_gaps) aat_close_gaps(aat_start(collection)); # if aat_remove_key
  if (aat_has_moved(collection)) return aat_cell[aat_moved[aat_start(collection)] + 1 + position]; # if aat_move
  return aat_cell[aat_start(collection) + 1 + position];
}

# Pushes the items of a list, and gives the place below the first. It spares a call of aat_item for each.
function aat_push_items(list,    mark, size, at) {
  mark = aat_top + 0;
  at = aat_start(list);
  size = aat_cell[at];
  at = aat_start_of_items(at); # if aat_move
  for (at++; size > 0; size--) aat_stack[++aat_top] = aat_cell[++at];
  return mark;
}

# For a list that may have been changed, what to give aat_item_at in the place of its first cell.
function aat_start_of_items(start) {
  if (start in aat_gaps) aat_close_gaps(start); # if aat_remove_key
  return start in aat_moved ? aat_moved[start] : start;
}

# The first position after `after` whose item is this bare scalar or has a tag, or 0. It spares a search most calls.
function aat_next_like(list, scalar, after,    before, last, i) {
  before = aat_start(list) + 1;
  last = aat_cell[before - 1];
  if (aat_has_moved(list)) before = aat_moved[before - 1] + 1; # if aat_move
  last += before;
  for (i = before + after + 1; i <= last; i++)
    if (aat_cell[i] == scalar || aat_is_tagged(aat_cell[i])) return i - before;
  return 0;
}

# aat_size and aat_item, by the first cell of a collection that has not been changed.
function aat_size_at(start) { # inline
  return aat_cell[start];
}

function aat_item_at(start, position) { # inline
  return aat_cell[start + 1 + position];
}

# Replaces an item of a collection that was just made. Any other needs aat_set_item (changes.awk).
function aat_amend_item(collection, position, item) { # inline
  return aat_cell[aat_start(collection) + 1 + position] = item;
}

# value.key
function aat_at(value, key,    keys_at, entry) {
  if (!aat_is_map(value)) return aat_at_other(value, key);
  keys_at = aat_start(value) + 1;
  entry = aat_key_entry(aat_cell[keys_at], key);
  if ((keys_at - 1) in aat_moved && entry in aat_position) { # if aat_move
    return aat_moved_item((keys_at - 1), aat_position[entry]);
  }
  if (entry in aat_position) return aat_cell[keys_at + aat_position[entry]];
  return aat_missing_from((keys_at - 1), key);
}

function aat_keys(map) {
  return aat_cell[aat_start(map) + 1];
}

function aat_key(map, position) {
  return aat_item(aat_keys(map), position);
}

# A list of the first `count` arguments after it.
function aat_list_of(count, a, b, c, d, e, f, g, h,    mark) {
  mark = aat_top;
  aat_push(a);
  aat_push(b);
  aat_push(c);
  aat_push(d);
  aat_push(e);
  aat_push(f);
  aat_push(g);
  aat_push(h);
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
  aat_push(a);
  aat_push(b);
  aat_push(c);
  aat_push(d);
  aat_push(e);
  aat_push(f);
  aat_push(g);
  aat_push(h);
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
function aat_copy(collection,    mark, i) {
  if (!aat_is_map(collection)) return aat_list(aat_push_items(collection));
  mark = aat_top;
  for (i = 1; i <= aat_size(collection); i++) {
    aat_push(aat_key(collection, i));
    aat_push(aat_item(collection, i));
  }
  return aat_map(mark);
}

# The items of two lists, as one list.
function aat_chain(left, right,    mark) {
  mark = aat_push_items(left);
  aat_push_items(right);
  return aat_list(mark);
}

# list + list. A long list shares its items with the sum, so that l = l + [x] takes constant time.
function aat_add_lists(left, right, site) {
  if (!aat_is_list(left) || !aat_is_list(right)) aat_fail(site " joins a list to what is not one; put that in [ ]");
  return aat_size(left) < aat_size_worth_sharing() ? aat_chain(left, right) : aat_extend(aat_share(left), right);
}

function aat_size_worth_sharing() { # inline
  return 16;
}

# Marks a new list as a tuple, which only Python tells from a list.
function aat_tuple(list) {
  aat_cell[aat_start(list) + 1] = "tuple"; # if python
  return list;
}

# A list of so many cells, which are not set. Gives its first cell, and puts `link` in its second.
function aat_allot(count, link,    start) {
  start = aat_cells + 1;
  aat_cell[start] = count;
  aat_cell[start + 1] = link;
  aat_cells += count + 2;
  return start;
}

# Whether nothing but the empty root has been made.
function aat_store_is_fresh() { # inline
  return aat_root != "" && aat_cells < 5;
}

function aat_is_mawk() { # inline
  return substr("abcd", -1, 3) == "abcd";
}

function aat_is_busybox() { # inline
  return !index("a", "");
}

# Makes a fresh store anew, with so many cells. In an array from split, mawk finds a cell several times as fast and
# keeps it in a quarter of the space, until one is deleted or added.
function aat_reserve_cells(count,    commas) {
  commas = ",";
  while (length(commas) < count) commas = commas commas;
  aat_reserved = split(substr(commas, 1, count), aat_cell, ",");
}
