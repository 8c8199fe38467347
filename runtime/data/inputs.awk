# The top-level names that a template reads.

# The first value of an input: what -v gave its variable, else the data's.
function aat_input(name, given, unset) {
  if (!unset) aat_given[name] = aat_value(given);
  return aat_top_level(name);
}

function aat_top_level(name) {
  return name in aat_given ? aat_given[name] : aat_at(aat_root, name);
}

# The data's own `env` if it has one, else the environment.
function aat_env(value) {
  if (aat_defined(value)) return value;
  if (aat_environment == "") aat_environment = aat_from_array(ENVIRON);
  return aat_environment;
}
