# Filters for lists and maps. An `attribute` is a path into each item, or "" for the item itself.

function aat_attribute(item, attribute, site) {
  return attribute == "" ? item : aat_need(aat_path(item, attribute), site ": " attribute);
}

function aat_length(value) {
  return aat_is_collection(value) ? aat_size(value) : aat_char_count(aat_text(value));
}

function aat_first(value) {
  return aat_at(aat_sequence(value), 0);
}

function aat_last(value) {
  return aat_at(aat_sequence(value), -1);
}

function aat_reverse_text(text,    count, reversed) {
  if (text ~ /^[\001-\177]*$/ && (count = length(text)) < 200) {
    for (; count >= 4; count -= 4)
      reversed = reversed substr(text, count, 1) substr(text, count - 1, 1) substr(text, count - 2, 1) substr(text, count - 3, 1);
    while (count) reversed = reversed substr(text, count--, 1);
    return reversed "";
  }
  return aat_reverse_chars(text);
}

function aat_reverse_chars(text,    chars, count, reversed, i) {
  split("", chars);
  for (i = count = aat_chars(text, chars); i > 0; i--) reversed[count + 1 - i] = chars[i];
  return aat_concat(reversed, 1, count);
}

function aat_reverse(value,    list, mark, i) {
  if (!aat_is_collection(value)) return aat_string(aat_reverse_text(aat_text(value)));
  list = aat_sequence(value);
  mark = aat_top;
  for (i = aat_size(list); i > 0; i--) aat_push(aat_item(list, i));
  return aat_list(mark);
}

function aat_join(value, glue,    list, size, parts, i) {
  for (i = size = aat_size(list = aat_sequence(value)); i > 0; i--)
    if ((parts[i] = aat_item(list, i)) ~ /^\001/) parts[i] = aat_text(parts[i]);
  return aat_concat(parts, 1, size, glue);
}

function aat_sum(value, attribute, total, site,    list, i) {
  list = aat_sequence(value);
  for (i = 1; i <= aat_size(list); i++) total += aat_to_number(aat_attribute(aat_item(list, i), attribute, site), site);
  return total;
}

# map(attribute=...). A missing attribute gives `fallback`, unless that is null.
function aat_pluck(value, attribute, fallback, site,    list, item, mark, i) {
  list = aat_sequence(value);
  mark = aat_top;
  for (i = 1; i <= aat_size(list); i++) {
    item = aat_item(list, i);
    aat_push(fallback != "\001n" && !aat_defined(aat_path(item, attribute)) ? fallback : aat_attribute(item, attribute, site));
  }
  return aat_list(mark);
}

function aat_batch(value, size, filler, site,    list, count, mark, row, i) {
  if (size < 1) aat_fail(site " needs a size of 1 or more");
  if (filler != "\001n") aat_within_limit(size, site);
  count = aat_size(list = aat_sequence(value));
  row = mark = aat_top;
  for (i = 1; i <= count; i++) {
    aat_push(aat_item(list, i));
    if (i < count && aat_top - row < size) continue;
    while (filler != "\001n" && aat_top - row < size) aat_push(filler);
    aat_push(aat_list(row));
    row = aat_top;
  }
  return aat_list(mark);
}

function aat_items(map, site,    mark, i) {
  if (aat_tag(map) != "m" && map != "\001n") aat_fail(site " needs a map, but got " aat_describe(map));
  mark = aat_top;
  for (i = 1; map != "\001n" && i <= aat_size(map); i++) aat_push(aat_list_of(2, aat_key(map, i), aat_item(map, i)));
  return aat_list(mark);
}

function aat_path_or_self(item, attribute) {
  return attribute == "" ? item : aat_path(item, attribute);
}

# A list of the items that is not the same list, where a method could change one of the two.
function aat_to_list(value) {
  if (aat_tag(value) == "l") return aat_copy(value); # if aat_receiver
  return aat_sequence(value);
}

# The tests of `is` and selectattr. The compiler has checked the name.
function aat_test(value, test, argument, site,    kind) {
  kind = aat_tag(value);
  if (test == "defined" || test == "undefined") return (kind == "u") == (test == "undefined");
  if (test == "none") return kind == "n";
  if (test == "true" || test == "false") return value == aat_boolean(test == "true");
  if (test == "boolean") return kind == "t" || kind == "f";
  if (test == "number") return aat_is_number(value);
  if (test == "string") return kind == "s" || (kind == "" && !aat_is_number(value));
  if (test == "mapping") return kind == "m";
  if (test == "sequence") return kind == "l" || kind == "m" || aat_test(value, "string");
  value = aat_need(value, site);
  if (test == "eq" || test == "ne") return aat_equal(value, argument) == (test == "eq");
  if (test == "in") return aat_contains(argument, value);
  if (test == "lt" || test == "ge") return (aat_checked_versus(value, argument, site, site) < 0) == (test == "lt");
  if (test == "gt" || test == "le") return (aat_checked_versus(value, argument, site, site) > 0) == (test == "gt");
  if (test == "odd" || test == "even") return aat_divides(2, value, site) == (test == "even");
  return aat_divides(aat_to_number(argument, site), value, site);
}

# A long integer is divided a digit at a time.
function aat_divides(divisor, value, site,    rest, i) {
  rest = aat_to_number(value, site);
  if (divisor == 0) return 0;
  if (!aat_is_too_long(value)) return rest % divisor == 0;
  gsub(/[^0-9]/, "", value);
  rest = 0;
  for (i = 1; i <= length(value); i++) rest = (rest * 10 + substr(value, i, 1)) % divisor;
  return rest == 0;
}

# The items, dealt into `count` lists in order. The shorter lists get `filler`, unless that is null.
function aat_deal(value, count, filler, site,    list, size, taken, mark, row, i) {
  if (count < 1) aat_fail(site " needs a count of 1 or more");
  aat_within_limit(count, site);
  size = aat_size(list = aat_sequence(value));
  mark = aat_top;
  for (i = 0; i < count; i++) {
    for (row = aat_top; aat_top - row < int(size / count) + (i < size % count); ) aat_push(aat_item(list, ++taken));
    if (filler != "\001n" && i >= size % count) aat_push(filler);
    aat_push(aat_list(row));
  }
  return aat_list(mark);
}
