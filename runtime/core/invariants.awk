# A list that a loop only looks into is made once, for as long as what it is made from stays the same.
#
#   aat_changes       how many changes there have been to lists and maps
#   aat_data_changed  whether one of those was to the data

# Text that stays the same while a value and all that it holds do. It is empty if that cannot be told.
# For a collection it starts with the value, so that to hold it keeps that from being freed.
function aat_state_of(value) {
  if (!aat_is_collection(value)) return aat_is_text_or_bare(value) && !aat_is_number(value) ? value : "";
  if (aat_py_is_generator(value)) return ""; # if aat_py_generator
  if (aat_start(value) <= aat_kept && !aat_data_changed) return value; # if aat_sweep
  return value " " aat_changes;
}

function aat_is_still(value, state) {
  return state != "" && aat_state_of(value) == state;
}

# The list in a form that can be gone through many times. The first argument is there to be assigned.
function aat_reusable(state, list) {
  if (aat_py_is_generator(list)) return aat_copy(list); # if aat_py_generator
  return list;
}
