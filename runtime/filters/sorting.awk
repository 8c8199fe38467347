# Filters that compare items with each other. Unless told otherwise they ignore case, as Jinja does.

function aat_sort_key(item, attribute, keep_case, site) {
  if (attribute == "" && item ~ /^[A-Za-z][ -~]*$/) return keep_case ? item : tolower(item);
  item = aat_attribute(item, attribute, site);
  return keep_case || aat_rank(item) != 2 ? item : aat_string(aat_lower(aat_text(item)));
}

# Several attributes are sorted by from the last to the first, which works because the sort is stable.
function aat_sort(value, descending, keep_case, attributes, site, natural,    list, size, items, names, count, keys, order, mark, i) {
  size = aat_size(list = aat_sequence(value));
  split("", names);
  split("", order);
  for (count = attributes == "" ? 1 : aat_split(attributes, ",", names); count > 0; count--) {
    for (i = size; i > 0; i--) keys[i] = aat_sort_key(items[i] = aat_item(list, i), names[count] "", keep_case, site);
    if (natural) for (i = aat_size(list); i > 0; i--) keys[i] = aat_natural_key(keys[i]); # if aat_sort_naturally
    aat_order(keys, size, order, descending);
    mark = aat_top;
    for (i = 1; i <= size; i++) aat_stack[++aat_top] = items[order[i]];
    list = aat_list(mark);
  }
  return list;
}

function aat_sort_naturally(value, descending, keep_case, attributes, natural, site) {
  return aat_sort(value, descending, keep_case, attributes, site, natural);
}

# Text that sorts as if each run of digits were one number: the run loses its zeros, and gets its length before it.
# A number counts as its text, so that 1.10 comes after 1.9, as versions do. Spelling settles ties.
function aat_natural_key(key,    text, words, runs, count, run, parts, mark, i) {
  if (aat_tag(key) == "l") {
    mark = aat_top;
    for (i = 1; i <= aat_size(key); i++) aat_push(aat_natural_key(aat_item(key, i)));
    return aat_list(mark);
  }
  # Numbers below zero stay numbers, which sort before all text.
  if (aat_is_number(key) && aat_amount(key) < 0) return key;
  count = split(text = aat_text(key), words, /[0-9]+/);
  split("x" text, runs, /[^0-9]+/);
  for (i = 1; i < count; i++) {
    run = runs[i + 1];
    sub(/^0+/, "", run);
    parts[i] = words[i] "\003" sprintf("%07d", length(run)) run;
  }
  return "\003" aat_concat(parts, 1, count - 1) words[count] "\002" text;
}

function aat_dictsort(map, keep_case, by, descending, site) {
  if (by != "key" && by != "value") aat_fail(site " sorts by key or value, not " aat_shown(by));
  return aat_sort(aat_items(map, site), descending, keep_case, by == "key" ? "0" : "1", site);
}

function aat_py_dictsort(map, keep_case, by, descending, site) {
  if (!aat_defined(map)) aat_py_undefined(map, site);
  if (by != "key" && by != "value") aat_py_fail(site, "sorts by key or value");
  return aat_sort(aat_py_pairs(map, site), descending, keep_case, by == "key" ? "0" : "1", site);
}

# A map with its keys in order.
function aat_sort_keys(map,    keys, order, size, is_sorted, mark, i) {
  size = aat_size(map);
  for (i = is_sorted = 1; i <= size; i++) {
    keys[i] = aat_key(map, i);
    is_sorted = is_sorted && keys[i] ~ /^[A-Za-z][ -~]*$/ && (i == 1 || keys[i - 1] "" < keys[i] "");
  }
  if (size < 2 || is_sorted) return map;
  split("", order);
  aat_order(keys, size, order, 0);
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    aat_push(keys[order[i]]);
    aat_push(aat_item(map, order[i]));
  }
  return aat_map(mark);
}

function aat_min(value, keep_case, attribute, site) {
  return aat_extreme(aat_sequence(value), -1, keep_case, attribute, site);
}

function aat_max(value, keep_case, attribute, site) {
  return aat_extreme(aat_sequence(value), 1, keep_case, attribute, site);
}

function aat_extreme(list, direction, keep_case, attribute, site,    size, best, best_key, key, i) {
  size = aat_size(list);
  for (i = 1; i <= size; i++) {
    key = aat_sort_key(aat_item(list, i), attribute, keep_case, site);
    if (i == 1 || (key ~ /^[A-Za-z]/ && best_key ~ /^[A-Za-z]/ ? (direction > 0 ? key > best_key : key < best_key) : \
        aat_compare(key, best_key) * direction > 0)) {
      best = i;
      best_key = key;
    }
  }
  return best ? aat_item(list, best) : aat_at(list, 0);
}

function aat_unique(value, keep_case, attribute, site,    list, size, item, key, seen, mark, i) {
  size = aat_size(list = aat_sequence(value));
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    key = aat_sort_key(item = aat_item(list, i), attribute, keep_case, site);
    if (key ~ /^\001s[A-Za-z]/) key = substr(key, 3);
    if (!seen[key ~ /^[A-Za-z]/ ? key : "=" aat_identity(key)]++) aat_stack[++aat_top] = item;
  }
  return aat_list(mark);
}

# Ansible's unique, which also takes lists and dicts as items, and then minds case.
function aat_unique_of_any(value, keeps_case, attribute, site,    i) {
  value = aat_sequence(value, site);
  for (i = attribute == "" ? aat_size(value) : 0; i > 0 && aat_is_hashable(aat_item(value, i)); i--) continue;
  if (i && keeps_case == "\001f") aat_fail(site " cannot ignore case among lists or dicts");
  return aat_unique(value, i || aat_truth(keeps_case), attribute, site);
}

# Keys that sort alike may still differ, so the items of each group are chained by its identity.
function aat_groupby(value, attribute, fallback, keep_case, site,    list, labels, size, keys, order, key, firsts, count, last, after, mark, group, at, i) {
  list = aat_sequence(value);
  labels = aat_pluck(list, attribute, fallback, site);
  for (i = size = aat_size(list); i > 0; i--) keys[i] = aat_sort_key(aat_item(labels, i), "", keep_case);
  split("", order);
  aat_order(keys, size, order, 0);
  for (i = 1; i <= size; i++) {
    if ((key = aat_identity(keys[at = order[i]])) in last) after[last[key]] = at;
    else firsts[++count] = at;
    last[key] = at;
  }
  mark = aat_top;
  for (i = 1; i <= count; i++) {
    group = aat_top;
    for (at = firsts[i]; at; at = after[at]) aat_push(aat_item(list, at));
    group = aat_list(group);
    aat_push(aat_list_of(2, aat_item(labels, firsts[i]), group));
  }
  return aat_list(mark);
}

# The pairs that groupby gives are tuples that also answer to grouper and list.
function aat_py_groups(groups,    i) {
  for (i = aat_size(groups); i > 0; i--) aat_cell[substr(aat_item(groups, i), 3) + 1] = "group";
  return groups;
}
