# Filters that take any value, and choose by its kind or its truth.
#
# This file owns no globals.

function aat_py_default(value, fallback, if_false, site) {
  if (aat_py_is_harmless(value) && !if_false) return value; # if passes_undefined
  return aat_defined(value) && (!if_false || aat_truth(value, site)) ? value : fallback;
}

function aat_text_or(value, fallback) {
  return aat_is_null(value) ? fallback : aat_text(value);
}

function aat_ternary(value, if_true, if_false, if_null) {
  if (aat_is_null(value) && !aat_is_null(if_null)) return if_null;
  return aat_truth(value) ? if_true : if_false;
}

function aat_mandatory(value, message, site) {
  if (aat_defined(value)) return value;
  aat_fail(site (aat_is_null(message) ? " is mandatory, and undefined" : ": " aat_text(message)));
}

function aat_bool(value, site,    word) {
  if (!aat_ranks_as_text(value) || aat_is_collection(value)) return aat_truth(value);
  word = aat_lower(aat_strip(aat_text(value)));
  if (word ~ /^(true|yes|y|on|1)$/) return 1;
  if (word !~ /^(false|no|n|off|0|none|null|disabled?)?$/)
    aat_tell(site, " is false, since " aat_describe(value) " is none of true, yes, y, on and 1");
  return 0;
}

# Ansible's bool, which knows fewer words than aat's, and may leave None as it is.
function aat_strict_bool(value) {
  if (!aat_is_tagged(value)) return value ~ /^([Yy][Ee][Ss]|[Oo][Nn]|1|[Tt][Rr][Uu][Ee])$/ ? aat_true() : aat_false();
  if (aat_is_null(value)) return aat_false(); # if has_strict_bool
  if (aat_is_boolean(value) || aat_is_null(value)) return value;
  if (aat_is_markup(value) || aat_is_kept_text(value)) return aat_strict_bool(aat_text(value));
  return aat_boolean(aat_is_spelt_number(value) && aat_text(value) ~ /^1([.]0)?$/);
}

function aat_type_debug(value, site,    type) {
  if (aat_is_safe(value)) return "Markup"; # if python
  if (aat_py_is_opaque(value)) aat_fail(site " cannot name the type of a macro or an object"); # if python
  if (aat_is_date(value)) return aat_date_class(value); # if has_dates or aat_datetime
  if (aat_is_list(value)) {
    type = aat_list_type(value);
    if (type == "") return "list";
    return type == "group" ? "tuple" : type;
  }
  if (aat_is_number(value)) return aat_text(value) ~ /^[-+]?[0-9]+$/ ? "int" : "float";
  if (aat_is_map(value)) return "dict";
  if (aat_is_null(value)) return "NoneType";
  if (aat_is_boolean(value)) return "bool";
  if (!aat_defined(value)) return "UndefinedMarker"; # if passes_undefined
  return aat_defined(value) ? "str" : "AnsibleUndefined";
}
