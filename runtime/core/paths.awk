# Reaching into lists and maps. What is not there gives undefined, which later steps pass on.
#
# This file owns no globals.

# map[key], for a key that is a value.
function aat_find(map, key) {
  return aat_at(map, aat_key_text(key));
}

# What aat_at (store.awk) gives for a value that is no map.
function aat_at_other(value, key,    size) {
  if (!aat_defined(value)) return value;
  if (aat_is_list(value)) {
    size = aat_size(value);
    # The pairs that groupby gives also answer to these two names.
    if (size == 2 && (key == "grouper" || key == "list")) return aat_item(value, key == "list" ? 2 : 1);
    if (key ~ /^-?[0-9]+$/ && key + 0 >= -size && key + 0 < size)
      return aat_item(value, key + 1 + (key + 0 < 0 ? size : 0));
  }
  return aat_missing(key);
}

# value[key], which also picks a character out of text.
function aat_index(value, key) {
  if (!aat_is_text_or_bare(value) && !aat_is_spelt_number(value)) return aat_at(value, key);
  return key ~ /^-?[0-9]+$/ ? aat_char_item(aat_text(value), key) : aat_missing(key);
}

function aat_char_item(text, key,    char) {
  char = aat_char_at(text, key + 0);
  return char == "" ? aat_missing(key) : aat_string(char);
}

# Follows a path such as "a.b.0", unless a key holds the dots itself.
function aat_path(value, path,    found, steps, count, i) {
  found = aat_at(value, path);
  if (aat_defined(found) || !index(path, ".")) return found;
  split("", steps);
  count = aat_split(path, ".", steps);
  for (i = 1; i <= count; i++) value = aat_at(value, steps[i]);
  return value;
}

# The items of a list, the keys of a map, or the characters of text.
function aat_sequence(value,    chars, count, mark, i) {
  if (aat_is_list(value)) return value;
  if (aat_is_map(value)) return aat_copy(aat_keys(value)); # if aat_move
  if (aat_is_map(value)) return aat_keys(value); # unless aat_move
  split("", chars);
  count = aat_chars(aat_text(value), chars);
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_string(chars[i]));
  return aat_list(mark);
}

# `scalar in value`: an item of a list, a key of a map, or a part of text.
function aat_contains(value, needle,    i) {
  if (aat_is_map(value)) return aat_defined(aat_at(value, aat_text(needle)));
  if (!aat_is_list(value)) return aat_text(needle) == "" || index(aat_text(value), aat_text(needle)) > 0;
  if (!aat_is_tagged(needle) && !aat_looks_numeric(needle)) {
    for (i = aat_next_like(value, needle, 0); i; i = aat_next_like(value, needle, i))
      if (aat_equal(aat_item(value, i), needle)) return 1;
    return 0;
  }
  for (i = aat_size(value); i > 0; i--) if (aat_equal(aat_item(value, i), needle)) return 1;
  return 0;
}

function aat_equal(left, right) {
  return aat_versus(left, right) == 0 || aat_text(left) == aat_text(right);
}

# Text that is the same for values that count as one, as in unique and the set filters.
# Spelling tells 1.1 from 1.10, but not where a format with types has called both numbers (aat_typed).
function aat_identity(value) {
  return aat_rank(value) (value in aat_typed ? aat_amount(value) + 0 : aat_text(value));
}
