# Awk's arrays, where they meet lists and maps. An element stays a scalar, which code may change or delete.
#
#   aat_in_array[NAME, KEY, TEXT]    the list or map that @set put in an element, for as long as that holds TEXT
#   aat_still_kept[NAME, KEY, TEXT]  those entries that a collection of garbage has found in use

# For an array whose elements code reads, and sees as JSON.
function aat_keep_shown(array, name, key, value) {
  aat_keep_as(array, name, key, value, aat_is_collection(value) ? aat_text(value) : "");
}

# For any other, in which a list can then grow without being written out each time.
function aat_keep_hidden(array, name, key, value) {
  aat_keep_as(array, name, key, value, value);
}

function aat_keep_as(array, name, key, value, text) {
  if (!aat_is_collection(value)) array[key] = aat_scalar(value);
  else {
    array[key] = text;
    aat_in_array[name, key, text] = value;
  }
}

function aat_kept_item(array, name, key) {
  if (!(key in array) || array[key] == "") return "";
  return (name, key, array[key]) in aat_in_array ? aat_in_array[name, key, array[key]] : aat_value(array[key]);
}

function aat_kept_items(array, name,    map, i) {
  map = aat_from_array(array);
  for (i = aat_size(map); i > 0; i--) {
    aat_amend_item(map, i, aat_kept_item(array, name, aat_text(aat_key(map, i))));
  }
  return map;
}

function aat_mark_kept(array, name,    key) {
  for (key in array) {
    aat_scanned++;
    if ((name, key, array[key]) in aat_in_array) {
      aat_mark(aat_in_array[name, key, array[key]]);
      aat_still_kept[name, key, array[key]] = 1;
    }
  }
}

# While a call is under way, any entry may belong to a local array of one of its callers.
function aat_mark_unseen(    entry) {
  if (aat_region == "") return;
  for (entry in aat_in_array) {
    aat_scanned++;
    aat_mark(aat_in_array[entry]);
    aat_still_kept[entry] = 1;
  }
}

function aat_drop_unkept(    entry, dropped) {
  for (entry in aat_in_array) if (!(entry in aat_still_kept)) dropped[entry] = 1;
  for (entry in dropped) aat_forget(aat_in_array, entry);
  split("", aat_still_kept);
}

# Gives code the items of a map by key, or those of a list by position from 0.
function aat_fill_array(array, value,    i) {
  if (!aat_is_collection(value)) return;
  for (i = aat_size(value); i > 0; i--) {
    aat_expose(aat_item(value, i));
    array[aat_is_map(value) ? aat_text(aat_key(value, i)) : i - 1] = aat_exposed;
  }
}
