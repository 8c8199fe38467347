# The environment. After a look at it, messages show no values (core/messages.awk).
# `own` is the data's value `env`, which hides the environment only if it has keys of its own to look up.
#
#   aat_environment  all of it as a map, once that is needed

# The name `env` alone.
function aat_env(own) {
  return aat_defined(own) ? own : aat_env_map("");
}

function aat_env_map(own,    mark, i) {
  if (aat_is_map(own)) return own;
  aat_has_secrets = 1;
  if (aat_environment != "") return aat_environment;
  mark = aat_push_array(ENVIRON);
  for (i = mark + 2; i <= aat_top; i += 2) { # if python
    aat_stack[i] = aat_string(ENVIRON[aat_text(aat_stack[i - 1])]);
  }
  aat_environment = aat_map(mark, aat_new_keys(mark));
  return aat_environment;
}

# env.NAME
function aat_env_at(own, name) {
  if (aat_is_map(own)) return aat_at(own, name); # if aat_map
  if (!(name in ENVIRON)) return aat_missing_from_env(name);
  aat_has_secrets = 1;
  return aat_value(ENVIRON[name]); # unless python
  return aat_string(ENVIRON[name]); # if python
}

# env[key], where the key may be a position.
function aat_env_index(own, key) {
  return aat_defined(own) && key ~ /^-?[0-9]+$/ ? aat_index(own, key) : aat_env_at(own, key);
}

function aat_env_has(own, name) {
  if (aat_is_map(own)) return aat_defined(aat_at(own, name)); # if aat_map
  return name in ENVIRON;
}

function aat_env_text(own, name, site) {
  if (aat_is_map(own)) return aat_text(aat_at(own, name), site); # if aat_map
  if (!(name in ENVIRON) && !aat_lenient) aat_env_missing(name, site " is undefined");
  aat_has_secrets = 1;
  return name in ENVIRON ? ENVIRON[name] "" : "";
}

function aat_env_missing(name, message,    other) {
  if (index(substr(message, index(message, ": ")), name)) {
    if ((name "_FILE") in ENVIRON)
      aat_fail(message "; to read the file that " name "_FILE names, write env(\"" name "\")");
    for (other in ENVIRON) aat_suggest(name, other);
  }
  if (aat_suggestion != "") aat_fail(message "; did you mean " aat_suggestion "?");
  aat_fail(message "; set it in the environment, or add | default(...)");
}

# env("NAME"), or else the text of the file that NAME_FILE names.
function aat_env_setting(name, is_optional, site,    is_shown, pointer, text) {
  is_shown = aat_shown_at(name, site) == name;
  aat_has_secrets = 1;
  pointer = name "_FILE";
  if (name in ENVIRON) {
    if (ENVIRON[name] == "" && pointer in ENVIRON && ENVIRON[pointer] != "")
      aat_tell(site, " is set but empty, so the file that its _FILE names is not read; unset it");
    return ENVIRON[name] "";
  }
  if (!(pointer in ENVIRON) || ENVIRON[pointer] == "") {
    if (is_optional) return "";
    aat_fail(site " needs " (is_shown ? name " or " pointer : "that variable") " in the environment, or a default");
  }
  text = aat_file_text(ENVIRON[pointer], site " cannot read the file that " (is_shown ? name : "its ") "_FILE names");
  sub(/\r?\n$/, "", text);
  return text "";
}
