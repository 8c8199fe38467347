# Filters that compare items with each other. Unless told otherwise they ignore case, as Jinja does.

function aat_sort_key(item, attribute, keep_case, site) {
  item = aat_attribute(item, attribute, site);
  return keep_case || aat_rank(item) != 2 ? item : aat_string(aat_lower(aat_text(item)));
}

# Several attributes are sorted by from the last to the first, which works because the sort is stable.
function aat_sort(value, descending, keep_case, attributes, site,    list, names, count, keys, order, mark, i) {
  list = aat_sequence(value);
  split("", names);
  split("", order);
  for (count = aat_split(attributes, ",", names); count > 0; count--) {
    for (i = aat_size(list); i > 0; i--) keys[i] = aat_sort_key(aat_item(list, i), names[count], keep_case, site);
    aat_order(keys, aat_size(list), order, descending);
    mark = aat_top;
    for (i = 1; i <= aat_size(list); i++) aat_push(aat_item(list, order[i]));
    list = aat_list(mark);
  }
  return list;
}

function aat_dictsort(map, keep_case, by, descending, site) {
  if (by != "key" && by != "value") aat_fail(site " sorts by key or value, not " by);
  return aat_sort(aat_items(map, site), descending, keep_case, by == "key" ? "0" : "1", site);
}

function aat_min(value, keep_case, attribute, site) {
  return aat_extreme(aat_sequence(value), -1, keep_case, attribute, site);
}

function aat_max(value, keep_case, attribute, site) {
  return aat_extreme(aat_sequence(value), 1, keep_case, attribute, site);
}

function aat_extreme(list, direction, keep_case, attribute, site,    best, best_key, key, i) {
  for (i = 1; i <= aat_size(list); i++) {
    key = aat_sort_key(aat_item(list, i), attribute, keep_case, site);
    if (i == 1 || aat_compare(key, best_key) * direction > 0) {
      best = i - 1;
      best_key = key;
    }
  }
  return aat_at(list, best + 0);
}

function aat_unique(value, keep_case, attribute, site,    list, key, seen, mark, i) {
  list = aat_sequence(value);
  mark = aat_top;
  for (i = 1; i <= aat_size(list); i++) {
    key = aat_sort_key(aat_item(list, i), attribute, keep_case, site);
    key = aat_identity(key);
    if (!seen[key]++) aat_push(aat_item(list, i));
  }
  return aat_list(mark);
}

function aat_groupby(value, attribute, fallback, keep_case, site,    list, labels, size, keys, order, mark, group, first, i) {
  list = aat_sequence(value);
  labels = aat_pluck(list, attribute, fallback, site);
  for (i = size = aat_size(list); i > 0; i--) keys[i] = aat_sort_key(aat_item(labels, i), "", keep_case);
  split("", order);
  aat_order(keys, size, order, 0);
  mark = aat_top;
  for (i = 1; i <= size; ) {
    group = aat_top;
    for (first = order[i]; i <= size && aat_compare(keys[order[i]], keys[first]) == 0; i++) aat_push(aat_item(list, order[i]));
    group = aat_list(group);
    aat_push(aat_list_of(2, aat_item(labels, first), group));
  }
  return aat_list(mark);
}
