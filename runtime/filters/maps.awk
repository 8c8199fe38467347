# Filters for maps.

function aat_items(map, site,    mark, i) {
  if (aat_tag(map) != "m" && map != "\001n") aat_fail(site " needs a map, but got " aat_describe(map));
  mark = aat_top;
  for (i = 1; map != "\001n" && i <= aat_size(map); i++) aat_push(aat_list_of(2, aat_key(map, i), aat_item(map, i)));
  return aat_list(mark);
}

function aat_py_pairs(map, site,    mark, i) {
  if (map !~ /^\001[mu]/) aat_py_refuse(map, "a dict", site);
  mark = aat_top;
  for (i = 1; aat_defined(map) && i <= aat_size(map); i++) aat_push(aat_tuple(aat_list_of(2, aat_key(map, i), aat_item(map, i))));
  return aat_list(mark);
}

# The attr filter, which never looks at keys.
function aat_py_attr(value, name, site) {
  return value ~ /^\001m/ && !aat_py_has_method(value, name) ? "\001u:" name : aat_py_member(value, name, site);
}

function aat_dict2items(map, key_name, value_name, site,    size, mark, i) {
  size = aat_size(map = aat_receiver(map, "m", site));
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

function aat_items2dict(list, key_name, value_name, site,    item, mark, i) {
  aat_last_site = site; # if python
  list = aat_need_list(list, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(list); i++) {
    item = aat_receiver(aat_item(list, i), "m", site);
    aat_push(aat_find(item, key_name));
    aat_push(aat_find(item, value_name));
    if (!aat_defined(aat_stack[aat_top - 1]) || !aat_defined(aat_stack[aat_top]))
      aat_fail(site " needs each item to have " aat_shown_at(aat_text(key_name) " and " aat_text(value_name), site));
  }
  return aat_map(mark, aat_new_keys(mark));
}

function aat_rekey_on_member(value, key, duplicates, site,    item, name, seen, mark, i) {
  aat_last_site = site; # if python
  if (value !~ /^\001m/) value = aat_need_list(value, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    name = aat_find(item = aat_receiver(aat_item(value, i), "m", site), key);
    if (!aat_defined(name)) aat_fail(site " needs each item to have " aat_shown_at(aat_text(key), site));
    if (seen[aat_key_text(name)]++ && duplicates != "overwrite") aat_fail(site " has " aat_shown(aat_text(name)) " twice");
    aat_push(name);
    aat_push(item);
  }
  return aat_map(mark, aat_new_keys(mark));
}

function aat_combine(maps, is_deep, lists, site,    result, i) {
  aat_last_site = site; # if python
  if (lists != "replace" && lists !~ /^(keep|(ap|pre)pend(_rp)?)$/)
    aat_fail(site " takes a list_merge of replace, keep, append, prepend, append_rp or prepend_rp");
  if (aat_size(maps) != 2 || aat_item(maps, 1) !~ /^\001m/ || aat_item(maps, 2) !~ /^\001m/) maps = aat_flatten(maps, 1, 1, site);
  if (!(i = aat_size(maps))) return aat_map(aat_top);
  for (result = aat_item(maps, i); --i; )
    result = aat_combine_two(aat_receiver(aat_item(maps, i), "m", site), aat_receiver(result, "m", site), is_deep, lists, site, 1);
  return result;
}

# Of two maps that are equal, the second counts alone: it keeps its order, and its lists are not doubled.
function aat_combine_two(under, over, is_deep, lists, site, depth,    size, old, new, mark, i) {
  size = aat_size(under);
  if (size && size == aat_size(over) && aat_contains(over, aat_key(under, 1)) && aat_equal(under, over)) return aat_copy(over);
  if (depth > 50) aat_fail(site " is nested more than 50 deep");
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    aat_push(aat_key(under, i));
    aat_push(aat_item(under, i));
  }
  size = aat_size(over);
  for (i = 1; i <= size; i++) {
    if ((new = aat_item(over, i)) ~ /^\001[lm]/) old = aat_find(under, aat_key(over, i));
    if (new ~ /^\001m/ && old ~ /^\001m/ && is_deep) new = aat_combine_two(old, new, is_deep, lists, site, depth + 1);
    else if (new ~ /^\001l/ && old ~ /^\001l/ && lists != "replace" && aat_keys(old) aat_keys(new) == "") {
      if (lists ~ /_rp/) old = aat_keep_by(old, new, 0, 0);
      new = lists == "keep" ? old : lists ~ /^append/ ? aat_chain(old, new) : aat_chain(new, old);
    }
    aat_push(aat_key(over, i));
    aat_push(new);
  }
  return aat_map(mark);
}

# `path` is a list of keys, or has dots between them.
function aat_subelements(value, path, skips_missing, site,    inner, mark, i, j) {
  value = value ~ /^\001m/ ? value : aat_need_list(value, site);
  if (path !~ /^\001l/) path = aat_split_path(aat_need_text(path, site));
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    inner = aat_item(value, i);
    for (j = 1; j <= aat_size(path) && aat_defined(inner); j++) inner = aat_find(aat_receiver(inner, "m", site), aat_item(path, j));
    if (!aat_defined(inner) && skips_missing) continue;
    if (inner !~ /^\001l/) aat_fail(site " needs each item to have a list under that key");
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

function aat_extract(key, value, more, site,    i) {
  value = aat_extract_one(value, key, site);
  if (more !~ /^\001l/) return more == "\001n" ? value : aat_extract_one(value, more, site);
  for (i = 1; i <= aat_size(more); i++) value = aat_extract_one(value, aat_item(more, i), site);
  return value;
}

function aat_extract_one(value, key, site) {
  return aat_py_item(value, key, site); # if python
  return aat_at(value, aat_text(key)); # unless python
}
