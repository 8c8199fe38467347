# Python's pprint: keys in order, and one item to a line for what does not fit in 80 columns.

function aat_pprint(value, site) {
  return aat_pretty(aat_with_sorted_keys(value), 0, 0, site);
}

function aat_with_sorted_keys(value,    mark, i) {
  if (value !~ /^\001[lm]/ || (value ~ /^\001l/ && aat_keys(value) !~ /^(tuple)?$/)) return value;
  if (value ~ /^\001m/) value = aat_sort_keys(value);
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    if (value ~ /^\001m/) aat_push(aat_key(value, i));
    aat_push(aat_with_sorted_keys(aat_item(value, i)));
  }
  return value ~ /^\001m/ ? aat_map(mark) : aat_keys(value) == "" ? aat_list(mark) : aat_tuple(aat_list(mark));
}

# `after` is the room that what follows on the line needs.
function aat_pretty(value, indent, after, site,    text, closer, key, parts, i) {
  if (indent + aat_char_count(text = aat_repr(value, site)) + after <= 80) return text;
  if (!aat_is_collection(value) && text ~ /^["'].*( |\\[ntr])./)
    aat_fail(site " has long text, which Python would break over lines");
  if (text !~ /^[[({]/ || !aat_is_collection(value) || !aat_size(value)) return text;
  closer = text ~ /,[)]$/ ? ",)" : substr(text, length(text));
  for (i = 1; i <= aat_size(value); i++) {
    key = value ~ /^\001m/ ? aat_repr(aat_key(value, i), site) ": " : "";
    key = key aat_pretty(aat_item(value, i), indent + 1 + aat_char_count(key), i < aat_size(value) ? 1 : \
      after + length(closer), site);
    parts[i] = key;
  }
  return substr(text, 1, 1) aat_concat(parts, 1, aat_size(value), ",\n" aat_blanks(indent + 1)) closer;
}
