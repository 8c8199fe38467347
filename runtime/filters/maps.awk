# Ansible's filters for lists and maps.

function aat_from_json(text, site,    file, line, start, size, value) {
  file = aat_file; line = aat_line; start = RSTART; size = RLENGTH;
  aat_file = site ": line";
  aat_open_text(text);
  value = aat_read_json();
  aat_file = file; aat_line = line; RSTART = start; RLENGTH = size;
  return value;
}

function aat_to_json(value, indent, sorts_keys, is_ascii, separators, site) {
  if (separators == "\001n") return aat_dump_json(value, indent, sorts_keys, is_ascii, site);
  if (separators !~ /^\001l/ || aat_size(separators) != 2) aat_fail(site " needs two separators");
  return aat_dump_json(value, indent, sorts_keys, is_ascii, site, aat_text(aat_item(separators, 1)), aat_text(aat_item(separators, 2)));
}

function aat_need_list(value, site) {
  return value ~ /^\001l/ ? value : aat_receiver(value, "l", site);
}

function aat_dict2items(map, key_name, value_name, site,    mark, i) {
  map = aat_receiver(map, "m", site);
  mark = aat_top;
  for (i = 1; i <= aat_size(map); i++) aat_push(aat_map_of_pairs(2, key_name, aat_key(map, i), value_name, aat_item(map, i)));
  return aat_list(mark);
}

function aat_items2dict(list, key_name, value_name, site,    item, mark, i) {
  list = aat_need_list(list, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(list); i++) {
    item = aat_receiver(aat_item(list, i), "m", site);
    if (!aat_contains(item, key_name) || !aat_contains(item, value_name)) aat_fail(site " needs each item to have " aat_text(key_name) " and " aat_text(value_name));
    aat_push(aat_find(item, key_name));
    aat_push(aat_find(item, value_name));
  }
  return aat_map(mark, aat_new_keys(mark));
}

function aat_combine(maps, is_deep, lists, site,    result, i) {
  if (lists !~ /^(replace|keep|(ap|pre)pend(_rp)?)$/) aat_fail(site " takes a list_merge of replace, keep, append, prepend, append_rp or prepend_rp");
  maps = aat_flatten(maps, 1, 1, site);
  if (aat_size(maps) < 2) return aat_size(maps) ? aat_item(maps, 1) : aat_map(aat_top);
  result = aat_item(maps, i = aat_size(maps));
  while (--i) result = aat_combine_two(aat_receiver(aat_item(maps, i), "m", site), aat_receiver(result, "m", site), is_deep, lists);
  return result;
}

function aat_combine_two(under, over, is_deep, lists,    old, new, mark, i) {
  if (lists != "replace" && aat_equal(under, over)) return aat_copy(over);
  mark = aat_top;
  for (i = 1; i <= aat_size(under); i++) { aat_push(aat_key(under, i)); aat_push(aat_item(under, i)); }
  for (i = 1; i <= aat_size(over); i++) {
    old = aat_find(under, aat_key(over, i));
    new = aat_item(over, i);
    if (is_deep && old ~ /^\001m/ && new ~ /^\001m/) new = aat_combine_two(old, new, is_deep, lists);
    else if (old ~ /^\001l/ && new ~ /^\001l/ && lists != "replace") {
      if (lists ~ /_rp/) old = aat_keep_by(old, new, 0, 0);
      new = lists == "keep" ? old : lists ~ /^append/ ? aat_chain(old, new) : aat_chain(new, old);
    }
    aat_push(aat_key(over, i));
    aat_push(new);
  }
  return aat_map(mark, aat_new_keys(mark));
}

# With `levels` below 0 there is no limit.
function aat_flatten(value, levels, skips_nulls, site,    open, done, depth, item, mark) {
  open[depth = 1] = aat_sequence(value);
  for (mark = aat_top; depth; ) {
    if (done[depth] + 0 == aat_size(open[depth])) done[depth--] = 0;
    else if ((item = aat_item(open[depth], ++done[depth])) ~ /^\001l/ && (levels < 0 || depth <= levels)) open[++depth] = item;
    else if (!skips_nulls || (item != "\001n" && item != "None" && item != "null")) aat_push(aat_need(item, site));
    if (depth > 2000) aat_fail(site " holds itself");
  }
  return aat_list(mark);
}

# With a `filler` that is defined, the longest list counts, and otherwise the shortest.
function aat_zip(lists, filler,    columns, size, count, mark, row, i, j) {
  for (j = count = aat_size(lists); j > 0; j--) {
    i = aat_size(columns[j] = aat_sequence(aat_item(lists, j)));
    if (j == count || (aat_defined(filler) ? i > size : i < size)) size = i;
  }
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    row = aat_top;
    for (j = 1; j <= count; j++) aat_push(i <= aat_size(columns[j]) ? aat_item(columns[j], i) : filler);
    aat_push(aat_tuple(aat_list(row)));
  }
  return aat_list(mark);
}

