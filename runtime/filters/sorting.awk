# Filters that compare items with each other. Unless told otherwise they ignore case, as Jinja does.
#
#   aat_word_key[]  the keys that aat_sort_words has put in order. It is global so that no call has to make an array

# A value that starts with a letter is plain text, and awk can compare it as it is. Most keys do.
function aat_opens_word(value) { # inline
  return value ~ /^[A-Za-z]/;
}

function aat_is_ascii_word(value) { # inline
  return aat_regex_sees_bytes() ? aat_opens_word(value) && value !~ /[^ -~]/ : value ~ /^[A-Za-z][ -~]*$/;
}

function aat_sort_key(item, attribute, keep_case, site) {
  if (attribute == "" && aat_is_ascii_word(item)) return keep_case ? item : tolower(item);
  item = aat_attribute(item, attribute, site);
  return keep_case || !aat_ranks_as_text(item) ? item : aat_string(aat_lower(aat_text(item)));
}

# Several attributes are sorted by from the last to the first, which works because the sort is stable.
function aat_sort(value, descending, keep_case, attributes, site, natural,
    list, size, items, names, count, keys, order, mark, i) {
  list = aat_sequence(value);
  size = aat_size(list);
  if (attributes == "" && !natural && size <= aat_few_items()) {
    mark = aat_push_items(list);
    if (aat_sort_words(mark, descending, keep_case)) return aat_list(mark);
    aat_top = mark;
  }
  split("", names);
  split("", order);
  for (count = attributes == "" ? 1 : aat_split(attributes, ",", names); count > 0; count--) {
    for (i = size; i > 0; i--) {
      items[i] = aat_item(list, i);
      keys[i] = aat_sort_key(items[i], names[count] "", keep_case, site);
    }
    if (natural) for (i = size; i > 0; i--) keys[i] = aat_natural_key(keys[i]); # if aat_sort_naturally
    aat_order(keys, size, order, descending);
    if (site != "") aat_check_sorted_text(keys, size, order, site); # unless python
    mark = aat_top;
    for (i = 1; i <= size; i++) aat_stack[++aat_top] = items[order[i]];
    list = aat_list(mark);
  }
  return list;
}

# Tells of neighbours such as "10" and "9", which were sorted as text.
function aat_check_sorted_text(keys, size, order, site,    key, other, i) {
  for (i = 2; i <= size; i++) {
    key = keys[order[i]];
    other = keys[order[i - 1]];
    # One of them must have a sign, or more than one digit.
    if (aat_compares_as_number(key) || (key " " other) !~ /[0-9][0-9,.]|-[0-9]/) continue;
    if (aat_ranks_as_text(key) && aat_ranks_as_text(other))
      aat_check_order_of_text(aat_text(other), aat_text(key), site);
  }
}

function aat_few_items() { # inline
  return 12;
}

# Sorts what lies above `mark` by insertion, or gives 0 if one is not an ASCII word.
function aat_sort_words(mark, descending, keep_case,    item, key, i, j) {
  for (i = mark + 1; i <= aat_top; i++) {
    item = aat_stack[i];
    if (!aat_is_ascii_word(item)) return 0;
    key = keep_case ? item : tolower(item);
    for (j = i - mark; j > 1 && (descending ? aat_word_key[j - 1] < key : aat_word_key[j - 1] > key); j--) {
      aat_word_key[j] = aat_word_key[j - 1];
      aat_stack[mark + j] = aat_stack[mark + j - 1];
    }
    aat_word_key[j] = key;
    aat_stack[mark + j] = item;
  }
  return 1;
}

function aat_sort_naturally(value, descending, keep_case, attributes, natural, site) {
  return aat_sort(value, descending, keep_case, attributes, site, natural);
}

# Text that sorts as if each run of digits were one number: the run loses its zeros, and gets its length before it.
# A number counts as its text, so that 1.10 comes after 1.9, as versions do. Spelling settles ties.
function aat_natural_key(key,    text, words, runs, count, run, parts, mark, i) {
  if (aat_is_list(key)) {
    mark = aat_top;
    for (i = 1; i <= aat_size(key); i++) aat_push(aat_natural_key(aat_item(key, i)));
    return aat_list(mark);
  }
  # Numbers below zero stay numbers, which sort before all text.
  if (aat_is_number(key) && aat_amount(key) < 0) return key;
  text = aat_text(key);
  count = split(text, words, /[0-9]+/);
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
  # Keys are text by nature, so their order gets no warning.
  if (by == "key") return aat_sort(aat_items(map, site), descending, keep_case, "0");
  return aat_sort(aat_items(map, site), descending, keep_case, "1", site);
}

