# What {{ }} prints in Ansible, and what a rendered template gives.
#
# A capture whose result may be a value holds back the first one that is printed. By the count of open captures:
#
#   aat_holding_state[]  "ready" until that comes, and then "full"
#   aat_held_value[]     the value
#   aat_held_site[]      where it was printed

# None prints as nothing, and a range or a view of a dict as a list.
function aat_finalize(value, site) {
  if (!aat_is_null_or_list(value)) return value;
  if (aat_is_null(value)) return "";
  return aat_py_type(value) ~ /^(range|dict_)/ ? aat_copy(aat_sequence(value, site)) : value;
}

function aat_finalize(value, site) { # if prefers_lists
  if (aat_is_null(value) || aat_is_omit(value)) return "";
  return aat_is_collection(value) ? aat_deep_copy(value, "printed") : value;
}

function aat_is_omit(value) { # inline
  return value == aat_py_builtin("omit");
}

function aat_expect_value() {
  aat_holding_state[aat_captures] = "ready";
}

# Tells whether it has dealt with a value that is to be printed.
function aat_hold_value(value, site) {
  if (aat_is_null(value)) return 1; # if keeps_types
  if (aat_holding_state[aat_captures + 0] != "ready" || !aat_capture_is_empty()) return 0;
  value = aat_deep_copy(value); # if aat_edit
  aat_holding_state[aat_captures] = "full";
  aat_held_value[aat_captures] = value;
  aat_held_site[aat_captures] = site;
  return 1;
}

function aat_capture_is_empty() { # inline
  return aat_buffered + 0 == aat_capture_mark[aat_captures] + 0;
}

# Ends a capture. Gives the value that it holds if nothing else was printed, and otherwise all its text.
function aat_release_value(    is_alone, is_full, value, site, text) {
  is_alone = aat_capture_is_empty();
  is_full = aat_holding_state[aat_captures] == "full";
  if (is_full) {
    value = aat_held_value[aat_captures];
    site = aat_held_site[aat_captures];
    delete aat_held_value[aat_captures];
  }
  text = aat_release();
  if (is_alone && !is_full) return aat_null(); # if keeps_types
  if (!is_full) return aat_string(text);
  return is_alone ? value : aat_string(aat_text(aat_finalize(value, site), site) text);
}

# Adds line ends to text, until it ends in at least as many as are `wanted`.
function aat_with_line_ends(value, wanted, line_end,    text, had) {
  if (!aat_py_is_text(value)) return value;
  text = aat_text(value);
  while (had < wanted && had < length(text) && substr(text, length(text) - had, 1) == "\n") had++;
  return had == wanted ? value : aat_string(text aat_repeat(line_end, wanted - had));
}

# A variable as a template may change it. `copies` has those that were made already, by name.
function aat_own_copy(value, name, copies) {
  if (!aat_is_collection(value)) return value;
  if (!aat_py_has_key(copies, name)) aat_store(copies, name, aat_deep_copy(value));
  return aat_at(copies, name);
}

# Jinja's own undefined, from an `if` without an `else`, is none of Ansible's.
function aat_py_is_present(value) {
  return !aat_py_is_strictly_undefined(value);
}

# A version that renders a variable whole also minds every undefined value in what `combine` is given.
function aat_check_combined(maps, site,    open, done, depth, item) {
  open[++depth] = maps; # unless renders_items_alone
  while (depth) {
    if (done[depth] == aat_size(open[depth])) {
      done[depth--] = 0;
      continue;
    }
    item = aat_need(aat_item(open[depth], ++done[depth]), site);
    if (!aat_is_collection(item)) continue;
    depth = aat_deeper(depth, site);
    open[depth] = item;
  }
}
