# The operators +, * and %, which take values of several types.
#
# This file owns no globals.

function aat_py_add(left, right, site,    type, number) {
  if (aat_py_is_text(left)) {
    if (aat_is_safe(left) || aat_is_safe(right)) { # if aat_safe or aat_py_escape
      return aat_safe(aat_py_escape(left) aat_py_escape(aat_text_receiver(right, site)));
    }
    return aat_string(aat_text(left) aat_need_text(right, site));
  }
  type = aat_py_type(left);
  if (type == "list" || type == "tuple") {
    if (aat_py_type(right) != type) return aat_py_refuse(right, "a " type, site);
    return type == "list" ? aat_py_add_lists(left, right) : aat_tuple(aat_chain(left, right));
  }
  number = aat_to_number(left, site) + aat_to_number(right, site);
  if (!aat_py_has_float(left, right)) return aat_integer(number, site);
  return aat_py_signed(number, aat_py_is_negative(left) && aat_py_is_negative(right), site);
}

# Sharing makes every look into a list a little slower, so it is there only if a list can grow round by round.
function aat_py_add_lists(left, right) {
  return aat_add_lists(left, right); # if aat_store
  return aat_chain(left, right); # unless aat_store
}

function aat_py_multiply(left, right, site,    number) {
  if (!aat_py_is_number(left)) return aat_py_repeat(left, aat_py_to_int(right, site), site);
  if (!aat_py_is_number(right)) return aat_py_repeat(right, aat_py_to_int(left, site), site);
  number = aat_to_number(left, site) * aat_to_number(right, site);
  if (!aat_py_has_float(left, right)) return aat_integer(number, site);
  return aat_py_signed(number, aat_py_is_negative(left) != aat_py_is_negative(right), site);
}

function aat_py_repeat(value, count, site,    type, text, mark, i) {
  type = aat_py_type(value);
  if (type == "str") {
    text = aat_text(value);
    if (count * length(text) > 5e7) aat_py_fail(site, "would make more than 50 MB of text");
    return aat_like(value, aat_repeat(text, count));
  }
  if (type != "list" && type != "tuple") return aat_py_refuse(value, "a number, text or a list", site);
  if (count * aat_size(value) > 1e6) aat_py_fail(site, "would make more than 1,000,000 items");
  mark = aat_top;
  for (; count > 0 && aat_size(value); count--) {
    for (i = 1; i <= aat_size(value); i++) aat_push(aat_item(value, i));
  }
  return type == "list" ? aat_list(mark) : aat_tuple(aat_list(mark));
}

# text % values, or the remainder.
function aat_py_percent(left, right, site) {
  if (!aat_py_is_text(left)) return aat_py_modulo(left, right, site);
  return aat_string(aat_percent(aat_text(left), right, 0, site));
}

function aat_py_percent_markup(left, right, site) {
  if (!aat_is_safe(left)) return aat_py_percent(left, right, site);
  return aat_safe(aat_percent(aat_text(left), right, 1, site));
}
