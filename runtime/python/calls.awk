# Calls whose macro, or whose number of arguments, is known only at run time.

function aat_py_macro(id, frame) {
  return "\001c" id ":" frame;
}

function aat_py_macro_id(value) {
  return value ~ /^\001c/ ? substr(value, 3, index(value, ":") - 3) + 0 : 0;
}

function aat_py_macro_frame(value) {
  return substr(value, index(value, ":") + 1) + 0;
}

# A call of what is not a macro.
function aat_py_call_other(value, site) {
  if (aat_py_class(value) == "joiner") return aat_py_call_joiner(value); # if aat_py_joiner
  if (value ~ /^\001b/)
    aat_py_fail(site, "calls Python's " substr(value, 3) " through a variable or a key; write its name in the call");
  return aat_py_refuse(value, "a macro to call", site);
}

# Sorts the arguments out for aat_py_argument. `signature` names the parameters, those with a default ending in ?.
# After them may come caller!, ** for kwargs and * for varargs.
function aat_py_bind(positional, named, signature, site,    names, count, name, taken, used, mark, i) {
  count = split(signature, names, " ");
  for (i = 1; i <= count && (name = names[i] "") !~ /[*]/; i++) {
    sub(/[?!]$/, "", name);
    if (names[i] !~ /!$/ && used < aat_size(positional)) aat_bound[i] = aat_item(positional, ++used);
    else if (aat_contains(named, name)) aat_bound[i] = aat_at(named, taken[name] = name);
    else aat_bound[i] = (names[i] ~ /[?]$/ ? "\001u?:" : "\001u:") name;
  }
  mark = aat_top;
  for (count = 1; count <= aat_size(named); count++) {
    if ((name = aat_need_text(aat_key(named, count), site)) in taken) continue;
    if (names[i] != "**")
      aat_py_fail(site, name == "caller" ? "gives a body to a macro that never uses caller()" : \
        "gives " aat_shown_at(name, site) ", which the macro does not take, or has already");
    aat_push(name);
    aat_push(aat_item(named, count));
  }
  if (names[i] == "**") aat_bound[i++] = aat_map(mark);
  if (names[i] != "*" && used < aat_size(positional)) aat_py_fail(site, "gives the macro too many arguments");
  while (used < aat_size(positional)) aat_push(aat_item(positional, ++used));
  if (names[i] == "*") aat_bound[i] = aat_tuple(aat_list(mark));
}

function aat_py_argument(position) {
  return aat_bound[position];
}

function aat_py_rendered(text, is_markup) {
  return is_markup ? "\001s" text : aat_string(text);
}

# Adds the ** of a call to its named arguments.
function aat_py_add_named(named, more, site,    all) {
  if (aat_size(all = aat_py_merge(named, more, site)) < aat_size(named) + aat_size(more))
    aat_py_fail(site, "gives an argument twice");
  return all;
}

# An argument for a helper in awk, which has no undefined and no None.
function aat_py_for_awk(value, site) {
  return aat_need(value, site) ~ /^\001[un]/ ? "" : value;
}

# A helper as a test. A macro gives text, in which blanks do not count.
function aat_py_says_yes(value) {
  return aat_py_is_text(value) ? aat_strip(aat_text(value)) !~ /^(0|[Ff]alse|None)?$/ : aat_truth(value);
}

# text % values, or the remainder.
function aat_py_percent(left, right, site) {
  return aat_py_is_text(left) ? aat_string(aat_percent(aat_text(left), right, 0, site)) : aat_py_modulo(left, right, site);
}

function aat_py_percent_markup(left, right, site) {
  return aat_is_safe(left) ? aat_safe(aat_percent(aat_text(left), right, 1, site)) : aat_py_percent(left, right, site);
}
