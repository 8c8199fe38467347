# Making Python's dicts, and the text under which they file a key.
#
# This file owns no globals.

# Two calls of aat_push, for the price of one.
function aat_py_push_entry(key, value) {
  aat_stack[++aat_top] = key;
  aat_stack[++aat_top] = value;
}

# dict(source), where that is a dict or holds pairs.
function aat_py_dict(source, site,    pair, mark, i) {
  if (aat_is_map(source)) return aat_copy(source);
  if (!aat_defined(source)) aat_py_undefined(source, site);
  source = aat_sequence(source, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(source); i++) {
    pair = aat_py_unpack(aat_item(source, i), 2, site);
    aat_py_push_entry(aat_item(pair, 1), aat_item(pair, 2));
  }
  return aat_map(mark, aat_new_keys(mark));
}

function aat_py_fromkeys(dict, keys, value, site,    mark, i) {
  keys = aat_sequence(keys, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(keys); i++) aat_py_push_entry(aat_item(keys, i), value);
  return aat_map(mark, aat_new_keys(mark));
}

# The entries of two dicts, as a new one.
function aat_py_merge(under, over, site,    mark, i) {
  if (!aat_is_map(over)) aat_py_refuse(over, "a dict", site);
  mark = aat_top;
  for (i = 1; i <= aat_size(under); i++) aat_py_push_entry(aat_key(under, i), aat_item(under, i));
  for (i = 1; i <= aat_size(over); i++) aat_py_push_entry(aat_key(over, i), aat_item(over, i));
  return aat_map(mark, aat_new_keys(mark));
}

# 1, 1.0 and True are one key, and "1" is another.
function aat_key_text(key, site,    text, i) { # if python
  if (aat_is_date(key)) return aat_as_moment(key); # if has_dates or aat_datetime
  if (aat_py_is_text(key)) return aat_text(key);
  if (aat_py_is_number(key)) {
    text = aat_is_boolean(key) ? (key == aat_true()) "" : aat_text(key);
    sub(/[.]0$/, "", text);
    return aat_key_mark("#") (text == "-0" ? "0" : text);
  }
  if (aat_py_type(key) !~ /tuple|range/) {
    if (aat_is_collection(key)) aat_py_fail(site, "takes a " aat_py_type(key) " for a key");
    return aat_defined(aat_need(key, site)) ? key : aat_key_mark("u");
  }
  for (i = 1; i <= aat_size(key); i++) text = text aat_key_mark(",") aat_key_text(aat_item(key, i), site);
  return aat_key_mark("(") text aat_key_mark(")");
}

# Passes a value on, or stops the run if it cannot be a key.
function aat_py_key(key, site) {
  aat_key_text(key, site);
  return key;
}

# Text that equal values share. Ansible's set filters also take lists and dicts, whose keys may come in any order.
function aat_identity(value,    parts, order, sorted, i) { # if python
  if (!aat_is_collection(value)) return aat_key_text(value);
  for (i = 1; i <= aat_size(value); i++) {
    parts[i] = "=" (aat_is_map(value) ? aat_key_text(aat_key(value, i)) aat_key_mark(":") : "") \
      aat_identity(aat_item(value, i));
  }
  split("", order);
  if (aat_is_map(value)) aat_order(parts, aat_size(value), order, 0);
  for (i = 1; i <= aat_size(value); i++) sorted[i] = parts[i in order ? order[i] : i];
  return aat_key_mark(aat_py_type(value)) aat_concat(sorted, 1, aat_size(value), aat_key_mark(",")) aat_key_mark(")");
}
