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
function aat_key_text(key, site,    text) { # if python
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
  return aat_py_tuple_key(key, site);
}

function aat_py_tuple_key(key, site,    text, open, done, depth) {
  while (1) {
    if (aat_py_type(key) ~ /tuple|range/) {
      depth = aat_deeper(depth, site);
      open[depth] = key;
      done[depth] = 0;
      text = text aat_key_mark("(");
    } else text = text aat_key_mark(",") aat_key_text(key, site);
    for (; depth && done[depth] == aat_size(open[depth]); depth--) text = text aat_key_mark(")");
    if (!depth) return text;
    key = aat_item(open[depth], ++done[depth]);
  }
}

# Passes a value on, or stops the run if it cannot be a key.
function aat_py_key(key, site) {
  aat_key_text(key, site);
  return key;
}

# Text that equal values share. Ansible's set filters also take lists and dicts, whose keys may come in any order.
function aat_identity(value) { # if python
  return aat_is_collection(value) ? aat_py_deep_identity(value) : aat_key_text(value);
}

# The identities of the items of each open collection lie on the stack, above its mark.
function aat_py_deep_identity(value,    open, marks, depth) {
  while (1) {
    if (aat_is_collection(value)) {
      depth = aat_deeper(depth, "");
      open[depth] = value;
      marks[depth] = aat_top + 0;
    } else aat_push(aat_key_text(value));
    for (; depth && aat_top - marks[depth] == aat_size(open[depth]); depth--)
      aat_push(aat_py_close_identity(open[depth], marks[depth]));
    if (!depth) return aat_stack[aat_top--];
    value = aat_item(open[depth], aat_top - marks[depth] + 1);
  }
}

function aat_py_close_identity(collection, mark,    size, parts, order, sorted, i) {
  size = aat_size(collection);
  split("", parts);
  for (i = 1; i <= size; i++) {
    parts[i] = "=" (aat_is_map(collection) ? aat_key_text(aat_key(collection, i)) aat_key_mark(":") : "") \
      aat_stack[mark + i];
  }
  aat_top = mark;
  split("", order);
  split("", sorted);
  if (aat_is_map(collection)) aat_order(parts, size, order, 0);
  for (i = 1; i <= size; i++) sorted[i] = parts[i in order ? order[i] : i];
  return aat_key_mark(aat_py_type(collection)) aat_concat(sorted, 1, size, aat_key_mark(",")) aat_key_mark(")");
}
