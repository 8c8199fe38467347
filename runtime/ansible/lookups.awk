# Ansible's lookups. The compiler finds the files, and this is what is left for the run.
#
#   aat_lookups         how many lookups that give variables are under way, and so the DEPTH of the innermost
#   aat_givens[DEPTH]   the variables that it gives

# What lookup() makes of the list of its results.
function aat_looked_up(results, wants_list, site,    is_text, i) {
  is_text = 1;
  for (i = 1; i <= aat_size(results); i++) {
    if (aat_item(results, i) == aat_py_builtin("no file"))
      return aat_truth(wants_list) ? aat_list(aat_top) : aat_null();
    if (!aat_py_is_text(aat_item(results, i))) is_text = 0;
  }
  if (aat_truth(wants_list) || !aat_size(results)) return results;
  if (aat_size(results) == 1) return aat_item(results, 1);
  return is_text ? aat_py_join(results, ",", "", 0, site) : results;
}

function aat_lookup_env(names, fallback, site,    words, mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(names); i++) {
    split(aat_need_text(aat_item(names, i), site), words, " ");
    aat_push(words[1] in ENVIRON ? aat_string(aat_secret(ENVIRON[words[1]])) : aat_need(fallback, site));
  }
  return aat_list(mark);
}

function aat_enter_lookup(variables, site) {
  if (!aat_is_map(variables)) {
    aat_py_refuse(variables, "a dict for template_vars", site);
    variables = aat_map(aat_top);
  }
  if (aat_lookups) variables = aat_merge(aat_givens[aat_lookups], variables, 1); # if nests_lookups
  aat_givens[++aat_lookups] = variables;
}

# The first argument is there for its effect, which comes before that of the second.
function aat_leave_lookup(entered, result) {
  aat_forget_renderings(); # if aat_begin_variable
  delete aat_givens[aat_lookups];
  aat_lookups--;
  return result;
}

function aat_is_given(name) {
  return aat_lookups && aat_py_has_key(aat_givens[aat_lookups], name);
}

function aat_lookup_variable(name) {
  return aat_at(aat_givens[aat_lookups], name);
}