function aat_product(lists, site,    rows, column, mark, i, j, k) {
  rows = aat_list_of(1, aat_list(aat_top));
  for (j = 1; j <= aat_size(lists); j++) {
    column = aat_sequence(aat_item(lists, j));
    if (aat_size(rows) * aat_size(column) > 1e6) aat_fail(site " would make more than 1,000,000 items");
    mark = aat_top;
    for (i = 1; i <= aat_size(rows); i++)
      for (k = 1; k <= aat_size(column); k++) aat_push(aat_tuple(aat_chain(aat_item(rows, i), aat_list_of(1, aat_item(column, k)))));
    rows = aat_list(mark);
  }
  return rows;
}

# The items that `other` has, or lacks. With `once`, each comes only once.
function aat_keep_by(value, other, wanted, once,    is_text, known, seen, item, key, mark, i) {
  value = aat_sequence(value);
  if (!(is_text = other !~ /^\001[lmu]/)) for (i = aat_size(other = aat_sequence(other)); i > 0; i--) known[aat_identity(aat_item(other, i))] = 1;
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    key = aat_identity(item = aat_item(value, i));
    if ((is_text ? aat_contains(other, item) : key in known) == wanted && !(once && seen[key]++)) aat_push(item);
  }
  return aat_list(mark);
}

# `which` is the filter's name.
function aat_set_filter(left, right, which, site) {
  if (aat_py_type(left) aat_py_type(right) ~ /^(str|tuple|range)(str|tuple|range)$/) aat_fail(site " would give a Python set, which has no order; add | list"); # if python
  if (which == "intersect" || which == "difference") return aat_keep_by(left, right, which == "intersect", 1);
  left = aat_need_list(left, site);
  right = aat_need_list(right, site);
  return aat_keep_by(aat_chain(left, right), which == "union" ? aat_list(aat_top) : aat_keep_by(left, right, 1, 1), 0, 1);
}

function aat_is_subset(value, other, is_reversed) {
  return !aat_size(is_reversed ? aat_keep_by(other, aat_sequence(value), 0, 0) : aat_keep_by(value, aat_sequence(other), 0, 0));
}

# any, with a `wanted` of 1, and all, with 0.
function aat_has_one_that_is(value, wanted,    i) {
  value = aat_sequence(value);
  for (i = 1; i <= aat_size(value); i++) if (aat_truth(aat_item(value, i)) == wanted) return wanted;
  return !wanted;
}

function aat_subelements(value, path, skips_missing, site,    inner, mark, i, j) {
  value = value ~ /^\001m/ ? aat_view(value, "dict_values", site) : aat_need_list(value, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    if (!aat_defined(inner = aat_path(aat_item(value, i), path)) && skips_missing) continue;
    if (inner !~ /^\001l/) aat_fail(site " needs each item to have a list under " path);
    for (j = 1; j <= aat_size(inner); j++) aat_push(aat_tuple(aat_list_of(2, aat_item(value, i), aat_item(inner, j))));
  }
  return aat_list(mark);
}

function aat_extract(key, value, more, site,    i) {
  more = aat_chain(aat_list_of(1, key), more == "\001n" ? aat_list(aat_top) : more ~ /^\001l/ ? more : aat_list_of(1, more));
  for (i = 1; i <= aat_size(more); i++) {
    value = aat_py_item(value, aat_item(more, i), site); # if python
    value = aat_at(value, aat_text(aat_item(more, i))); # unless python
  }
  return value;
}

function aat_ternary(value, if_true, if_false, if_null) {
  return value == "\001n" && if_null != "\001n" ? if_null : aat_truth(value) ? if_true : if_false;
}

function aat_mandatory(value, message, site) {
  if (!aat_defined(value)) aat_fail(site (message == "\001n" ? " is mandatory, and undefined" : ": " aat_text(message)));
  return value;
}

function aat_type_debug(value,    kind) {
  if (aat_is_safe(value)) return "Markup"; # if python
  if ((kind = aat_tag(value)) == "l") return (kind = aat_keys(value)) == "" ? "list" : kind == "group" ? "tuple" : kind;
  if (aat_is_number(value)) return aat_text(value) ~ /^[-+]?[0-9]+$/ ? "int" : "float";
  return kind == "m" ? "dict" : kind == "n" ? "NoneType" : kind == "u" ? "AnsibleUndefined" : kind == "t" || kind == "f" ? "bool" : "str";
}

# Ansible's bool, which knows fewer words than aat's, and leaves None as it is.
function aat_strict_bool(value) {
  if (value == "\001n") return value;
  return aat_boolean(aat_rank(value) == 1 ? aat_to_number(value) == 1 : aat_rank(value) == 2 && tolower(aat_text(value)) ~ /^(yes|on|1|true)$/);
}

function aat_is_truthy(value, reads_words, wanted) {
  if (reads_words && aat_rank(value) == 2 && tolower(aat_strip(aat_text(value))) ~ /^(n|no|off|0|false|f)$/) return !wanted;
  return aat_truth(value) == wanted;
}
