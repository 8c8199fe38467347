# Ansible's variables whose values are templates. The data holds a mark in the place of each template, and the program
# has a function that renders a variable: it begins, fills each mark, and ends. One variable may need another.
#
#   aat_rendered[RENDERING]   the value of a variable that is done
#   aat_evaluating            how many variables are under way, and so the DEPTH of the innermost
#   aat_variable_name[DEPTH]  its name
#   aat_rendering_at[DEPTH]   its RENDERING: the name, and the lookup whose variables it sees (lookups.awk)
#   aat_marks[DEPTH]          how many marks it holds
#   aat_marks_filled[DEPTH]   how many of those have been begun
#   aat_mark_at[DEPTH, N]     each of them
#   aat_mark_value[DEPTH, N]  what its template gave
#   aat_trapped[DEPTH]        the TRAP of a variable that has met an undefined one
#   aat_traps                 how many traps there are
#   aat_trap_value[TRAP]      the undefined value that was met
#   aat_trap_site[TRAP]       where it was met

function aat_rendering(name) {
  return (aat_lookups + 0) " " name; # if aat_enter_lookup
  return name; # unless aat_enter_lookup
}

function aat_forget_renderings(    rendering) {
  for (rendering in aat_rendered) if (index(rendering, aat_rendering("")) == 1) delete aat_rendered[rendering];
}

# Tells whether the variable is still to be rendered.
function aat_begin_variable(name, value,    cycle, holders, positions, i) {
  if (aat_rendering(name) in aat_rendered) return 0;
  for (i = aat_evaluating; i > 0; i--) {
    cycle = aat_variable_name[i] " -> " cycle;
    if (aat_rendering_at[i] == aat_rendering(name)) aat_fail("these variables are defined by each other: " cycle name);
  }
  aat_variable_name[++aat_evaluating] = name;
  aat_rendering_at[aat_evaluating] = aat_rendering(name);
  delete aat_trapped[aat_evaluating];
  split("", holders);
  split("", positions);
  aat_marks_filled[aat_evaluating] = 0;
  aat_marks[aat_evaluating] = aat_find_marks(aat_list_of(1, value), holders, positions);
  for (i = 1; i <= aat_marks[aat_evaluating]; i++) aat_mark_at[aat_evaluating, i] = aat_item(holders[i], positions[i]);
  return 1;
}

# Gives the count of marks in a collection, at any depth. Each is at one of the `positions`, in one of the `holders`.
function aat_find_marks(collection, holders, positions,    waiting, count, found, item, n, i) {
  waiting[++count] = collection;
  for (n = 1; n <= count; n++) {
    for (i = 1; i <= aat_size(waiting[n]); i++) {
      item = aat_item(waiting[n], i);
      if (aat_is_collection(item)) waiting[++count] = item;
      if (!aat_is_template_mark(item)) continue;
      holders[++found] = waiting[n];
      positions[found] = i;
    }
  }
  return found + 0;
}

# The value, less all that the keys of a path do not lead to.
function aat_along_path(value, path,    keys, count, depth) {
  count = split(path, keys, ".");
  for (depth = 0; depth < count && aat_is_map(value); depth++) {
    if (!aat_py_has_key(value, keys[depth + 1])) {
      value = aat_map(aat_top);
      break;
    }
    value = aat_at(value, keys[depth + 1]);
  }
  for (; depth > 0; depth--) value = aat_map_of(keys[depth] "", value);
  return value;
}

# Whether the variable that is being rendered has met an undefined one, so that its text will be thrown away.
function aat_is_trapping() { # inline
  return aat_evaluating in aat_trapped;
}

function aat_has_mark() {
  return aat_marks_filled[aat_evaluating] < aat_marks[aat_evaluating] && !aat_is_trapping();
}

function aat_next_mark() {
  aat_marks_filled[aat_evaluating]++;
  return aat_template_of(aat_mark_at[aat_evaluating, aat_marks_filled[aat_evaluating]]);
}

function aat_fill_mark(value) {
  if (aat_is_trapping()) { # if renders_items_alone
    value = aat_trapped_by(aat_trapped[aat_evaluating]);
    delete aat_trapped[aat_evaluating];
  }
  aat_mark_value[aat_evaluating, aat_marks_filled[aat_evaluating]] = value;
}

# A variable that needs an undefined one is undefined itself, and keeps the cause for whoever minds.
function aat_end_variable(value,    depth) {
  depth = aat_evaluating--;
  value = depth in aat_trapped ? aat_trapped_by(aat_trapped[depth]) : aat_with_marks_filled(value, depth);
  aat_rendered[aat_rendering_at[depth]] = value;
  return value;
}

function aat_evaluated(name) {
  return aat_rendered[aat_rendering(name)];
}

function aat_with_marks_filled(value, depth,    box, holders, positions, i) {
  box = aat_deep_copy(aat_list_of(1, value));
  split("", holders);
  split("", positions);
  for (i = aat_find_marks(box, holders, positions); i > 0; i--)
    aat_amend_item(holders[i], positions[i], aat_mark_value[depth, i]);
  return aat_item(box, 1);
}

# Awk cannot leave the value's template here, so it goes on, and its text is thrown away.
function aat_trap(value, site) {
  if (aat_is_trapping()) return value;
  if (aat_is_trapped(value)) aat_trapped[aat_evaluating] = aat_trap_of(value);
  else {
    aat_trapped[aat_evaluating] = ++aat_traps;
    aat_trap_value[aat_traps] = value;
    aat_trap_site[aat_traps] = site;
  }
  return value;
}

# Stops the run with the cause that a trap kept.
function aat_untrap(trap) {
  aat_evaluating = 0;
  aat_undefined(aat_trap_value[trap], aat_trap_site[trap]);
}
