# Lists as sets, which keep their order.
#
# This file owns no globals.

# The items that `other` has, or lacks. With `once`, each comes only once.
function aat_keep_by(value, other, wanted, once,    is_text, known, seen, size, item, key, is_there, mark, i) {
  is_text = !aat_is_collection_or_undefined(other);
  if (!is_text) {
    other = aat_sequence(other);
    for (i = aat_size(other); i > 0; i--) known[aat_member_key(aat_item(other, i))] = 1;
  }
  value = aat_sequence(value);
  size = aat_size(value);
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    item = aat_item(value, i);
    key = aat_member_key(item);
    is_there = is_text ? aat_contains(other, item) : key in known;
    if (is_there == wanted && !(once && seen[key]++)) aat_stack[++aat_top] = item;
  }
  return aat_list(mark);
}

# A word is no number in any dialect, and so is its own identity.
function aat_member_key(item) {
  if (aat_opens_word(item)) return "=" item;
  return aat_is_markup_word(item) ? "=" aat_markup_text(item) : ":" aat_identity(item);
}

# `which` is the filter's name.
function aat_set_filter(left, right, which, site,    unwanted) {
  aat_last_site = site; # if python
  left = aat_copy(aat_sequence(left, site)); # if makes_sets
  right = aat_copy(aat_sequence(right, site)); # if makes_sets
  if (aat_is_hashable(left) && aat_is_hashable(right)) { # if python
    aat_fail(site " would give a set, which has no order; add | list");
  }
  if (which == "intersect" || which == "difference") return aat_keep_by(left, right, which == "intersect", 1);
  if (!aat_is_row(left) || !aat_is_row(right)) aat_fail(site " needs two lists");
  unwanted = which == "union" ? aat_list(aat_top) : aat_keep_by(left, right, 1, 1);
  return aat_keep_by(aat_chain(left, right), unwanted, 0, 1);
}

function aat_is_hashable(value) {
  return aat_is_list(value) ? aat_list_type(value) ~ /tuple|range|group/ : !aat_is_map(value);
}

function aat_is_subset(value, other, is_reversed, site) {
  aat_last_site = site; # if python
  if (is_reversed) return aat_is_subset(other, value, 0, site);
  return !aat_size(aat_keep_by(value, aat_sequence(other), 0, 0));
}

function aat_holds(value, item, site) {
  aat_last_site = site; # if python
  return aat_contains(value, item);
}