function aat_py_dictsort(map, keep_case, by, descending, site) {
  if (!aat_defined(map)) aat_py_undefined(map, site);
  if (by != "key" && by != "value") aat_py_fail(site, "sorts by key or value");
  return aat_sort(aat_py_pairs(map, site), descending, keep_case, by == "key" ? "0" : "1", site);
}

# A map with its keys in order.
function aat_sort_keys(map,    keys, order, size, is_sorted, mark, i) {
  size = aat_size(map);
  is_sorted = 1;
  for (i = 1; i <= size; i++) {
    keys[i] = aat_key(map, i);
    is_sorted = is_sorted && aat_is_ascii_word(keys[i]) && (i == 1 || keys[i - 1] "" < keys[i] "");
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

# The first item that no other passes in that `direction`. An empty list gives undefined.
function aat_extreme(list, direction, keep_case, attribute, site,    size, best, best_key, key, is_better, i) {
  size = aat_size(list);
  for (i = 1; i <= size; i++) {
    key = aat_sort_key(aat_item(list, i), attribute, keep_case, site);
    if (i == 1) is_better = 1;
    else if (aat_opens_word(key) && aat_opens_word(best_key))
      is_better = direction > 0 ? key > best_key : key < best_key;
    else {
      is_better = aat_beats(key, best_key, direction, site); # unless python
      is_better = aat_compare(key, best_key) * direction > 0; # if python
    }
    if (is_better) {
      best = i;
      best_key = key;
    }
  }
  return best ? aat_item(list, best) : aat_at(list, 0);
}

# Text sorts after numbers, but an empty cell or a variable that is not set yet is no maximum of them.
function aat_beats(key, best, direction, site,    text) {
  if (aat_compares_as_number(key) && aat_compares_as_number(best)) return direction > 0 ? key > best : key < best;
  if (aat_ranks_as_text(key) && aat_ranks_as_text(best)) aat_check_order_of_text(aat_text(key), aat_text(best), site);
  else if (aat_rank(key) != aat_rank(best) && !aat_is_list(key) && !aat_is_list(best)) {
    text = aat_ranks_as_text(key) ? key : best;
    if (aat_text(text) == "") direction = -1;
    else aat_tell(site, " meets numbers and the text " aat_describe(text) "; select(\"number\") leaves such text out");
  }
  return aat_compare(key, best) * direction > 0;
}

function aat_unique(value, keep_case, attribute, site,    item, key, seen, mark, kept, i) {
  mark = kept = aat_push_items(aat_sequence(value));
  for (i = mark + 1; i <= aat_top; i++) {
    item = aat_stack[i];
    if (attribute == "" && aat_is_ascii_word(item)) key = keep_case ? item : tolower(item);
    else {
      key = aat_sort_key(item, attribute, keep_case, site);
      if (aat_is_markup_word(key)) key = aat_markup_text(key);
      if (!aat_opens_word(key)) key = "=" aat_identity(key);
    }
    if (!seen[key]++) aat_stack[++kept] = item;
  }
  aat_top = kept;
  return aat_list(mark);
}

# Ansible's unique, which also takes lists and dicts as items, and then minds case.
function aat_unique_of_any(value, keeps_case, attribute, site,    must_keep_case) {
  value = aat_sequence(value, site);
  must_keep_case = attribute == "" && aat_holds_unhashable(value);
  if (must_keep_case && keeps_case == aat_false()) aat_fail(site " cannot ignore case among lists or dicts");
  return aat_unique(value, must_keep_case || aat_truth(keeps_case), attribute, site);
}

function aat_holds_unhashable(list,    i) {
  for (i = aat_size(list); i > 0; i--) if (!aat_is_hashable(aat_item(list, i))) return 1;
  return 0;
}

# Keys that sort alike may still differ, so the items of each group are chained by its identity:
# `firsts` has the first position of each group, `last` its last so far, and `after` the next of each position.
function aat_groupby(value, attribute, fallback, keep_case, site,
    list, labels, size, keys, order, key, firsts, count, last, after, mark, group, at, i) {
  list = aat_sequence(value);
  labels = aat_pluck(list, attribute, fallback, site);
  size = aat_size(list);
  for (i = size; i > 0; i--) keys[i] = aat_sort_key(aat_item(labels, i), "", keep_case);
  split("", order);
  aat_order(keys, size, order, 0);
  for (i = 1; i <= size; i++) {
    at = order[i];
    key = aat_identity(keys[at]);
    if (key in last) after[last[key]] = at;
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
  for (i = aat_size(groups); i > 0; i--) aat_set_list_type(aat_item(groups, i), "group");
  return groups;
}
