# What awk code sees of a value.
#
#   aat_exposed    the result of aat_expose, since busybox would drop its kind on return
#   aat_json_of[]  the JSON of each list and map that code has seen
#   aat_spelled[]  where split makes a numeric string

# Leaves the scalar in aat_exposed, and tells whether the value is defined.
function aat_expose(value) {
  if (aat_is_collection(value)) { # if aat_cells
    if (!(value in aat_json_of)) aat_json_of[value] = aat_size(value) ? aat_json(value) : "";
    aat_exposed = aat_json_of[value];
    return 1;
  }
  if (!aat_is_spelt_number(value) || aat_spelling(value) in aat_worth) aat_exposed = aat_scalar(value);
  else {
    split(aat_spelling(value), aat_spelled, ",");
    aat_exposed = aat_spelled[1];
  }
  return aat_defined(value);
}

# The value of a variable that code and expressions share: the full one, unless code has changed it.
function aat_latest(scalar, value, unset) {
  if (unset) return aat_defined(value) ? aat_nothing() : value;
  return aat_is_tagged(value) && aat_expose(value) && aat_exposed "" == scalar "" ? value : aat_value(scalar);
}
