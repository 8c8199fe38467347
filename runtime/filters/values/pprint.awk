# Python's pprint: keys in order, and one item to a line for what does not fit in 80 columns.
#
# This file owns no globals.

function aat_pprint(value, site) {
  return aat_pretty(aat_with_sorted_keys(value), 0, 0, site);
}

# It goes into maps, lists and tuples, but not into ranges and their kin.
function aat_with_sorted_keys(value,    mark, i) {
  if (aat_is_map(value)) value = aat_sort_keys(value);
  else if (!aat_is_list(value) || aat_list_type(value) !~ /^(tuple)?$/) return value;
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    if (aat_is_map(value)) aat_push(aat_key(value, i));
    aat_push(aat_with_sorted_keys(aat_item(value, i)));
  }
  if (aat_is_map(value)) return aat_map(mark);
  return aat_list_type(value) == "" ? aat_list(mark) : aat_tuple(aat_list(mark));
}

# `after` is the room that what follows on the line needs.
function aat_pretty(value, indent, after, site,    text, closer, key, parts, i) {
  text = aat_repr(value, site);
  if (indent + aat_char_count(text) + after <= 80) return text;
  if (!aat_is_collection(value) && text ~ /^["'].*( |\\[ntr])./)
    aat_fail(site " has long text, which Python would break over lines");
  if (text !~ /^[[({]/ || !aat_is_collection(value) || !aat_size(value)) return text;
  closer = text ~ /,[)]$/ ? ",)" : substr(text, length(text));
  for (i = 1; i <= aat_size(value); i++) {
    key = aat_is_map(value) ? aat_repr(aat_key(value, i), site) ": " : "";
    parts[i] = key aat_pretty(aat_item(value, i), indent + 1 + aat_char_count(key),
      i < aat_size(value) ? 1 : after + length(closer), site);
  }
  return substr(text, 1, 1) aat_concat(parts, 1, aat_size(value), ",\n" aat_blanks(indent + 1)) closer;
}
