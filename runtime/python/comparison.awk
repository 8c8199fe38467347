# Python's ==, < and `in`. An order is a number that is negative, 0 or positive.
#
# This file owns no globals.

function aat_py_order(left, right) { # inline
  return (left > right) - (left < right);
}

# The items of collections are compared here too, since mawk's stack holds only about a hundred calls.
function aat_equal(left, right, site,    type, i) { # if python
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
  if (!aat_is_collection(left) || type ~ /generator|values/ || aat_size(left) != aat_size(right)) return 0;
  for (i = 1; i <= aat_size(left); i++) {
    if (type == "dict") {
      if (!aat_contains(right, aat_key(left, i))) return 0;
      if (!aat_equal(aat_item(left, i), aat_find(right, aat_key(left, i)), site)) return 0;
    } else if (type ~ /^dict_/) {
      if (!aat_contains(right, aat_item(left, i))) return 0;
    } else if (!aat_equal(aat_item(left, i), aat_item(right, i), site)) return 0;
  }
  return 1;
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

function aat_compare(left, right, site,    type, i) { # if python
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
  for (i = 1; i <= aat_size(left) && i <= aat_size(right); i++) {
    if (!aat_equal(aat_item(left, i), aat_item(right, i), site))
      return aat_compare(aat_item(left, i), aat_item(right, i), site);
  }
  return aat_size(left) - aat_size(right);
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
