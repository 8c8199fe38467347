# Python's ==, < and `in`. An order is a number that is negative, 0 or positive.
#
# This file owns no globals.

function aat_py_order(left, right) { # inline
  return (left > right) - (left < right);
}

# With `is_shallow`, two collections need only have the same type and size.
function aat_equal(left, right, site, is_shallow,    type) { # if python
  if (!aat_is_tagged(left) && !aat_is_tagged(right))
    return left == right && aat_compares_as_number(left) == aat_compares_as_number(right);
  if (aat_py_is_number(left) && aat_py_is_number(right)) return aat_py_compare_numbers(left, right, site) == 0;
  left = aat_need(left, site); # if strict
  right = aat_need(right, site); # if strict
  type = aat_py_type(left);
  if (type != aat_py_type(right)) return 0;
  if (aat_is_date(left) || aat_is_date(right)) { # if has_dates or aat_datetime
    return aat_as_moment(left) == aat_as_moment(right);
  }
  if (type == "str") return aat_text(left) == aat_text(right);
  if (left == right || type == "undefined") return 1;
  if (!aat_is_collection(left) || type ~ /generator|values/) return 0;
  if (aat_size(aat_py_current(left)) != aat_size(aat_py_current(right))) return 0; # if aat_py_watch
  if (aat_size(left) != aat_size(right)) return 0; # unless aat_py_watch
  return is_shallow || aat_py_equal_items(left, right, site);
}

# At each depth it has a pair of collections of one size, and the count of their items that are `done`.
function aat_py_equal_items(left, right, site,    lefts, rights, done, depth) {
  while (1) {
    if (aat_is_collection(left) && left != right) {
      left = aat_py_current(left); # if aat_py_watch
      right = aat_py_current(right); # if aat_py_watch
      depth = aat_deeper(depth, site);
      lefts[depth] = left;
      rights[depth] = right;
      done[depth] = 0;
    }
    while (depth && done[depth] == aat_size(lefts[depth])) depth--;
    if (!depth) return 1;
    left = aat_item(lefts[depth], ++done[depth]);
    right = aat_py_counterpart(lefts[depth], done[depth], rights[depth]);
    if (right == aat_gap_mark() || !aat_equal(left, right, site, 1)) return 0;
  }
}

# The item of `right` that must equal the one at a position of `left`, or a gap. Dicts and their views have no order.
function aat_py_counterpart(left, position, right,    key, is_pair, i) {
  if (aat_is_map(left)) {
    key = aat_key_text(aat_key(left, position));
    return aat_py_has_key(right, key) ? aat_at(right, key) : aat_gap_mark();
  }
  if (aat_list_type(left) ~ /^dict_/) { # if aat_view
    is_pair = aat_list_type(left) == "dict_items";
    key = aat_py_key_in_view(left, position, is_pair);
    for (i = aat_size(right); i > 0; i--) if (aat_py_key_in_view(right, i, is_pair) == key) return aat_item(right, i);
    return aat_gap_mark();
  }
  return aat_item(right, position);
}

function aat_py_key_in_view(view, position, is_pair) {
  return aat_key_text(is_pair ? aat_item(aat_item(view, position), 1) : aat_item(view, position));
}

# value == "text"
function aat_py_equals_text(value, text, site) {
  if (!aat_is_tagged(value)) return value == text && !aat_compares_as_number(value);
  aat_need(value, site); # if strict
  return aat_py_is_string(value) && aat_text(value) == text;
}

function aat_py_compare_numbers(left, right, site) {
  if (aat_py_is_short(left) && aat_py_is_short(right) || aat_py_has_float(left, right)) {
    left = aat_to_number(left, site);
    right = aat_to_number(right, site);
    return aat_py_order(left, right);
  }
  return aat_py_compare_digits(left, right);
}

# The order of two ints, of which one is too long for awk's numbers. Beside that, any digit will do for a bool.
function aat_py_compare_digits(left, right,    sign) {
  sign = aat_py_is_negative(left) ? -1 : 1;
  if (aat_py_is_negative(left) != aat_py_is_negative(right)) return sign;
  left = aat_is_boolean(left) ? "1" : aat_text(left);
  right = aat_is_boolean(right) ? "1" : aat_text(right);
  return sign * (length(left) != length(right) ? length(left) - length(right) : aat_py_order(left, right));
}

function aat_compare(left, right, site,    type) { # if python
  if (aat_py_is_number(left) && aat_py_is_number(right)) return aat_py_compare_numbers(left, right, site);
  type = aat_py_type(left);
  if (type != aat_py_type(right) || type !~ /^(str|list|tuple)$/) {
    # A sort, which has no site, asks for an order only where two keys differ.
    if (site == "" && aat_equal(left, right)) return 0;
    if (aat_defined(left) && aat_defined(right))
      aat_py_fail(site, "cannot put " type " and " aat_py_type(right) " in order");
    aat_py_undefined(aat_defined(left) ? right : left, site);
    return 0;
  }
  if (type == "str") {
    left = aat_as_moment(left); # if has_dates or aat_datetime
    right = aat_as_moment(right); # if has_dates or aat_datetime
    left = aat_text(left);
    right = aat_text(right);
    return aat_py_order(left, right);
  }
  return aat_compare_lists(left, right, site);
}

function aat_are_ordered_by_items(left, right) { # if python
  if (!aat_is_list(left) || !aat_is_list(right)) return 0;
  return aat_py_type(left) ~ /^(list|tuple)$/ && aat_py_type(left) == aat_py_type(right);
}

# Sorting has a quick way for numbers and for text. All else goes to aat_compare.
function aat_rank(value) { # if python
  if (aat_py_is_number(value)) return aat_number_rank();
  return aat_py_is_string(value) ? aat_text_rank() : aat_list_rank();
}

# `needle in value`
function aat_contains(value, needle, site,    size, i) { # if python
  if (aat_is_map(value)) return aat_py_has_key(value, aat_key_text(needle, site));
  if (aat_py_is_text(value)) {
    needle = aat_need_text(needle, site);
    return needle == "" || index(aat_text(value), needle) > 0;
  }
  value = aat_sequence(value, site, 1);
  if (!aat_is_tagged(needle)) {
    for (i = aat_next_like(value, needle, 0); i; i = aat_next_like(value, needle, i))
      if (aat_equal(aat_item(value, i), needle, site)) return 1;
    return 0;
  }
  size = aat_size(value);
  for (i = 1; i <= size; i++) if (aat_equal(aat_item(value, i), needle, site)) return 1;
  return 0;
}
