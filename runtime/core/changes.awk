# Changing a list or map. Its first cell stays where it is, so every name for it sees the change.
# Its items move to a block with room to spare, which is laid out as a list:
#
#   aat_block[N]   the block's first cell
#   aat_moved[N]   the same, plus one for each item that was taken off the front
#   aat_extent[N]  how many items it had in its own cells
#   aat_room[N]    how many fit in the block. Of lists that share one, only the longest has this
#   aat_shared[N]  set while another list sees the same items
#
# A key that is taken out of a map leaves a gap there and in its list of keys, so that the others keep their positions.
# Both close their gaps when an item of either is next asked for by its position.
#
#   aat_gaps[N]    how many gaps it has
#   aat_gapped[N]  the map
#
# For copies that must notice a change (python/watching.awk):
#
#   aat_edits         how many edits there have been
#   aat_edited_at[N]  which of them was its last

function aat_has_moved(collection) { # inline
  return aat_start(collection) in aat_moved;
}

function aat_move(collection,    start, block, i) {
  start = aat_start(collection);
  if (start in aat_gaps) aat_close_gaps(start); # if aat_remove_key
  if (!(start in aat_extent)) aat_extent[start] = aat_cell[start];
  block = aat_cells + 1;
  aat_cell[block] = aat_room[start] = 2 * aat_cell[start] + 4;
  aat_cells += aat_room[start] + 2;
  for (i = 1; i <= aat_cell[start]; i++) aat_cell[block + 1 + i] = aat_item(collection, i);
  aat_moved[start] = aat_block[start] = block;
  delete aat_shared[start];
}

# How many cells of its block a collection takes.
function aat_span(start) {
  if (start in aat_gaps) return aat_cell[start] + aat_gaps[start]; # if aat_remove_key
  return aat_cell[start];
}

# The item in one of those cells, counted from 1, as aat_position tells them.
function aat_moved_item(start, position) { # inline
  return aat_cell[aat_moved[start] + 1 + position];
}

# Gets a collection ready for a change, or if it `only_appends`, for one more item. Gives the cell before its first.
function aat_edit(collection, only_appends,    start) {
  start = aat_start(collection);
  if (!(start in aat_room) || (only_appends ? aat_room[start] <= aat_span(start) : start in aat_shared))
    aat_move(collection);
  split("", aat_json_of); # if aat_expose
  aat_edited_at[start] = ++aat_edits; # if aat_py_watch
  aat_changes++; # if aat_is_still
  if (start <= aat_kept) aat_data_changed = 1; # if aat_is_still
  return aat_moved[start] + 1;
}

function aat_append(list, item,    before, start) {
  before = aat_edit(list, 1);
  start = aat_start(list);
  aat_cell[start]++;
  aat_cell[before + aat_span(start)] = item;
}

function aat_extend(list, more,    count, i) {
  count = aat_size(more);
  for (i = 1; i <= count; i++) aat_append(list, aat_item(more, i));
  return list;
}

function aat_set_item(collection, position, item,    before) {
  before = aat_edit(collection);
  aat_cell[before + position] = item;
}

# Takes out the item at a position, and gives it.
function aat_remove_item(collection, position,    before, item, last, i) {
  before = aat_edit(collection);
  item = aat_cell[before + position];
  last = aat_cell[aat_start(collection)]--;
  if (position == 1) {
    aat_moved[aat_start(collection)]++;
    aat_room[aat_start(collection)]--;
  } else for (i = position; i < last; i++) aat_cell[before + i] = aat_cell[before + i + 1];
  return item;
}

# A new list that sees the same items, and takes over the room after them.
function aat_share(list,    start, other) {
  start = aat_start(list);
  if (!(start in aat_room)) aat_move(list);
  other = aat_start(aat_list(aat_top));
  aat_extent[other] = 0;
  aat_cell[other] = aat_cell[start];
  aat_moved[other] = aat_moved[start];
  aat_block[other] = aat_block[start];
  aat_room[other] = aat_room[start];
  delete aat_room[start];
  aat_shared[start] = aat_shared[other] = 1;
  return aat_list_at(other);
}

# map[key] = value
function aat_store(map, key, value,    text, entry, before, keys) {
  text = aat_key_text(key);
  entry = aat_key_entry(aat_keys(map), text);
  # This comes first, since it may close gaps.
  before = aat_edit(map);
  if (entry in aat_position) aat_cell[before + aat_position[entry]] = value;
  else {
    keys = aat_own_keys(map);
    aat_append(keys, key);
    aat_append(map, value);
    aat_position[aat_key_entry(keys, text)] = aat_span(aat_start(keys));
  }
  return map;
}

# Stores each key of another map.
function aat_update(map, other,    i) {
  for (i = 1; i <= aat_size(other); i++) aat_store(map, aat_key(other, i), aat_item(other, i));
  return map;
}

# Takes out a key that the map has, and gives its value.
function aat_remove_key(map, key,    keys, entry, position, item) {
  keys = aat_own_keys(map);
  aat_edit(keys);
  aat_edit(map);
  entry = aat_key_entry(keys, aat_key_text(key));
  position = aat_position[entry];
  delete aat_position[entry];
  item = aat_moved_item(aat_start(map), position);
  aat_leave_gap(aat_start(keys), position, map);
  aat_leave_gap(aat_start(map), position, map);
  return item;
}

function aat_leave_gap(start, position, map) {
  aat_cell[aat_moved[start] + 1 + position] = aat_gap_mark();
  if (position < aat_span(start)) {
    aat_gaps[start]++;
    aat_gapped[start] = map;
  }
  aat_cell[start]--;
}

function aat_close_gaps(start,    map) {
  map = aat_gapped[start];
  aat_squeeze(aat_start(map));
  aat_squeeze(aat_start(aat_keys(map)));
  aat_index_keys(aat_keys(map));
}

function aat_squeeze(start,    to, last, i) {
  to = aat_moved[start] + 1;
  last = to + aat_span(start);
  for (i = to + 1; i <= last; i++) if (aat_cell[i] != aat_gap_mark()) aat_cell[++to] = aat_cell[i];
  delete aat_gaps[start];
  aat_forget(aat_gapped, start);
}

# A map's list of keys, once no other map has it. Only such a list has been moved.
function aat_own_keys(map,    keys) {
  keys = aat_keys(map);
  if (aat_has_moved(keys)) return keys;
  keys = aat_copy(keys);
  aat_move(keys);
  aat_index_keys(keys);
  aat_is_indexed[aat_start(keys)] = 1; # if aat_sweep
  aat_cell[aat_start(map) + 1] = keys;
  return keys;
}

function aat_index_keys(keys,    i) {
  for (i = 1; i <= aat_size(keys); i++) aat_position[aat_entry_of_key(keys, i)] = i;
}
