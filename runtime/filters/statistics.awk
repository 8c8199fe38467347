# top, median and percentile. Each has a form for an awk array, which makes no map of it.
#
# top keeps the best entries so far in a heap, with the worst of them first:
#
#   aat_heap_size      how many there are
#   aat_heap_amount[]  the number of each
#   aat_heap_key[]     the text of its key
#   aat_heap_place[]   where its pair is: a position in a map, or a subscript of an array

function aat_top_pairs(map, count, site,    positions, key, mark, i) {
  if (!aat_is_map(map)) aat_fail(site " needs a map or an awk array, but got " aat_describe(map));
  aat_open_heap(count, site);
  for (i = 1; i <= aat_size(map); i++) {
    key = aat_text(aat_key(map, i));
    aat_offer(key, aat_measure(aat_item(map, i), site, key), i, count);
  }
  split("", positions);
  count = aat_drain_heap(positions);
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_pair_at(map, positions[i]));
  return aat_list(mark);
}

function aat_top_pairs_of_array(array, count, site,    keys, key, mark, i) {
  aat_open_heap(count, site);
  for (key in array) aat_offer(key "", aat_measure_element(array[key], site, key), key "", count);
  split("", keys);
  count = aat_drain_heap(keys);
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_list_of(2, aat_number_or_string(keys[i]), aat_value(array[keys[i]])));
  return aat_list(mark);
}

# The number in a value, which lies under `key`. Unlike arithmetic, this does not take nothing for 0.
# A long integer is given as a numeric string, which keeps its digits.
function aat_measure(value, site, key) {
  if (aat_is_too_long(value) && length(value) < 300) return aat_numeric(aat_text(value));
  if (!aat_is_number(value) && (!aat_is_text_or_bare(value) || !aat_looks_numeric(aat_text(value))))
    aat_fail(site " needs numbers, but got " aat_describe(value) " at " aat_show_key(key ""));
  return aat_finite(aat_to_number(value, site), site);
}

function aat_measure_element(scalar, site, key) {
  if (aat_is_plain_decimal(scalar) && length(scalar) < 16) return scalar + 0;
  return aat_measure(aat_is_collection(scalar) ? scalar : aat_value(scalar), site, key);
}

function aat_open_heap(limit, site) {
  if (limit < 0 || limit != aat_whole(limit))
    aat_fail(site " needs a count that is a whole number, 0 or more, but got " aat_shown(limit));
  aat_heap_size = 0;
}

# Keeps an entry if it is among the best `limit`.
function aat_offer(key, amount, place, limit,    at) {
  if (aat_heap_size < limit) {
    aat_heap_size++;
    for (at = aat_heap_size; at > 1 && !aat_outranks(key, amount, int(at / 2)); at = int(at / 2))
      aat_move_in_heap(int(at / 2), at);
    aat_put_in_heap(at, key, amount, place);
  } else if (limit && aat_outranks(key, amount, 1)) aat_replace_worst(key, amount, place);
}

function aat_outranks(key, amount, at,    order) {
  if (amount != aat_heap_amount[at]) return amount > aat_heap_amount[at];
  order = aat_break_tie(amount, aat_heap_amount[at]);
  return order ? order > 0 : aat_key_precedes(key, aat_heap_key[at]);
}

function aat_put_in_heap(at, key, amount, place) {
  aat_heap_key[at] = key;
  aat_heap_amount[at] = amount;
  aat_heap_place[at] = place;
}

function aat_move_in_heap(from, to) {
  aat_put_in_heap(to, aat_heap_key[from], aat_heap_amount[from], aat_heap_place[from]);
}

function aat_replace_worst(key, amount, place,    at, child) {
  for (at = 1; 2 * at <= aat_heap_size; at = child) {
    child = 2 * at;
    if (child < aat_heap_size && aat_outranks(aat_heap_key[child], aat_heap_amount[child], child + 1)) child++;
    if (!aat_outranks(key, amount, child)) break;
    aat_move_in_heap(child, at);
  }
  aat_put_in_heap(at, key, amount, place);
}

# Empties the heap into places[1..n], the best first, and gives n.
function aat_drain_heap(places,    count, last) {
  count = aat_heap_size;
  for (last = count; last > 0; last--) {
    places[last] = aat_heap_place[1];
    aat_heap_size--;
    aat_replace_worst(aat_heap_key[last], aat_heap_amount[last], aat_heap_place[last]);
  }
  return count;
}

function aat_median(value, attribute, site) {
  return aat_percentile(value, 50, attribute, site);
}

function aat_median_of_array(array, site) {
  return aat_percentile_of_array(array, 50, site);
}

function aat_percentile(value, percent, attribute, site,    is_map, numbers, count, item, i) {
  if (!aat_is_collection(value)) aat_fail(site " needs a list, a map or an awk array, but got " aat_describe(value));
  is_map = aat_is_map(value);
  if (!is_map) value = aat_sequence(value);
  split("", numbers);
  count = aat_size(value);
  for (i = 1; i <= count; i++) {
    item = aat_attribute(aat_item(value, i), attribute, site);
    numbers[i] = aat_measure(item, site, is_map ? aat_text(aat_key(value, i)) : i - 1);
  }
  return aat_real(aat_interpolate(numbers, count, percent, site), site);
}

function aat_percentile_of_array(array, percent, site,    numbers, count, key) {
  split("", numbers);
  for (key in array) numbers[++count] = aat_measure_element(array[key], site, key);
  return aat_real(aat_interpolate(numbers, count, percent, site), site);
}

# The number that lies `percent` of the way through the sorted ones, on the line between its two neighbours.
function aat_interpolate(numbers, count, percent, site,    place, rank, share, low, high, i) {
  if (percent < 0 || percent > 100) aat_fail(site " needs a percentage from 0 to 100, but got " aat_shown(percent));
  if (!count) aat_fail(site " needs at least one number, but got none");
  place = (count - 1) * (percent / 100);
  rank = int(place) + 1;
  share = place - int(place);
  aat_select(numbers, count, rank);
  aat_tell_of_rounding(numbers[rank], site); # unless python
  low = numbers[rank] + 0;
  if (share == 0) return low;
  high = numbers[count];
  for (i = rank + 1; i < count; i++) if (numbers[i] < high) high = numbers[i];
  # These forms round as Python's median and numpy's percentile do.
  if (share == 0.5) return low / 2 + high / 2;
  return share < 0.5 ? low + (high - low) * share : high - (high - low) * (1 - share);
}

# Puts the number of that rank in its place, with none larger before it and none smaller after (Hoare's selection).
# The pivots are scattered, so that no natural order is slow. rand() is the template's.
function aat_select(numbers, count, rank,    from, to, seed, pivot, left, right, held) {
  from = seed = 1;
  to = count;
  while (from < to) {
    seed = seed * 16807 % 2147483647;
    pivot = numbers[from + seed % (to - from + 1)];
    left = from;
    right = to;
    while (left <= right) {
      while (numbers[left] < pivot) left++;
      while (numbers[right] > pivot) right--;
      if (left > right) break;
      held = numbers[left];
      numbers[left] = numbers[right];
      numbers[right] = held;
      left++;
      right--;
    }
    if (right < rank) from = left;
    if (rank < left) to = right;
  }
}
