# Frees the lists and maps that a record or a round of a loop made and nothing kept, so that memory stays flat.
# The compiler writes aat_tidy, which marks each of the program's globals and then sweeps. It calls that only between
# statements, where no value is held but by a variable. Between records it is called through aat_collect.
#
# A function cannot see what its callers hold, so a loop in one frees only what that call made: its *region*. All that
# is older stays, and can hold something newer only if it was changed (changes.awk) or is a frame (frames.awk).
#
#   aat_kept            the last cell of the data, which is never freed
#   aat_sweep_at        the count of cells at which the next sweep outside all functions is due
#   aat_due[REGION]     the same for a call, which is known by its function's name, or if that recurses, by its depth
#   aat_before[REGION]  the last cell that there was when that call began
#   aat_region          the region that is being swept, or ""
#   aat_boundary        the last cell that this sweep leaves alone
#   aat_allowance       how many cells may be made between two sweeps. It grows with the work of one
#   aat_scanned         how many cells this sweep has looked at
#   aat_swept           the last cell that there was at the last sweep
#   aat_reuses_cells    whether a new cell may hold something old
#   aat_marked[]        the collections that are still in use, by their first cells
#   aat_keeps_new       whether one of those was made since the last sweep
#   aat_survivor[]      the first cells of those that earlier sweeps left, in order, with aat_survivors of them
#   aat_is_indexed[]    the first cells of the lists of keys that are newer than the data

function aat_least_allowance() { # inline
  return 5000;
}

# gawk picks the form of an array by its first subscript. The form for counting up never shrinks.
function aat_init_kept() {
  aat_cell[-1] = aat_kept = 0;
}

# All that exists now is data, and stays.
function aat_keep_all() {
  if (!aat_cells && aat_is_mawk()) aat_reserve_cells(2 * aat_least_allowance());
  # busybox would copy an unset count as empty text, which every number is above.
  aat_kept = aat_boundary = aat_swept = aat_cells + 0;
  aat_allowance = aat_least_allowance();
  aat_sweep_at = aat_cells + aat_allowance;
}

function aat_open_region(region) {
  aat_before[region] = aat_cells + 0;
  aat_due[region] = aat_cells + aat_allowance;
}

# Comes before a function marks its locals and calls aat_tidy.
function aat_narrow_sweep(region) {
  aat_region = region;
  aat_boundary = aat_before[region];
}

# What waits to be marked lies on aat_stack.
function aat_mark(value,    base, start) {
  base = aat_top + 0;
  aat_stack[++aat_top] = value;
  while (aat_top > base) {
    start = aat_cell_held_by(aat_stack[aat_top--]);
    if (start > aat_boundary) aat_scan(start);
  }
}

# The first cell of what a value keeps in use, or 0. An undefined value keeps the map that it was looked for in.
function aat_cell_held_by(value) {
  if (aat_py_is_macro(value)) return aat_py_macro_frame(value); # if aat_py_macro
  # A frame is held as a bare number. Another number that happens to be the same only keeps it a little longer.
  if (value in aat_frames) return value + 0; # if aat_lasting_frame
  return aat_may_hold_cells(value) ? aat_start(value) : 0;
}

# Marks one collection, and pushes what it holds.
function aat_scan(start,    i) {
  if (start in aat_marked) return;
  aat_marked[start] = 1;
  if (start > aat_swept && start > aat_boundary) aat_keeps_new = 1;
  # A block that is shared may be older than the boundary, though the list is not.
  if (start in aat_moved) aat_scan(aat_block[start]); # if aat_move
  if ((aat_list_at(start)) in aat_viewed) aat_push(aat_viewed[aat_list_at(start)]); # if aat_py_watch
  i = start + 1 + aat_cells_of(start);
  aat_scanned += i - start + 1;
  if (start in aat_frames) while (i > start) aat_push(aat_cell[i--] ""); # if aat_lasting_frame
  for (; i > start; i--)
    if (i in aat_cell && aat_may_hold_cells(aat_cell[i])) aat_stack[++aat_top] = aat_cell[i];
}

# How many cells for items follow a collection's first two.
function aat_cells_of(start) {
  if (start in aat_extent) return aat_extent[start]; # if aat_move
  return aat_cell[start];
}

