# Ansible's filters for lists and maps.

function aat_from_json(text, site,    file, line, start, size, value) {
  file = aat_file; line = aat_line; start = RSTART; size = RLENGTH;
  aat_file = site ": line";
  aat_open_text(text);
  value = aat_read_json();
  aat_file = file; aat_line = line; RSTART = start; RLENGTH = size;
  return value;
}

function aat_to_json(value, indent, sorts_keys, is_ascii, separators, comma, site) {
  if (separators == "\001n") return aat_dump_json(value, indent, sorts_keys, is_ascii, site, comma);
  if (!aat_is_collection(separators)) separators = aat_sequence(aat_string(aat_need_text(separators, site)));
  if (aat_size(separators) != 2) aat_fail(site " needs two separators");
  comma = aat_need_text(aat_item(separators, 1), site);
  if (comma == "" || aat_item(separators, 2) == "") aat_fail(site " needs separators that are not empty");
  return aat_dump_json(value, indent, sorts_keys, is_ascii, site, comma, aat_need_text(aat_item(separators, 2), site));
}

function aat_need_list(value, site) {
  return value ~ /^\001l/ ? value : aat_receiver(value, "l", site);
}

# Whether Python takes it for a sequence, as it does not a view of a dict.
function aat_is_row(value) {
  return value ~ /^\001l/ && aat_keys(value) !~ /dict_|generator/;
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

function aat_flatten(value, levels, skips_nulls, site,    open, done, depth, item, mark) {
  aat_last_site = site; # if python
  levels = levels == "\001n" ? 2000 : aat_to_number(levels, site);
  open[depth = 1] = aat_sequence(value);
  for (mark = aat_top; depth; )
    if (done[depth] + 0 == aat_size(open[depth])) done[depth--] = 0;
    else if ((item = aat_item(open[depth], ++done[depth])) !~ /^(\001[lnu]|None$|null$)/) aat_stack[++aat_top] = item;
    else if (depth <= levels && aat_is_row(item)) {
      open[++depth] = item;
      if (depth > 2000) aat_fail(site " holds itself");
    } else if (!skips_nulls || item ~ /^\001[lu]/) aat_push(aat_need(item, site));
  return aat_list(mark);
}

# With a `filler` that is defined, the longest list counts, and otherwise the shortest.
function aat_zip(lists, filler, site,    columns, sizes, size, count, mark, i, j) {
  aat_last_site = site; # if python
  for (j = count = aat_size(lists); j > 0; j--) {
    sizes[j] = aat_size(columns[j] = aat_sequence(aat_item(lists, j)));
    if (j == count || (aat_defined(filler) ? sizes[j] > size : sizes[j] < size)) size = sizes[j];
  }
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    for (j = 1; j <= count; j++) aat_stack[++aat_top] = i <= sizes[j] ? aat_item(columns[j], i) : filler;
    aat_push(aat_tuple(aat_list(aat_top - count)));
  }
  return aat_list(mark);
}

function aat_product(lists, repeat, site,    rows, column, mark, i, j, k) {
  aat_last_site = site; # if python
  rows = aat_list_of(1, aat_tuple(aat_list(aat_top)));
  for (j = 0; j < aat_size(lists) * repeat; j++) {
    column = aat_sequence(aat_item(lists, j % aat_size(lists) + 1));
    if (aat_size(rows) * aat_size(column) > 1e6) aat_fail(site " would make more than 1,000,000 items");
    mark = aat_top;
    for (i = 1; i <= aat_size(rows); i++)
      for (k = 1; k <= aat_size(column); k++)
        aat_push(aat_tuple(aat_chain(aat_item(rows, i), aat_list_of(1, aat_item(column, k)))));
    rows = aat_list(mark);
  }
  return rows;
}

# any, with a `wanted` of 1, and all, with 0.
function aat_has_one_that_is(value, wanted, site,    i) {
  aat_last_site = site; # if python
  value = aat_sequence(value);
  for (i = 1; i <= aat_size(value); i++) if (aat_truth(aat_item(value, i)) == wanted) return wanted;
  return !wanted;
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

function aat_ternary(value, if_true, if_false, if_null) {
  return value == "\001n" && if_null != "\001n" ? if_null : aat_truth(value) ? if_true : if_false;
}

function aat_mandatory(value, message, site) {
  if (!aat_defined(value)) aat_fail(site (message == "\001n" ? " is mandatory, and undefined" : ": " aat_text(message)));
  return value;
}

function aat_type_debug(value, site,    kind) {
  if (aat_is_safe(value)) return "Markup"; # if python
  if (value ~ /^\001[obc]/) aat_fail(site " cannot name the type of a macro or an object"); # if python
  if ((kind = aat_tag(value)) == "l") return (kind = aat_keys(value)) == "" ? "list" : kind == "group" ? "tuple" : kind;
  if (aat_is_number(value)) return aat_text(value) ~ /^[-+]?[0-9]+$/ ? "int" : "float";
  return kind == "m" ? "dict" : kind == "n" ? "NoneType" : kind == "u" ? "AnsibleUndefined" : kind ~ /[tf]/ ? "bool" : "str";
}

# Ansible's bool, which knows fewer words than aat's, and leaves None as it is.
function aat_strict_bool(value) {
  if (value !~ /^\001/) return value ~ /^([Yy][Ee][Ss]|[Oo][Nn]|1|[Tt][Rr][Uu][Ee])$/ ? "\001t" : "\001f";
  if (value ~ /^\001[tfn]/) return value;
  return value ~ /^\001s/ ? aat_strict_bool(aat_text(value)) : aat_boolean(value ~ /^\001#/ && aat_text(value) ~ /^1([.]0)?$/);
}

function aat_is_truthy(value, reads_words, wanted, site) {
  aat_last_site = site; # if python
  if (reads_words && aat_rank(value) == 2 && tolower(aat_strip(aat_text(value))) ~ /^(n|no|off|0|false|f)$/) return !wanted;
  return aat_truth(value) == wanted;
}
