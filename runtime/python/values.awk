# Python's values (encoding.awk) as conditions and as operands, and how a run stops when one will not do.
#
#   aat_last_site  the last site that aat_need or aat_attribute saw. A function that has no site blames this one
#   aat_holding    the operand of `and` or `or` that is being tested

function aat_py_blamed(site) { # inline
  return site == "" ? aat_last_site : site;
}

# Stops the run.
function aat_py_fail(site, cause) {
  return aat_py_stop(aat_py_blamed(site) " " cause);
}

# Ansible would not have got here in a variable that has already met an undefined one (ansible/variables.awk).
function aat_py_stop(message) {
  if (aat_is_trapping()) return aat_nothing(); # if aat_begin_variable
  aat_fail(message);
}

# Stops the run because an operand is not of a type that would do.
function aat_py_refuse(value, wanted, site) {
  if (!aat_defined(value)) return aat_py_undefined(value, site);
  return aat_py_fail(site, "needs " wanted ", but got " aat_py_type(value));
}

# Stops the run because an operand is undefined.
function aat_py_undefined(value, site) {
  value = aat_py_plainly(value);
  if (aat_evaluating) return aat_trap(value, aat_py_blamed(site)); # if aat_begin_variable
  if (aat_is_trapped(value)) aat_untrap(aat_trap_of(value)); # if aat_begin_variable
  aat_undefined(value, aat_py_blamed(site));
}

# For a use that Jinja's Undefined allows and StrictUndefined does not.
function aat_need(value, site) { # if python
  if (site != "") aat_last_site = site;
  if (aat_py_is_strictly_undefined(value)) aat_py_undefined(value, site); # if strict
  return value;
}

function aat_need_text(value, site) { # if python
  if (aat_py_is_text(value)) return aat_text(value);
  aat_py_refuse(value, "text", site);
  return "";
}

function aat_truth(value, site) { # if python
  if (aat_has_defined_no) aat_check_defined_no(value); # if aat_define
  if (!aat_is_tagged(value)) return value ? 1 : 0;
  if (aat_is_boolean(value)) return value == aat_true();
  value = aat_py_current(value); # if aat_py_watch
  if (aat_is_collection(value)) return aat_size(value) > 0 || aat_py_type(value) ~ /generator/;
  if (aat_is_spelt_number(value)) return aat_spelling(value) + 0 != 0 || value ~ /nan/;
  if (aat_defined(value)) return !aat_is_null(value) && value != aat_markup("");
  aat_need(value, site);
  return 0;
}

# `a or b` and `a and b` give an operand, which is evaluated once and kept while it is tested.
function aat_py_hold(value, site) {
  aat_holding = value;
  return aat_truth(value, site);
}

function aat_py_held() {
  return aat_holding;
}

function aat_py_or_else(value, fallback) {
  if (aat_py_is_harmless(value)) return value; # if passes_undefined
  return aat_defined(value) ? value : fallback;
}

# For a first argument that is there only for its effect.
function aat_py_second(first, second) {
  return second;
}

# Formats without types give text.
function aat_guess(text) { # if python
  return aat_string(text);
}

function aat_number_or_string(text) { # if python
  return aat_string(text);
}

# What an awk function gives, or a filter that does not tell ints from floats.
function aat_py_from_awk(scalar) {
  if (scalar == "" || !aat_compares_as_number(scalar)) return aat_string(scalar);
  if (scalar == aat_whole(scalar) && aat_py_is_within(scalar, 9e15)) return aat_integer(scalar + 0);
  return aat_real(scalar + 0);
}
