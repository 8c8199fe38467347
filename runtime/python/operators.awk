# The operators that take values of several types.

function aat_py_add(left, right, site,    type, number) {
  if (aat_py_is_text(left)) {
    if (aat_is_safe(left) || aat_is_safe(right)) { # if aat_safe or aat_py_escape
      return aat_safe(aat_py_escape(left) aat_py_escape(aat_py_text_operand(right, site)));
    }
    return aat_string(aat_text(left) aat_need_text(right, site));
  }
  if ((type = aat_py_type(left)) == "list" || type == "tuple") {
    if (aat_py_type(right) != type) return aat_py_refuse(right, "a " type, site);
    return type == "list" ? aat_py_add_lists(left, right) : aat_tuple(aat_chain(left, right));
  }
  number = aat_to_number(left, site) + aat_to_number(right, site);
  if (!aat_py_has_float(left, right)) return aat_integer(number, site);
  return aat_py_signed(number, aat_py_is_negative(left) && aat_py_is_negative(right), site);
}

function aat_py_text_operand(value, site) {
  aat_need_text(value, site);
  return value;
}

# Sharing makes every look into a list a little slower, so it is there only if a list can grow round by round.
function aat_py_add_lists(left, right) {
  return aat_add_lists(left, right); # if aat_store
  return aat_chain(left, right); # unless aat_store
}

function aat_py_multiply(left, right, site,    number) {
  if (!aat_py_is_number(left)) return aat_py_repeat(left, aat_py_to_int(right, site), site);
  if (!aat_py_is_number(right)) return aat_py_repeat(right, aat_py_to_int(left, site), site);
  number = aat_to_number(left, site) * aat_to_number(right, site);
  if (!aat_py_has_float(left, right)) return aat_integer(number, site);
  return aat_py_signed(number, aat_py_is_negative(left) != aat_py_is_negative(right), site);
}

function aat_py_repeat(value, count, site,    type, mark, i) {
  if ((type = aat_py_type(value)) !~ /^(str|list|tuple)$/) return aat_py_refuse(value, "a number, text or a list", site);
  if (type == "str") {
    if (count * length(aat_text(value)) > 5e7) aat_py_fail(site, "would make more than 50 MB of text");
    return aat_is_safe(value) ? "\001s" aat_repeat(aat_text(value), count) : aat_string(aat_repeat(aat_text(value), count));
  }
  if (count * aat_size(value) > 1e6) aat_py_fail(site, "would make more than 1,000,000 items");
  for (mark = aat_top; count > 0 && aat_size(value); count--) for (i = 1; i <= aat_size(value); i++) aat_push(aat_item(value, i));
  return type == "list" ? aat_list(mark) : aat_tuple(aat_list(mark));
}

function aat_equal(left, right, site,    type, i) { # if python
  if (left !~ /^\001/ && right !~ /^\001/) return left == right && aat_compares_as_number(left) == aat_compares_as_number(right);
  if (aat_py_is_number(left) && aat_py_is_number(right)) return aat_py_compare_numbers(left, right, site) == 0;
  left = aat_need(left, site); # if strict
  right = aat_need(right, site); # if strict
  if ((type = aat_py_type(left)) != aat_py_type(right)) return 0;
  if (type == "str") return aat_text(left) == aat_text(right);
  if (left == right || type == "undefined") return 1;
  if (!aat_is_collection(left) || type ~ /generator|values/ || aat_size(left) != aat_size(right)) return 0;
  for (i = 1; i <= aat_size(left); i++)
    if (type == "dict") {
      if (!aat_contains(right, aat_key(left, i)) || !aat_equal(aat_item(left, i), aat_find(right, aat_key(left, i)), site))
        return 0;
    } else if (type ~ /^dict_/ ? !aat_contains(right, aat_item(left, i)) : !aat_equal(aat_item(left, i), aat_item(right, i), site))
      return 0;
  return 1;
}

# value == "text"
function aat_py_equals_text(value, text, site) {
  if (value !~ /^\001/) return value == text && !aat_compares_as_number(value);
  aat_need(value, site); # if strict
  return aat_py_is_text(value) && aat_text(value) == text;
}

