# Frees the lists and maps that a record made and no variable kept, so that memory stays flat.
# The compiler writes aat_collect, which marks each of the program's variables and then sweeps, and calls it at points
# where no call is under way.
#
#   aat_kept        the last cell of the data, which is never freed
#   aat_swept       the last cell that there was at the last sweep
#   aat_sweep_at    the count of cells at which the next one is due
#   aat_marked[]    the collections that are still in use, by their first cells
#   aat_keeps_new   whether one of those was made since the last sweep
#   aat_changed[]   the collections of the data that were changed, by their first cells
#   aat_survivor[]  the first cells of those that earlier sweeps left, with aat_survivors of them

function aat_cells_between_sweeps() { # inline
  return 5000;
}

# gawk picks the form of an array by its first subscript. The form for counting up never shrinks.
function aat_init_kept() {
  aat_cell[-1] = aat_kept = 0;
}

# All that exists now is data, and stays.
function aat_keep_all() {
  # busybox would copy an unset count as empty text, which every number is above.
  aat_kept = aat_swept = aat_cells + 0;
  aat_sweep_at = aat_cells + aat_cells_between_sweeps();
}

function aat_mark(value,    pending, count, start, i) {
  pending[++count] = value;
  while (count) {
    value = pending[count--];
    # An undefined value keeps the map that it was looked for in, for the message.
    if (!aat_is_collection(value) && aat_defined(value)) continue;
    start = aat_start(value);
    if (start <= aat_kept || start in aat_marked) continue;
    aat_marked[start] = 1;
    if (start > aat_swept) aat_keeps_new = 1;
    if (start in aat_moved) pending[++count] = aat_list_at(aat_moved[start]); # if aat_move
    for (i = start + 1 + aat_cells_of(start); i > start; i--)
      if (i in aat_cell && aat_is_collection(aat_cell[i])) pending[++count] = aat_cell[i];
  }
}

# How many cells for items follow a collection's first two.
function aat_cells_of(start) {
  if (start in aat_extent) return aat_extent[start]; # if aat_move
  return aat_cell[start];
}

function aat_sweep(    count, live, start, i) {
  aat_mark(aat_environment); # if aat_env_map
  aat_mark(aat_record); # if aat_row or jsonl
  aat_mark_shapes(); # if jsonl
  # Data that was changed may hold what is newer than itself.
  for (start in aat_changed) { # if aat_move
    aat_mark(aat_list_at(aat_moved[start + 0]));
    if ((start + 1) in aat_cell) aat_mark(aat_cell[start + 1] "");
  }
  if (!aat_keeps_new) aat_reuse_cells(); # unless aat_move
  aat_keeps_new = 0;
  for (start = aat_swept + 1; start <= aat_cells; start += aat_cells_of(start) + 2)
    aat_survivor[++aat_survivors] = start;
  for (i = 1; i <= aat_survivors; i++) {
    start = aat_survivor[i];
    if (start in aat_marked) {
      aat_survivor[++count] = start;
      live += aat_cells_of(start) + 2;
    } else aat_free(start);
  }
  aat_survivors = count;
  aat_swept = aat_cells;
  aat_sweep_at = aat_cells + live + aat_cells_between_sweeps();
  split("", aat_marked);
  split("", aat_recent_keys);
}

# When nothing new was kept, the next records take the same cells, which is far quicker than deleting them.
function aat_reuse_cells(    start) {
  for (start = aat_swept + 1; start <= aat_cells; start += aat_cell[start] + 2) aat_unlist(start);
  while (aat_cells > aat_swept) aat_cell[aat_cells--] = "";
}

function aat_free(start,    i) {
  aat_unlist(start);
  for (i = start + 1 + aat_cells_of(start); i >= start; i--) aat_forget(aat_cell, i);
  if (start in aat_moved) { # if aat_move
    delete aat_moved[start];
    delete aat_extent[start];
    delete aat_room[start];
    delete aat_shared[start];
  }
}

# Drops what other arrays know about a collection.
function aat_unlist(start,    list, i) {
  # A list of keys has an index, in which its first item is found.
  list = aat_list_at(start);
  if (aat_cell[start] && aat_may_be_keys(start) && (aat_entry_of_key(list, 1)) in aat_position) { # if aat_new_keys
    for (i = aat_cell[start]; i > 0; i--) delete aat_position[aat_entry_of_key(list, i)];
  }
  if (list in aat_json_of) aat_forget(aat_json_of, list); # if aat_expose
  if ((aat_map_at(start)) in aat_json_of) aat_forget(aat_json_of, aat_map_at(start)); # if aat_expose
}

# Lists that share a block hold no keys, and their block may be gone already.
function aat_may_be_keys(start) {
  if (start in aat_shared) return 0; # if aat_move
  return !aat_is_collection(aat_item(aat_list_at(start), 1));
}

# busybox's delete does not free an element's text.
function aat_forget(array, key) {
  array[key] = 0;
  delete array[key];
}
