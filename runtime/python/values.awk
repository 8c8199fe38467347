# Python's values, for Jinja and Ansible. They are those of core/values.awk, read more strictly:
#
#   an int     a whole awk number below 1e15, or #DIGITS of any length
#   a float    #SPELLING, with a dot or an exponent
#   sTEXT      Markup
#   lN         a list, unless its second cell names another type, such as tuple, range or generator
#   oN         an object with attributes, laid out as a map (objects.awk)
#   cID:FRAME  a macro, with the variables around its definition
#   bNAME      a built-in function or method that is named but not called
#
# Undefined has three more forms: u-: never stops a strict run, u!: is a variable not yet set,
# and u?: is an argument not given.

function aat_py_type(value,    kind) {
  if ((kind = aat_tag(value)) == "") return aat_compares_as_number(value) ? "int" : "str";
  if (kind == "#") return value ~ /^\001#-?[0-9]+$/ ? "int" : "float";
  if (kind == "l") return (kind = aat_cell[substr(value, 3) + 1]) == "" ? "list" : kind == "group" ? "tuple" : kind;
  if (kind == "t" || kind == "f") return "bool";
  return kind == "s" ? "str" : kind == "m" ? "dict" : kind == "n" ? "None" : kind == "u" ? "undefined" : "object";
}

function aat_py_is_text(value) {
  return value ~ /^\001/ ? value ~ /^\001[sq]/ : !aat_compares_as_number(value);
}

function aat_py_is_number(value) {
  return value ~ /^\001/ ? value ~ /^\001[#tf]/ : aat_compares_as_number(value);
}

# Stops the run. Helpers that have no site of their own blame the last one that aat_need saw.
function aat_py_fail(site, cause) {
  return aat_py_stop((site == "" ? aat_last_site : site) " " cause);
}

# Ansible would not have got here in a variable that has already met an undefined one (variables.awk).
function aat_py_stop(message) {
  if (aat_evaluating in aat_trapped) return "\001u:"; # if aat_begin_variable
  aat_fail(message);
}

# Stops the run because an operand is not of a type that would do.
function aat_py_refuse(value, wanted, site) {
  if (!aat_defined(value)) return aat_py_undefined(value, site);
  return aat_py_fail(site, "needs " wanted ", but got " aat_py_type(value));
}

function aat_py_undefined(value, site) {
  sub(/^\001u[-!?]/, "\001u", value);
  if (aat_evaluating) return aat_trap(value, site == "" ? aat_last_site : site); # if aat_begin_variable
  if (value ~ /^\001u=/) aat_untrap(substr(value, 4) + 0); # if aat_begin_variable
  aat_undefined(value, site == "" ? aat_last_site : site);
}

# For a use that Jinja's Undefined allows and StrictUndefined does not.
function aat_need(value, site) { # if python
  if (site != "") aat_last_site = site;
  if (value ~ /^\001u[^-]/) aat_py_undefined(value, site); # if strict
  return value;
}

function aat_need_text(value, site) { # if python
  if (aat_py_is_text(value)) return aat_text(value);
  aat_py_refuse(value, "text", site);
  return "";
}

function aat_truth(value, site,    kind) { # if python
  if (value !~ /^\001/) return value ? 1 : 0;
  if ((kind = substr(value, 2, 1)) == "t" || kind == "f") return kind == "t";
  if (kind == "l" || kind == "m") return aat_size(value) > 0 || aat_py_type(value) ~ /generator/;
  if (kind == "#") return substr(value, 3) + 0 != 0 || value ~ /nan/;
  if (kind == "u") aat_need(value, site);
  return kind != "u" && kind != "n" && value != "\001s";
}

# `a or b` and `a and b` give an operand, which is evaluated once and kept while it is tested.
function aat_py_hold(value, site) {
  return aat_truth(aat_holding = value, site);
}

function aat_py_held() {
  return aat_holding;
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
  return scalar == aat_whole(scalar) && scalar < 9e15 && scalar > -9e15 ? aat_integer(scalar + 0) : aat_real(scalar + 0);
}

# A variable that is not set yet leaves the name to whatever lies outside it. One that was set from it is just undefined.
function aat_py_is_unset(value, name) {
  return value == "\001u!:" aat_text(name);
}

function aat_py_is_absent(value) {
  return value ~ /^\001u[?]/;
}

function aat_py_or_else(value, fallback) {
  return aat_defined(value) ? value : fallback;
}
