# Errors and warnings, and how they show values without giving secrets away.
#
#   aat_failed       the exit status, once the run has failed
#   aat_has_secrets  whether the program has read the environment or a file of secrets
#   aat_quiet        set from outside, to turn warnings off
#   aat_told[]       the sites that have had their warning

# A value as an error message shows it.
function aat_describe(value) {
  if (aat_has_secrets && !aat_is_null(value)) { # if aat_has_secrets
    if (aat_is_list(value)) return "a list";
    return aat_is_map(value) ? "a map" : "a value (not shown)";
  }
  if (aat_is_list(value)) return "a list of " aat_size(value); # if aat_cells
  if (aat_is_map(value)) return "a map"; # if aat_cells
  return aat_json(value); # if aat_json
  if (aat_is_null_or_undefined(value)) return "null"; # unless aat_json
  return aat_is_boolean(value) || aat_is_number(value) ? aat_text(value) : "\"" aat_text(value) "\""; # unless aat_json
}

# Text for a message. Once the program has read the environment or a file of secrets, anything may be made from those.
function aat_shown(text) {
  if (aat_has_secrets) return "(not shown)"; # if aat_has_secrets
  return text;
}

# What the template itself spells out is no secret.
function aat_shown_at(text, site) {
  return index(substr(site, index(site, ": ")), text) ? text : aat_shown(text);
}

# Marks text as one that no message may show.
function aat_secret(text) {
  aat_has_secrets = 1;
  return text;
}

# Tells of a likely slip, once for each site. The run goes on.
function aat_tell(site, message) {
  if (!aat_quiet && !aat_told[site]++) printf "warning: %s\n", site message >> "/dev/stderr";
}

# Stops the run. The first END block sees aat_failed and skips the others.
function aat_fail(message, status) {
  if (aat_evaluating in aat_trapped) aat_untrap(aat_trapped[aat_evaluating]); # if aat_begin_variable
  printf "%s\n", message >> "/dev/stderr";
  aat_failed = status ? status : 1;
  exit aat_failed;
}
