# Ansible's variables whose values are templates. The data holds a mark in the place of each template, and the program
# has a function that renders a variable: it begins, fills each mark, and ends. One variable may need another.
#
#   aat_rendered[NAME]        the value of a variable that is done
#   aat_evaluating            how many variables are under way, and so the DEPTH of the innermost
#   aat_variable_name[DEPTH]  its name
#   aat_marks[DEPTH]          how many marks it holds
#   aat_marks_filled[DEPTH]   how many of those have been begun
#   aat_mark_at[DEPTH, N]     each of them
#   aat_mark_value[MARK]      what the template of a mark gave
#   aat_trapped[DEPTH]        the TRAP of a variable that has met an undefined one
#   aat_traps                 how many traps there are
#   aat_trap_value[TRAP]      the undefined value that was met
#   aat_trap_site[TRAP]       where it was met

# Tells whether the variable is still to be rendered.
function aat_begin_variable(name, value,    cycle, i) {
  if (name in aat_rendered) return 0;
  for (i = aat_evaluating; i > 0; i--) {
    cycle = aat_variable_name[i] " -> " cycle;
    if (aat_variable_name[i] == name) aat_fail("these variables are defined by each other: " cycle name);
  }
  aat_variable_name[++aat_evaluating] = name;
  aat_marks[aat_evaluating] = aat_marks_filled[aat_evaluating] = 0;
  delete aat_trapped[aat_evaluating];
  aat_find_marks(value);
  return 1;
}

function aat_find_marks(value,    i) {
  if (aat_is_template_mark(value)) aat_mark_at[aat_evaluating, ++aat_marks[aat_evaluating]] = value;
  if (!aat_is_collection(value)) return;
  for (i = 1; i <= aat_size(value); i++) aat_find_marks(aat_item(value, i));
}

function aat_has_mark() {
  return aat_marks_filled[aat_evaluating] < aat_marks[aat_evaluating] && !(aat_evaluating in aat_trapped);
}

function aat_current_mark() { # inline
  return aat_mark_at[aat_evaluating, aat_marks_filled[aat_evaluating]];
}

function aat_next_mark() {
  aat_marks_filled[aat_evaluating]++;
  return aat_template_of(aat_current_mark());
}

function aat_fill_mark(value) {
  aat_mark_value[aat_current_mark()] = value;
}

# A variable that needs an undefined one is undefined itself, and keeps the cause for whoever minds.
function aat_end_variable(value,    depth) {
  depth = aat_evaluating--;
  value = depth in aat_trapped ? aat_trapped_by(aat_trapped[depth]) : aat_with_marks_filled(value);
  aat_rendered[aat_variable_name[depth]] = value;
  return value;
}

function aat_evaluated(name) {
  return aat_rendered[name];
}

function aat_with_marks_filled(value,    mark, i) {
  if (!aat_is_collection(value)) return aat_is_template_mark(value) ? aat_mark_value[value] : value;
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    if (aat_is_map(value)) aat_push(aat_key(value, i));
    aat_push(aat_with_marks_filled(aat_item(value, i)));
  }
  return aat_is_map(value) ? aat_map(mark, aat_keys(value)) : aat_list(mark);
}

# Awk cannot leave the value's template here, so it goes on, and its text is thrown away.
function aat_trap(value, site) {
  if (aat_evaluating in aat_trapped) return value;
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
