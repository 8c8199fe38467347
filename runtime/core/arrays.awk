# Awk's own arrays, as expressions see them.
#
# This file owns no globals.

# An awk array as a map.
function aat_from_array(array,    mark) {
  mark = aat_push_array(array);
  return aat_map(mark, aat_new_keys(mark));
}

# Pushes each key and its value, in order of the keys, and gives the place below the first.
function aat_push_array(array,    mark, key, i) {
  mark = aat_top + 0;
  for (key in array) {
    aat_stack[++aat_top] = aat_string(key "");
    aat_stack[++aat_top] = aat_value(array[key]);
  }
  # Sorting as text first settles the order of keys that are the same number, such as 1 and 1.0.
  aat_sort_pairs(mark, 1, 0);
  for (i = mark + 1; i < aat_top; i += 2) aat_stack[i] = aat_number_or_string(aat_text(aat_stack[i]));
  aat_sort_pairs(mark, 1, 0);
  return mark;
}

# Sorts the pairs above `mark` by their first or second part.
function aat_sort_pairs(mark, part, descending, ignores_case,    count, keys, order, pairs, i) {
  for (i = aat_top - mark; i > 0; i--) pairs[i] = aat_stack[mark + i];
  split("", keys);
  split("", order);
  count = (aat_top - mark) / 2;
  for (i = count; i > 0; i--) keys[i] = pairs[2 * i - 2 + part];
  if (ignores_case) { # if aat_sort_pairs_caseless
    for (i = count; i > 0; i--)
      if (aat_rank(keys[i]) == aat_text_rank()) keys[i] = aat_string(aat_lower(aat_text(keys[i])));
  }
  aat_order(keys, count, order, descending);
  for (i = 1; i <= 2 * count; i++) aat_stack[mark + i] = pairs[2 * order[int((i + 1) / 2)] - i % 2];
}

function aat_sort_pairs_caseless(mark, part, descending) {
  aat_sort_pairs(mark, part, descending, 1);
}

function aat_array_size(array,    key, count) {
  for (key in array) count++;
  return count + 0;
}
