# Filters for maps, most of them Ansible's.
#
# This file owns no globals.

# Null has no items.
function aat_items(map, site,    size, mark, i) {
  if (aat_is_map(map)) size = aat_size(map);
  else if (!aat_is_null(map)) aat_fail(site " needs a map, but got " aat_describe(map));
  mark = aat_top;
  for (i = 1; i <= size; i++) aat_push(aat_pair_at(map, i));
  return aat_list(mark);
}

# In Jinja, undefined has none.
function aat_py_pairs(map, site,    size, mark, i) {
  if (aat_is_map(map)) size = aat_size(map);
  else if (aat_defined(map)) aat_py_refuse(map, "a dict", site);
  mark = aat_top;
  for (i = 1; i <= size; i++) aat_push(aat_tuple(aat_pair_at(map, i)));
  return aat_list(mark);
}

# A list of a key and its value.
function aat_pair_at(map, position) { # inline
  return aat_list_of(2, aat_key(map, position), aat_item(map, position));
}

# The attr filter, which never looks at keys.
function aat_py_attr(value, name, site) {
  if (aat_is_map(value) && !aat_py_has_method(value, name)) return aat_missing(name);
  return aat_py_member(value, name, site);
}

function aat_dict2items(map, key_name, value_name, site,    size, mark, i) {
  map = aat_receiver(map, "map", site);
  size = aat_size(map);
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    aat_stack[++aat_top] = key_name;
    aat_push(aat_key(map, i));
    aat_stack[++aat_top] = value_name;
    aat_push(aat_item(map, i));
    aat_push(aat_map(aat_top - 4));
  }
  return aat_list(mark);
}

function aat_items2dict(list, key_name, value_name, site,    item, key, value, mark, i) {
  aat_last_site = site; # if python
  list = aat_need_list(list, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(list); i++) {
    item = aat_receiver(aat_item(list, i), "map", site);
    key = aat_find(item, key_name);
    value = aat_find(item, value_name);
    if (!aat_defined(key) || !aat_defined(value))
      aat_fail(site " needs each item to have " aat_shown_at(aat_text(key_name) " and " aat_text(value_name), site));
    aat_push(key);
    aat_push(value);
  }
  return aat_map(mark, aat_new_keys(mark));
}

function aat_rekey_on_member(value, key, duplicates, site,    item, name, seen, mark, i) {
  aat_last_site = site; # if python
  if (!aat_is_map(value)) value = aat_need_list(value, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    item = aat_receiver(aat_item(value, i), "map", site);
    name = aat_find(item, key);
    if (!aat_defined(name)) aat_fail(site " needs each item to have " aat_shown_at(aat_text(key), site));
    if (seen[aat_key_text(name)]++ && duplicates != "overwrite")
      aat_fail(site " has " aat_shown(aat_text(name)) " twice");
    aat_push(name);
    aat_push(item);
  }
  return aat_map(mark, aat_new_keys(mark));
}

# `lists` is Ansible's list_merge. The maps are combined from the last to the first.
function aat_combine(maps, is_deep, lists, site,    count, under, result, i) {
  aat_check_combined(maps, site); # if ansible
  aat_last_site = site; # if python
  if (lists != "replace" && lists !~ /^(keep|(ap|pre)pend(_rp)?)$/)
    aat_fail(site " takes a list_merge of replace, keep, append, prepend, append_rp or prepend_rp");
  if (aat_size(maps) != 2 || !aat_is_map(aat_item(maps, 1)) || !aat_is_map(aat_item(maps, 2)))
    maps = aat_flatten(maps, 1, 1, site);
  count = aat_size(maps);
  if (!count) return aat_map(aat_top);
  result = aat_item(maps, count);
  for (i = count - 1; i > 0; i--) {
    under = aat_receiver(aat_item(maps, i), "map", site);
    result = aat_combine_two(under, aat_receiver(result, "map", site), is_deep, lists, site);
  }
  return result;
}

# Pairs of inner maps wait on a stack, each with the combined map above it, its position there, and its depth.
function aat_combine_two(under, over, is_deep, lists, site,
    unders, overs, parents, positions, depths, count, depth, is_same, result, map, old, new, i) {
  while (1) {
    # Of two maps that are equal, the second counts alone: it keeps its order, and its lists are not doubled.
    is_same = aat_may_be_same_map(under, over) && aat_equal(under, over);
    map = is_same ? aat_copy(over) : aat_overlay(under, over);
    if (depth) aat_amend_item(parents[count + 1], positions[count + 1], map);
    else result = map;
    for (i = !is_same && (is_deep || lists != "replace") ? aat_size(under) : 0; i > 0; i--) {
      old = aat_item(under, i);
      if (!aat_is_collection(old)) continue;
      new = aat_find(over, aat_key(under, i));
      if (lists != "replace" && aat_is_list(old) && aat_is_list(new))
        aat_amend_item(map, i, aat_combine_lists(old, new, lists));
      if (!is_deep || !aat_is_map(old) || !aat_is_map(new)) continue;
      unders[++count] = old;
      overs[count] = new;
      parents[count] = map;
      positions[count] = i;
      depths[count] = aat_deeper(depth, site);
    }
    if (!count) return result;
    under = unders[count];
    over = overs[count];
    depth = depths[count--];
  }
}

function aat_may_be_same_map(one, other) { # inline
  return aat_size(one) && aat_size(one) == aat_size(other) && aat_contains(other, aat_key(one, 1));
}

# Tuples and their kin are never merged. With _rp, the old list loses what the new one has.
function aat_combine_lists(old, new, how) {
  if (aat_list_type(old) != "" || aat_list_type(new) != "") return new;
  if (how == "keep") return old;
  if (how ~ /_rp/) old = aat_keep_by(old, new, 0, 0);
  return how ~ /^append/ ? aat_chain(old, new) : aat_chain(new, old);
}

# `path` is a list of keys, or has dots between them.
function aat_subelements(value, path, skips_missing, site,    inner, mark, i, j) {
  if (!aat_is_map(value)) value = aat_need_list(value, site);
  if (!aat_is_list(path)) path = aat_split_path(aat_need_text(path, site));
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    inner = aat_item(value, i);
    for (j = 1; j <= aat_size(path) && aat_defined(inner); j++)
      inner = aat_find(aat_receiver(inner, "map", site), aat_item(path, j));
    if (!aat_defined(inner) && skips_missing) continue;
    if (!aat_is_list(inner)) aat_fail(site " needs each item to have a list under that key");
    for (j = 1; j <= aat_size(inner); j++) aat_push(aat_tuple(aat_list_of(2, aat_item(value, i), aat_item(inner, j))));
  }
  return aat_list(mark);
}

function aat_split_path(path,    steps, count, i) {
  split("", steps);
  count = aat_split(path, ".", steps);
  for (i = 1; i <= count; i++) aat_push(aat_string(steps[i]));
  return aat_list(aat_top - count);
}

# `more` is null, one further key, or a list of them.
function aat_extract(key, value, more, site,    i) {
  value = aat_extract_one(value, key, site);
  if (aat_is_null(more)) return value;
  if (!aat_is_list(more)) return aat_extract_one(value, more, site);
  for (i = 1; i <= aat_size(more); i++) value = aat_extract_one(value, aat_item(more, i), site);
  return value;
}

function aat_extract_one(value, key, site) {
  return aat_py_item(value, key, site); # if python
  return aat_at(value, aat_text(key)); # unless python
}
