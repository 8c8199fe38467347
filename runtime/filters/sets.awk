# Lists as sets, which keep their order.

# The items that `other` has, or lacks. With `once`, each comes only once.
function aat_keep_by(value, other, wanted, once,    is_text, known, seen, size, item, key, mark, i) {
  if (!(is_text = other !~ /^\001[lmu]/))
    for (i = aat_size(other = aat_sequence(other)); i > 0; i--) known[aat_member_key(aat_item(other, i))] = 1;
  size = aat_size(value = aat_sequence(value));
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    key = aat_member_key(item = aat_item(value, i));
    if ((is_text ? aat_contains(other, item) : key in known) == wanted && !(once && seen[key]++)) aat_stack[++aat_top] = item;
  }
  return aat_list(mark);
}

# A word is no number in any dialect, and so is its own identity.
function aat_member_key(item) {
  return item ~ /^[A-Za-z]/ ? "=" item : item ~ /^\001s[A-Za-z]/ ? "=" substr(item, 3) : ":" aat_identity(item);
}

# `which` is the filter's name.
function aat_set_filter(left, right, which, site) {
  aat_last_site = site; # if python
  if (aat_is_hashable(left) && aat_is_hashable(right)) aat_fail(site " would give a set, which has no order; add | list"); # if python
  if (which == "intersect" || which == "difference") return aat_keep_by(left, right, which == "intersect", 1);
  if (!aat_is_row(left) || !aat_is_row(right)) aat_fail(site " needs two lists");
  return aat_keep_by(aat_chain(left, right), which == "union" ? aat_list(aat_top) : aat_keep_by(left, right, 1, 1), 0, 1);
}

function aat_is_hashable(value) {
  return value ~ /^\001l/ ? aat_keys(value) ~ /tuple|range|group/ : value !~ /^\001m/;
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
