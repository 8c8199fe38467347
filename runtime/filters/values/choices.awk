# Filters that take any value.

function aat_py_default(value, fallback, if_false, site) {
  return aat_defined(value) && (!if_false || aat_truth(value, site)) ? value : fallback;
}

function aat_text_or(value, fallback) {
  return value == "\001n" ? fallback : aat_text(value);
}

function aat_ternary(value, if_true, if_false, if_null) {
  return value == "\001n" && if_null != "\001n" ? if_null : aat_truth(value) ? if_true : if_false;
}

function aat_mandatory(value, message, site) {
  if (!aat_defined(value)) aat_fail(site (message == "\001n" ? " is mandatory, and undefined" : ": " aat_text(message)));
  return value;
}

function aat_bool(value) {
  if (aat_rank(value) != 2 || aat_is_collection(value)) return aat_truth(value);
  return aat_lower(aat_strip(aat_text(value))) ~ /^(true|yes|y|on|1)$/;
}

# Ansible's bool, which knows fewer words than aat's, and leaves None as it is.
function aat_strict_bool(value) {
  if (value !~ /^\001/) return value ~ /^([Yy][Ee][Ss]|[Oo][Nn]|1|[Tt][Rr][Uu][Ee])$/ ? "\001t" : "\001f";
  if (value ~ /^\001[tfn]/) return value;
  return value ~ /^\001s/ ? aat_strict_bool(aat_text(value)) : aat_boolean(value ~ /^\001#/ && aat_text(value) ~ /^1([.]0)?$/);
}

function aat_type_debug(value, site,    kind) {
  if (aat_is_safe(value)) return "Markup"; # if python
  if (value ~ /^\001[obc]/) aat_fail(site " cannot name the type of a macro or an object"); # if python
  if ((kind = aat_tag(value)) == "l") return (kind = aat_keys(value)) == "" ? "list" : kind == "group" ? "tuple" : kind;
  if (aat_is_number(value)) return aat_text(value) ~ /^[-+]?[0-9]+$/ ? "int" : "float";
  return kind == "m" ? "dict" : kind == "n" ? "NoneType" : kind == "u" ? "AnsibleUndefined" : kind ~ /[tf]/ ? "bool" : "str";
}
