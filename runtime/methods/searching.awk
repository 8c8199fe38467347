# The methods of Python's str that look for text in text. `start` and `stop` are the bounds of a slice (slices.awk).
#
# This file owns no globals.

function aat_between(text, start, stop, site,    size) {
  if (aat_is_null(start) && aat_is_null(stop)) return text;
  size = aat_char_count(text);
  return aat_substring(text, aat_bound_of(start, size, 0, site) + 1, aat_bound_of(stop, size, size, site));
}

# Whether the bounds leave no room even for empty text.
function aat_is_past_end(text, start, stop, site,    size) {
  if (aat_is_null(start)) return 0;
  size = aat_char_count(text);
  if (aat_position_number(start, site) > size) return 1;
  return aat_bound_of(start, size, 0, site) > aat_bound_of(stop, size, size, site);
}

# startswith and endswith, with one text or a tuple of them.
function aat_has_edge(text, edges, start, stop, at_end, site,    i) {
  if (aat_is_past_end(text, start, stop, site)) return 0;
  text = aat_between(text, start, stop, site);
  if (!aat_is_list(edges)) return aat_is_edge(text, aat_need_text(edges, site), at_end);
  if (aat_list_type(edges) == "") aat_fail(site " takes text or a tuple, not a list"); # if python
  for (i = aat_size(edges); i > 0; i--) {
    if (aat_is_edge(text, aat_need_text(aat_item(edges, i), site), at_end)) return 1;
  }
  return 0;
}

function aat_is_edge(text, edge, at_end,    spare) {
  spare = length(text) - length(edge);
  return spare >= 0 && substr(text, at_end ? spare + 1 : 1, length(edge)) == edge;
}

function aat_remove_edge(text, edge, at_end) {
  if (!aat_is_edge(text, edge, at_end)) return text;
  return at_end ? substr(text, 1, length(text) - length(edge)) : substr(text, length(edge) + 1);
}

# Where `part` last starts, as awk counts, or 0.
function aat_last_index(text, part,    parts, count, at, further) {
  split("", parts);
  count = aat_split(text, part, parts);
  if (count == 1) return 0;
  at = length(text) - length(parts[count]) - length(part) + 1;
  # A later match may overlap that one.
  do {
    further = index(substr(text, at + 1), part);
    at += further;
  } while (further);
  return at;
}

# find and rfind, and with `must_find`, index and rindex.
function aat_find_text(text, part, start, stop, from_end, must_find, site,    within, at) {
  within = aat_between(text, start, stop, site);
  if (aat_is_past_end(text, start, stop, site)) at = 0;
  else if (part == "") at = from_end ? length(within) + 1 : 1;
  else at = from_end ? aat_last_index(within, part) : index(within, part);
  if (!at && must_find) aat_fail(site " does not find that text");
  return at ? aat_bound_of(start, aat_char_count(text), 0, site) + aat_char_count(substr(within, 1, at - 1)) : -1;
}

function aat_count_text(text, part, start, stop, site,    parts) {
  if (aat_is_past_end(text, start, stop, site)) return 0;
  split("", parts);
  text = aat_between(text, start, stop, site);
  return part == "" ? aat_char_count(text) + 1 : aat_split(text, part, parts) - 1;
}
