# Calls whose macro, or whose number of arguments, is known only at run time, and calls of helpers in awk.
#
#   aat_bound[N]  the argument for parameter N of the macro that is about to be called

# A call of what is not a macro.
function aat_py_call_other(value, site) {
  if (aat_py_class(value) == "joiner") return aat_py_call_joiner(value); # if aat_py_joiner
  if (aat_py_is_builtin(value)) {
    aat_py_fail(site,
      "calls Python's " aat_py_builtin_name(value) " through a variable or a key; write its name in the call");
  }
  return aat_py_refuse(value, "a macro to call", site);
}

# Sorts the arguments out for aat_py_argument. `signature` names the parameters, those with a default ending in ?.
# After them may come caller!, ** for kwargs and * for varargs.
function aat_py_bind(positional, named, signature, site,    names, count, name, taken, used, mark, i) {
  count = split(signature, names, " ");
  split("", taken);
  for (i = 1; i <= count && names[i] !~ /[*]/; i++) {
    name = names[i] "";
    sub(/[?!]$/, "", name);
    if (names[i] !~ /!$/ && used < aat_size(positional)) aat_bound[i] = aat_item(positional, ++used);
    else if (aat_contains(named, name)) {
      aat_bound[i] = aat_at(named, name);
      taken[name] = 1;
    } else aat_bound[i] = names[i] ~ /[?]$/ ? aat_py_absent(name) : aat_missing(name);
  }
  mark = aat_top;
  aat_py_push_kwargs(named, taken, names[i] == "**", site);
  if (names[i] == "**") aat_bound[i++] = aat_map(mark);
  if (names[i] != "*" && used < aat_size(positional)) aat_py_fail(site, "gives the macro too many arguments");
  while (used < aat_size(positional)) aat_push(aat_item(positional, ++used));
  if (names[i] == "*") aat_bound[i] = aat_tuple(aat_list(mark));
}

# Pushes the named arguments that no parameter has `taken`.
function aat_py_push_kwargs(named, taken, is_allowed, site,    name, i) {
  for (i = 1; i <= aat_size(named); i++) {
    name = aat_need_text(aat_key(named, i), site);
    if (name in taken) continue;
    if (!is_allowed) {
      aat_py_fail(site, name == "caller" ? "gives a body to a macro that never uses caller()" : \
        "gives " aat_shown_at(name, site) ", which the macro does not take, or has already");
    }
    aat_push(name);
    aat_push(aat_item(named, i));
  }
}

function aat_py_argument(position) {
  return aat_bound[position];
}

# What a macro gives.
function aat_py_rendered(text, is_markup) {
  return is_markup ? aat_markup(text) : aat_string(text);
}

# Adds the ** of a call to its named arguments.
function aat_py_add_named(named, more, site,    all) {
  all = aat_py_merge(named, more, site);
  if (aat_size(all) < aat_size(named) + aat_size(more)) aat_py_fail(site, "gives an argument twice");
  return all;
}

# An argument for a helper in awk, which has no undefined and no None.
function aat_py_for_awk(value, site) {
  aat_need(value, site);
  return aat_is_null_or_undefined(value) ? "" : value;
}

# A helper as a test. A macro gives text, in which blanks do not count.
function aat_py_says_yes(value) {
  return aat_py_is_text(value) ? aat_strip(aat_text(value)) !~ /^(0|[Ff]alse|None)?$/ : aat_truth(value);
}
