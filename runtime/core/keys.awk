# Keys of several parts, such as that of n[$1, $2]. Awk joins the parts with SUBSEP.
#
# This file owns no globals.

# Pushes each part of a key, and gives their count.
function aat_push_parts(key,    parts, count, i) {
  split("", parts);
  count = aat_split(aat_text(key), SUBSEP, parts);
  for (i = 1; i <= count; i++) aat_push(aat_number_or_string(parts[i] ""));
  return count;
}

# What a loop of `count` variables walks: a key's parts and then its value, unless the items fill the variables already.
function aat_spread_keys(collection, count, site,    first) {
  if (!aat_size(collection)) return collection;
  first = aat_item(collection, 1);
  if (aat_is_list(first) && aat_size(first) == count) return collection;
  if (aat_is_map(collection)) return aat_dictsort_parts(collection, count, 1, "key", 0, site);
  return aat_is_pair(first) ? aat_spread_pairs(collection, count, site) : collection;
}

function aat_is_pair(value) {
  return aat_is_list(value) && aat_size(value) == 2;
}

function aat_spread_pairs(pairs, count, site,    mark, row, pair, parts, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(pairs); i++) {
    pair = aat_item(pairs, i);
    if (!aat_is_pair(pair)) aat_fail(site " holds " aat_describe(pair) " among its pairs of key and value");
    row = aat_top;
    parts = aat_push_parts(aat_item(pair, 1));
    if (parts != count - 1) {
      aat_fail(site " has the key " aat_show_key(aat_text(aat_item(pair, 1))) ", of " parts \
        (parts == 1 ? " part" : " parts") ", but " count " loop variables take a key of " (count - 1) " and its value");
    }
    aat_push(aat_item(pair, 2));
    aat_push(aat_list(row));
  }
  return aat_list(mark);
}

# dictsort for a loop of `count` variables. It compares keys part by part.
function aat_dictsort_parts(map, count, keep_case, by, descending, site,    rows, columns, i) {
  rows = aat_spread_pairs(aat_items(map, site), count, site);
  columns = "0";
  for (i = 1; i < count - 1; i++) columns = columns "," i;
  if (by == "key") return aat_sort(rows, descending, keep_case, columns, site);
  return aat_sort(aat_sort(rows, 0, 1, columns, site), descending, keep_case, (count - 1) "", site);
}

# Whether the text of one key sorts before another's: part by part, with numbers by value and before text.
function aat_key_precedes(left, right,    lefts, rights, left_count, right_count, order, i) {
  if (!index(left right, SUBSEP)) order = aat_compare_parts(left, right);
  else {
    split("", lefts);
    split("", rights);
    left_count = aat_split(left, SUBSEP, lefts);
    right_count = aat_split(right, SUBSEP, rights);
    for (i = 1; !order && i <= left_count && i <= right_count; i++)
      order = aat_compare_parts(lefts[i] "", rights[i] "");
    if (!order) order = left_count - right_count;
  }
  # Spelling settles the order of keys that are the same number, such as 1 and 1.0.
  return order ? order < 0 : (left "") < (right "");
}

function aat_compare_parts(left, right,    is_number, difference) {
  is_number = aat_looks_numeric(left);
  if (is_number != aat_looks_numeric(right)) return is_number ? -1 : 1;
  if (!is_number) return ((left "") > (right "")) - ((left "") < (right ""));
  difference = aat_decimal(aat_strip(left)) - aat_decimal(aat_strip(right));
  return difference < 0 || difference > 0 ? difference : aat_break_tie(left, right);
}

# The text of a key, for a message.
function aat_show_key(key) {
  return aat_shown("[" aat_swap(key, SUBSEP, ", ") "]");
}
