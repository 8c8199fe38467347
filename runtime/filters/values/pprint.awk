# Python's pprint: keys in order, and one item to a line for what does not fit in 80 columns.
#
# This file owns no globals.

function aat_pprint(value, site) {
  return aat_pretty(aat_with_sorted_keys(value, site), site);
}

# It goes into maps, lists and tuples, but not into ranges and their kin.
function aat_with_sorted_keys(value, site,    open, marks, done, depth) {
  while (1) {
    if (aat_is_map(value) || (aat_is_list(value) && aat_list_type(value) ~ /^(tuple)?$/)) {
      depth = aat_deeper(depth, site);
      open[depth] = aat_is_map(value) ? aat_sort_keys(value) : value;
      marks[depth] = aat_top + 0;
      done[depth] = 0;
    } else aat_push(value);
    for (; depth && done[depth] == aat_size(open[depth]); depth--) {
      value = aat_is_map(open[depth]) ? aat_map(marks[depth]) : aat_list(marks[depth]);
      aat_push(aat_list_type(open[depth]) == "tuple" ? aat_tuple(value) : value);
    }
    if (!depth) return aat_stack[aat_top--];
    value = aat_item(open[depth], ++done[depth]);
    if (aat_is_map(open[depth])) aat_push(aat_key(open[depth], done[depth]));
  }
}

# `indent` is the column of a value, and `after` the room that what follows on its line needs. At each depth it has the
# collection that is `open`, how many of its items are `done`, their `margin`, its `closer`, and the room that the
# closers from there outwards need.
function aat_pretty(value, site,    indent, after, text, key, parts, count, open, done, margin, closer, room, depth) {
  while (1) {
    text = aat_repr(value, site);
    if (indent + aat_char_count(text) + after > 80 && aat_can_break(value, text, site)) {
      open[++depth] = value;
      done[depth] = 0;
      margin[depth] = indent + 1;
      closer[depth] = text ~ /,[)]$/ ? ",)" : substr(text, length(text));
      room[depth] = after + length(closer[depth]);
      text = substr(text, 1, 1);
    }
    parts[++count] = text;
    while (depth && done[depth] == aat_size(open[depth])) parts[++count] = closer[depth--];
    if (!depth) return aat_concat(parts, 1, count);
    if (done[depth]++) parts[++count] = ",\n" aat_blanks(margin[depth]);
    key = aat_is_map(open[depth]) ? aat_repr(aat_key(open[depth], done[depth]), site) ": " : "";
    parts[++count] = key;
    value = aat_item(open[depth], done[depth]);
    indent = margin[depth] + aat_char_count(key);
    after = done[depth] < aat_size(open[depth]) ? 1 : room[depth];
  }
}

# Whether a value that prints as this text can go over several lines.
function aat_can_break(value, text, site) {
  if (aat_is_collection(value)) return aat_size(value) && text ~ /^[[({]/;
  if (text ~ /^["'].*( |\\[ntr])./) aat_fail(site " has long text, which Python would break over lines");
  return 0;
}
