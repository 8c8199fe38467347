# The top-level names that a template reads.
#
#   aat_given[]     the values that -v gave, by name
#   aat_env_names   whether the environment gives top-level names too (--env)
#   aat_data_cells  the last cell of the data

# The first value of an input: what -v gave its variable, else the data's.
function aat_input(name, given, unset) {
  if (!unset) aat_given[name] = aat_value(given);
  if (name in aat_spread && !aat_defined(aat_top_level(name))) { # if aat_load_source
    aat_tell(aat_spread[name], " gives its keys as names; to call it " name ", write --data " name "=FILE");
  }
  aat_data_cells = aat_cells; # if aat_hides_keys
  return aat_top_level(name);
}

function aat_top_level(name) {
  if (name in ENVIRON && !(name in aat_given) && !aat_defined(aat_in_data(name))) { # if aat_env_names
    return aat_env_at("", name);
  }
  return name in aat_given ? aat_given[name] : aat_in_data(name);
}

function aat_in_data(name) {
  return aat_at(aat_root, name); # if aat_root
  return aat_missing_from_top(name); # unless aat_root
}
