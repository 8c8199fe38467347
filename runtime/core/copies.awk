# Copies that share no list or map with their original.
#
# This file owns no globals.

# Ansible has two more forms of copy. One that is "printed" has lists for tuples, and lacks `omit`. One for "json" has
# text for keys. It keeps a stack of the collections that are open, since data may nest deeper than awk can recurse.
function aat_deep_copy(value, form,    open, marks, done, depth) {
  while (1) {
    if (aat_is_copied(value, form)) {
      value = aat_py_current(value); # if aat_py_watch
      depth = aat_deeper(depth, "");
      open[depth] = value;
      marks[depth] = aat_top;
      done[depth] = 0;
    } else if (!depth) return value;
    else if (form == "printed" && aat_is_omit(value)) aat_top -= aat_is_map(open[depth]); # if drops_omit
    else aat_push(value);
    while (done[depth] == aat_size(open[depth])) {
      value = aat_is_map(open[depth]) ? aat_map(marks[depth]) : aat_list(marks[depth]);
      depth--;
      if (depth == 0) return value;
      aat_push(value);
    }
    done[depth]++;
    if (aat_is_map(open[depth])) aat_push(aat_copied_key(aat_key(open[depth], done[depth]), form));
    value = aat_item(open[depth], done[depth]);
  }
}

function aat_is_copied(value, form) {
  if (!aat_is_list(value)) return aat_is_map(value);
  return aat_list_type(value) == "" || form == "json" || (form == "printed" && aat_list_type(value) == "tuple");
}

function aat_copied_key(key, form) {
  if (form == "json" && (aat_py_is_number(key) || aat_is_null(key))) { # if sorts_keys_as_text
    return aat_json_scalar(key);
  }
  return key;
}
