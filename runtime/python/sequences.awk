# Going through values: lists, ranges, generators and the views of a dict.
#
#   aat_range_spelling[LIST]  how a range prints, such as range(0, 3)

# What a loop over the value would take, as a list. With `may_stop`, it may take only the first few.
function aat_sequence(value, site, may_stop,    chars, count, mark, i) { # if python
  if (aat_py_is_generator(value)) return aat_py_use_up(value, site, may_stop); # if aat_py_generator
  if (value in aat_viewed) return aat_py_current(value); # if aat_move
  if (aat_is_list(value)) return value;
  if (aat_is_map(value)) return aat_py_watch(aat_copy(aat_keys(value)), value, "dict_keys"); # if aat_move
  if (aat_is_map(value)) return aat_keys(value); # unless aat_move
  split("", chars);
  if (aat_py_is_text(value)) count = aat_chars(aat_text(value), chars);
  else if (aat_defined(aat_need(value, site))) aat_py_refuse(value, "a list, a dict or text", site);
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_string(chars[i]));
  return aat_list(mark);
}

function aat_py_view(list, map, type) {
  aat_py_watch(list, map, type); # if aat_move
  return aat_set_list_type(list, type);
}

# Jinja's map, select and their kin give generators: always true, with no length, and empty after one use.
function aat_py_generator(list) {
  aat_set_list_type(list, "generator"); # unless ansible
  return list;
}

function aat_py_use_up(generator, site, may_stop,    state) {
  state = aat_list_type(generator);
  if (state == "started generator")
    aat_py_fail(site, "goes on with a generator that was partly used; keep it as a list, with | list");
  if (state == "finished generator") return aat_list(aat_top);
  aat_set_list_type(generator, may_stop ? "started generator" : "finished generator");
  if (generator in aat_viewed) return aat_py_start_watched(generator, site); # if aat_py_watch_generator
  return aat_copy(generator);
}

function aat_length(value, site) { # if python
  if (value in aat_viewed && !aat_py_is_generator(value)) return aat_size(aat_viewed[value]); # if aat_move
  if (aat_py_is_text(value)) return aat_char_count(aat_text(value));
  if (aat_is_collection(value) && aat_py_type(value) !~ /generator/) return aat_size(value);
  if (aat_py_class(value) == "loop") return aat_py_field(value, "length"); # if aat_py_loop
  if (aat_defined(aat_need(value, site))) aat_py_refuse(value, "a list, a dict or text", site);
  return 0;
}

# The values for `a, b = value`.
function aat_py_unpack(value, count, site) {
  value = aat_sequence(value, site);
  if (aat_size(value) != count) aat_py_fail(site, "needs " count " values, but got " aat_size(value));
  return value;
}

function aat_py_range(start, stop, step, site,    list) {
  list = aat_set_list_type(aat_range(start, stop, step, site), "range");
  aat_range_spelling[list] = "range(" start ", " stop (step == 1 ? "" : ", " step) ")";
  return list;
}

# What map and select go through. To them, all that is false is empty.
function aat_py_each(value, site, may_stop) {
  return aat_truth(value, site) ? aat_sequence(value, site, may_stop) : aat_list(aat_top);
}

# The place on the stack above which the items of a new list are pushed.
function aat_py_mark() {
  return aat_top + 0;
}
