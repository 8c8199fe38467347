# Python's slices, of lists and of text. Positions count from 0, and a bound that is not given is null.
#
# This file owns no globals.

function aat_position_number(value, site) {
  return aat_py_to_int(value, site); # if python
  return aat_whole(aat_to_number(value, site)); # unless python
}

# The position, from 0 to `size`, that a bound of a slice means.
function aat_bound_of(bound, size, otherwise, site) {
  if (aat_is_null(bound)) return otherwise;
  bound = aat_position_number(bound, site);
  if (bound >= 0) return aat_least(bound, size);
  return bound + size < 0 ? 0 : bound + size;
}

# The same for a slice that goes backwards, from -1 to `size` - 1.
function aat_backward_bound(bound, size, otherwise, site) {
  if (aat_is_null(bound)) return otherwise;
  bound = aat_position_number(bound, site);
  if (bound >= 0) return aat_least(bound, size - 1);
  return bound + size < 0 ? -1 : bound + size;
}

function aat_slice(value, start, stop, step, site,    is_list, chars, size, parts, count, mark) {
  is_list = aat_is_list(value);
  if (is_list && aat_list_type(value) ~ /generator|dict_/) aat_fail(site " cannot take a slice of that; add | list");
  step = aat_is_null(step) ? 1 : aat_position_number(step, site);
  if (step == 0) aat_fail(site " needs a step that is not 0");
  split("", chars);
  if (is_list) size = aat_size(value);
  else if (step == 1) size = aat_char_count(aat_need_text(value, site));
  else size = aat_chars(aat_need_text(value, site), chars);
  start = step > 0 ? aat_bound_of(start, size, 0, site) : aat_backward_bound(start, size, size - 1, site);
  stop = step > 0 ? aat_bound_of(stop, size, size, site) : aat_backward_bound(stop, size, -1, site);
  if (!is_list && step == 1) return aat_like(value, aat_substring(aat_text(value), start + 1, stop));
  mark = aat_top;
  for (; step > 0 ? start < stop : start > stop; start += step) {
    if (is_list) aat_push(aat_item(value, start + 1));
    else parts[++count] = chars[start + 1];
  }
  if (!is_list) return aat_like(value, aat_concat(parts, 1, count));
  return aat_list_type(value) == "" ? aat_list(mark) : aat_tuple(aat_list(mark));
}

# A piece of some text. In Python, a piece of Markup is Markup.
function aat_like(whole, piece) {
  if (aat_is_safe(whole)) return aat_markup(piece); # if python
  return aat_string(piece);
}
