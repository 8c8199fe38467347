# Long text that grows in a namespace, as by `set ns.s = ns.s ~ x`, which must not copy it all each time.
# Until something else reads it, it is a *rope*: a list of the type "rope" that holds the text before, which may be a
# rope too, and the last part. A rope never changes, and only the statement that adds to it sees one.
#
# This file owns no globals.

function aat_py_is_rope(value) { # inline
  return aat_is_list(value) && aat_list_type(value) == "rope";
}

# value.name, but a rope stays one.
function aat_py_growing(value, name, site) {
  if (aat_py_class(value) != "namespace") return aat_py_attribute(value, name, site);
  return aat_at(aat_py_as_map(value), name);
}

function aat_py_is_plain_text(value) { # inline
  return aat_py_is_text(value) && !aat_is_markup(value);
}

function aat_py_can_grow(before, more) {
  if (aat_py_is_rope(before)) return aat_py_is_plain_text(more);
  return length(before) > aat_window_size() && aat_py_is_plain_text(before) && aat_py_is_plain_text(more);
}

# Each addition copies the last part, and the copies stay until the next sweep.
function aat_longest_last_part() { # inline
  return 100;
}

function aat_py_grow(before, more) {
  if (aat_py_is_rope(before) && length(aat_item(before, 2)) < aat_longest_last_part()) {
    more = aat_string(aat_text(aat_item(before, 2)) aat_text(more));
    before = aat_item(before, 1);
  }
  aat_py_push_entry(before, more);
  return aat_set_list_type(aat_list(aat_top - 2), "rope");
}

# The text of a rope, or any other value as it is.
function aat_py_grown(value,    parts, first) {
  if (!aat_py_is_rope(value)) return value;
  for (first = 0; aat_py_is_rope(value); value = aat_item(value, 1)) parts[first--] = aat_text(aat_item(value, 2));
  parts[first] = aat_text(value);
  return aat_string(aat_concat(parts, first, 0));
}

# Turns a field that is a rope into text.
function aat_py_settle(object, name,    value) {
  value = aat_at(aat_py_as_map(object), name);
  if (aat_py_is_rope(value)) aat_py_set_field(object, name, aat_py_grown(value));
}

function aat_py_settle_all(object,    i) {
  for (i = aat_size(object); i > 0; i--) aat_py_settle(object, aat_key_text(aat_key(object, i)));
}
