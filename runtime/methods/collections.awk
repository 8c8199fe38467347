# The methods of Python's list and dict. Those that change one give null.
#
# This file owns no globals.

# Stops the run unless the receiver is of the `kind` "map" or "list". A list must be one that can be changed.
function aat_receiver(value, kind, site) {
  if (kind == "map" ? aat_is_map(value) : aat_py_is_plain_list(value)) return value;
  aat_py_refuse(value, kind == "map" ? "a dict" : "a list", site); # if python
  aat_fail(site " needs a " kind ", but got " aat_describe(value)); # unless python
  return kind == "map" ? aat_map(aat_top) : aat_list(aat_top);
}

# The same for a method that both have.
function aat_either_receiver(value, site) { # inline
  return aat_receiver(value, aat_is_map(value) ? "map" : "list", site);
}

function aat_get(map, key, fallback, site) {
  return aat_contains(aat_receiver(map, "map", site), key) ? aat_find(map, key) : fallback;
}

# `view` is "dict_keys", "dict_values" or "dict_items".
function aat_view(map, view, site,    size, mark, i) {
  map = aat_receiver(map, "map", site);
  size = aat_size(map);
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    if (view != "dict_values") aat_push(aat_key(map, i));
    if (view != "dict_keys") aat_push(aat_item(map, i));
    if (view == "dict_items") aat_push(aat_tuple(aat_list(aat_top - 2)));
  }
  return aat_list(mark); # if prefers_lists
  return aat_list(mark); # unless python
  return aat_py_view(aat_list(mark), map, view); # if python
}

function aat_copy_method(value, site) {
  return aat_copy(aat_either_receiver(value, site));
}

function aat_clear(value, site) {
  value = aat_either_receiver(value, site);
  while (aat_size(value)) {
    if (aat_is_map(value)) aat_remove_key(value, aat_key(value, aat_size(value)));
    else aat_remove_item(value, aat_size(value));
  }
  return aat_null();
}

# `other` is a map, or holds pairs.
function aat_update_method(map, other, named, site,    i) {
  map = aat_receiver(map, "map", site);
  if (aat_is_map(other)) aat_update(map, other);
  else {
    if (!aat_defined(other)) aat_receiver(other, "map", site);
    other = aat_sequence(other);
    for (i = 1; i <= aat_size(other); i++)
      aat_store(map, aat_unpack(other, i, 1, 2, site), aat_unpack(other, i, 2, 2, site));
  }
  aat_update(map, named);
  return aat_null();
}

function aat_setdefault(map, key, fallback, site) {
  if (!aat_contains(aat_receiver(map, "map", site), key)) aat_store(map, key, fallback);
  return aat_find(map, key);
}

function aat_py_setitem(value, key, item, site) {
  if (aat_is_map(value)) aat_store(value, key, item);
  else {
    value = aat_receiver(value, "list", site);
    key = aat_py_to_int(key, site);
    if (!aat_defined(aat_py_item(value, key, site))) aat_py_fail(site, "finds no item there");
    else aat_set_item(value, aat_py_position(key, aat_size(value)), item);
  }
  return aat_null();
}

# `given` is the count of arguments.
function aat_pop(value, given, key, fallback, site) {
  if (aat_is_map(value)) {
    if (given && aat_contains(value, key)) return aat_remove_key(value, key);
    if (given < 2) aat_fail(site " does not find that key");
    return fallback;
  }
  value = aat_receiver(value, "list", site);
  key = given ? aat_position_number(key, site) : -1;
  if (given > 1 || key >= aat_size(value) || key < -aat_size(value)) aat_fail(site " finds no item there");
  return aat_remove_item(value, aat_py_position(key, aat_size(value)));
}

function aat_popitem(map, site,    key) {
  if (!aat_size(aat_receiver(map, "map", site))) aat_fail(site " finds no key");
  key = aat_key(map, aat_size(map));
  return aat_tuple(aat_list_of(2, key, aat_remove_key(map, key)));
}

function aat_append_method(list, item, site) {
  aat_append(aat_receiver(list, "list", site), item);
  return aat_null();
}

function aat_extend_method(list, more, site) {
  aat_extend(aat_receiver(list, "list", site), aat_sequence(more));
  return aat_null();
}

function aat_insert(list, position, item, site,    i) {
  list = aat_receiver(list, "list", site);
  position = aat_bound_of(position, aat_size(list), 0, site);
  aat_append(list, item);
  for (i = aat_size(list); i > position + 1; i--) aat_set_item(list, i, aat_item(list, i - 1));
  aat_set_item(list, i, item);
  return aat_null();
}

function aat_remove(list, item, site) {
  aat_remove_item(aat_receiver(list, "list", site), aat_index_method(list, item, aat_null(), aat_null(), site) + 1);
  return aat_null();
}

function aat_index_method(value, item, start, stop, site,    i) {
  if (!aat_is_list(value))
    return aat_find_text(aat_need_text(value, site), aat_need_text(item, site), start, stop, 0, 1, site);
  stop = aat_bound_of(stop, aat_size(value), aat_size(value), site);
  start = aat_bound_of(start, aat_size(value), 0, site);
  for (i = start; i < stop; i++) if (aat_equal(aat_item(value, i + 1), item)) return i;
  aat_fail(site " does not find that item");
}

function aat_count_method(value, item, start, stop, site,    count, i) {
  if (!aat_is_list(value))
    return aat_count_text(aat_need_text(value, site), aat_need_text(item, site), start, stop, site);
  for (i = aat_size(value); i > 0; i--) count += aat_equal(aat_item(value, i), item);
  return count + 0;
}

function aat_sort_method(list, descending, site) {
  return aat_overwrite(list, aat_sort(aat_receiver(list, "list", site), descending, 1, "", site));
}

function aat_reverse_method(list, site) {
  return aat_overwrite(list, aat_reverse(aat_receiver(list, "list", site)));
}

function aat_overwrite(list, items,    i) {
  for (i = aat_size(items); i > 0; i--) aat_set_item(list, i, aat_item(items, i));
  return aat_null();
}