# Marks what the runtime itself holds.
function aat_mark_own(    top, key, i) {
  top = aat_top + 0;
  for (i = 1; i <= aat_loops; i++) aat_push(aat_loop_table[i]); # if aat_loop_open
  for (i = 1; i <= aat_slots_used; i++) aat_push(aat_slot[i] ""); # if aat_open_frame
  for (key in aat_moved) if (key + 0 <= aat_boundary) aat_scan(key + 0); # if aat_move
  for (key in aat_frames) if (key + 0 <= aat_boundary) aat_scan(key + 0); # if aat_lasting_frame
  for (key in aat_rendered) aat_push(aat_rendered[key]); # if aat_begin_variable
  for (key in aat_mark_value) aat_push(aat_mark_value[key]); # if aat_begin_variable
  for (key in aat_held_value) aat_push(aat_held_value[key]); # if aat_hold_value
  for (key in aat_givens) aat_push(aat_givens[key]); # if aat_enter_lookup
  for (key in aat_trap_value) aat_push(aat_trap_value[key]); # if aat_trap
  aat_mark(aat_environment); # if aat_env_map
  aat_mark(aat_record); # if aat_row or jsonl
  aat_mark_shapes(); # if jsonl
  aat_scanned += aat_top;
  for (i = aat_top; i > 0; i--) aat_mark(aat_stack[i] "");
  aat_top = top;
}

# When nothing new was kept, the next rounds take the cells from `reused` on, which is far quicker than deleting them.
function aat_sweep(    reused, start, first, count, i) {
  aat_mark_own();
  reused = aat_swept + 1;
  for (; reused <= aat_cells && (aat_keeps_new || reused <= aat_boundary); reused += aat_cells_of(reused) + 2)
    aat_survivor[++aat_survivors] = reused;
  # The index of a list of keys is found by those keys, so it goes while all their cells are still there.
  for (first = aat_survivors + 1; first > 1 && aat_survivor[first - 1] > aat_boundary; first--)
    if (!(aat_survivor[first - 1] in aat_marked)) aat_unlist(aat_survivor[first - 1]);
  aat_reuse_cells(reused);
  count = first - 1;
  for (i = first; i <= aat_survivors; i++) {
    start = aat_survivor[i];
    if (start in aat_marked) aat_survivor[++count] = start;
    else aat_free(start);
  }
  aat_survivors = count;
  aat_swept = aat_cells;
  aat_allowance = 3 * aat_scanned + aat_least_allowance();
  if (aat_region != "") { # if aat_narrow_sweep
    aat_due[aat_region] = aat_cells + aat_allowance;
    aat_boundary = aat_kept;
  }
  if (aat_region == "") aat_sweep_at = aat_cells + aat_allowance;
  aat_region = "";
  aat_keeps_new = aat_scanned = 0;
  split("", aat_marked);
  split("", aat_recent_keys);
}

function aat_reuse_cells(from,    start, size) {
  for (start = from; start <= aat_cells; start += aat_cells_of(start) + 2) { # if aat_new_keys or aat_expose or python
    aat_unlist(start);
  }
  for (start = from; start <= aat_cells; start += size + 2) { # if aat_move
    size = aat_cells_of(start);
    aat_unmove(start);
  }
  # A block with room to spare, and a frame, have cells that are not set. All else overwrites what it finds.
  while (aat_cells >= from) aat_cell[aat_cells--] = ""; # if aat_move or aat_allot
  aat_cells = from - 1;
  aat_reuses_cells = 1;
}

# This is aat_forget for each cell that was not reserved, without the calls.
function aat_free(start,    i) {
  for (i = start + 1 + aat_cells_of(start); i >= start; i--) {
    aat_cell[i] = "";
    if (i > aat_reserved + 0) delete aat_cell[i];
  }
  aat_unmove(start); # if aat_move
}

function aat_unmove(start) {
  if (!(start in aat_moved)) return;
  delete aat_moved[start];
  delete aat_block[start];
  delete aat_extent[start];
  delete aat_room[start];
  delete aat_shared[start];
  delete aat_edited_at[start]; # if aat_py_watch
}

# Drops what other arrays know about a collection.
function aat_unlist(start,    list, i) {
  list = aat_list_at(start);
  if (start in aat_gaps) aat_close_gaps(start); # if aat_remove_key
  if (start in aat_is_indexed) { # if aat_new_keys
    for (i = aat_cell[start]; i > 0; i--) delete aat_position[aat_entry_of_key(list, i)];
    delete aat_is_indexed[start];
  }
  if (list in aat_json_of) aat_forget(aat_json_of, list); # if aat_expose
  if ((aat_map_at(start)) in aat_json_of) aat_forget(aat_json_of, aat_map_at(start)); # if aat_expose
  if (list in aat_viewed) aat_py_unwatch(list); # if aat_py_watch
  if (list in aat_range_spelling) aat_forget(aat_range_spelling, list); # if aat_py_range
  if ((aat_py_as_object(list)) in aat_class_of) aat_forget(aat_class_of, aat_py_as_object(list)); # if aat_py_object
  delete aat_frames[start]; # if aat_lasting_frame
}

# busybox's delete does not free an element's text.
function aat_forget(array, key) {
  array[key] = 0;
  delete array[key];
}