# Ints are compared by their digits where awk's numbers cannot tell them apart.
function aat_py_compare_numbers(left, right, site,    a, b) {
  if (length(left) < 18 && length(right) < 18 || aat_py_has_float(left, right)) {
    a = aat_to_number(left, site);
    b = aat_to_number(right, site);
    return (a > b) - (a < b);
  }
  if ((a = aat_py_is_negative(left)) != (b = aat_py_is_negative(right))) return b - a;
  left = left ~ /^\001[tf]/ ? "1" : aat_text(left);
  right = right ~ /^\001[tf]/ ? "1" : aat_text(right);
  return (a ? -1 : 1) * (length(left) != length(right) ? length(left) - length(right) : (left > right) - (left < right));
}

function aat_compare(left, right, site,    type, i) { # if python
  if (aat_py_is_number(left) && aat_py_is_number(right)) return aat_py_compare_numbers(left, right, site);
  if ((type = aat_py_type(left)) != aat_py_type(right) || type !~ /^(str|list|tuple)$/) {
    # A sort, which has no site, asks for an order only where two keys differ.
    if (site == "" && aat_equal(left, right)) return 0;
    if (aat_defined(left) && aat_defined(right)) aat_py_fail(site, "cannot put " type " and " aat_py_type(right) " in order");
    aat_py_undefined(aat_defined(left) ? right : left, site);
    return 0;
  }
  if (type == "str") return (aat_text(left) > aat_text(right)) - (aat_text(left) < aat_text(right));
  for (i = 1; i <= aat_size(left) && i <= aat_size(right); i++)
    if (!aat_equal(aat_item(left, i), aat_item(right, i), site)) return aat_compare(aat_item(left, i), aat_item(right, i), site);
  return aat_size(left) - aat_size(right);
}

# Sorting has a quick way for numbers, 1, and for text, 2. All else goes to aat_compare.
function aat_rank(value) { # if python
  return aat_py_is_number(value) ? 1 : aat_py_is_text(value) ? 2 : 3;
}

# `needle in value`
function aat_contains(value, needle, site,    size, i) { # if python
  if (value ~ /^\001m/) return (aat_keys(value) ":" aat_key_text(needle, site)) in aat_position;
  if (aat_py_is_text(value)) return (needle = aat_need_text(needle, site)) == "" || index(aat_text(value), needle) > 0;
  size = aat_size(value = aat_sequence(value, site, 1));
  for (i = 1; i <= size; i++) if (aat_equal(aat_item(value, i), needle, site)) return 1;
  return 0;
}

# 1, 1.0 and True are one key, and "1" is another.
function aat_key_text(key, site,    text, i) { # if python
  if (aat_py_is_text(key)) return aat_text(key);
  if (aat_py_is_number(key)) {
    key = key ~ /^\001[tf]/ ? (key == "\001t") "" : aat_text(key);
    sub(/[.]0$/, "", key);
    return "\001#" (key == "-0" ? "0" : key);
  }
  if (aat_py_type(key) !~ /tuple|range/) {
    if (aat_is_collection(key)) aat_py_fail(site, "takes a " aat_py_type(key) " for a key");
    return aat_defined(aat_need(key, site)) ? key : "\001u";
  }
  for (i = 1; i <= aat_size(key); i++) text = text "\001," aat_key_text(aat_item(key, i), site);
  return "\001(" text "\001)";
}

function aat_py_key(key, site) {
  aat_key_text(key, site);
  return key;
}

# Ansible's set filters also take lists and dicts, whose keys may come in any order.
function aat_identity(value,    parts, order, sorted, i) { # if python
  if (!aat_is_collection(value)) return aat_key_text(value);
  for (i = 1; i <= aat_size(value); i++)
    parts[i] = "=" (value ~ /^\001m/ ? aat_key_text(aat_key(value, i)) "\001:" : "") aat_identity(aat_item(value, i));
  split("", order);
  if (value ~ /^\001m/) aat_order(parts, aat_size(value), order, 0);
  for (i = 1; i <= aat_size(value); i++) sorted[i] = parts[i in order ? order[i] : i];
  return "\001" aat_py_type(value) aat_concat(sorted, 1, aat_size(value), "\001,") "\001)";
}
