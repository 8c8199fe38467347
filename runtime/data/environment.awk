# The environment, and files that a template reads as text. After a look at either, messages show no values (aat_shown).
# `own` is the data's value `env`, which hides the environment only if it has keys of its own to look up.

# The name `env` alone.
function aat_env(own) {
  return aat_defined(own) ? own : aat_env_map("");
}

function aat_env_map(own,    mark, i) {
  if (own ~ /^\001m/) return own;
  aat_has_secrets = 1;
  if (aat_environment != "") return aat_environment;
  mark = aat_push_array(ENVIRON);
  for (i = mark + 2; i <= aat_top; i += 2) aat_stack[i] = aat_string(ENVIRON[aat_text(aat_stack[i - 1])]); # if python
  return aat_environment = aat_map(mark, aat_new_keys(mark));
}

# env.NAME
function aat_env_at(own, name) {
  if (own ~ /^\001m/) return aat_at(own, name); # if aat_map
  if (!(name in ENVIRON)) return "\001uenv:" name;
  aat_has_secrets = 1;
  return aat_value(ENVIRON[name]); # unless python
  return aat_string(ENVIRON[name]); # if python
}

# env[key], where the key may be a position.
function aat_env_index(own, key) {
  return aat_defined(own) && key ~ /^-?[0-9]+$/ ? aat_index(own, key) : aat_env_at(own, key);
}

function aat_env_has(own, name) {
  if (own ~ /^\001m/) return aat_defined(aat_at(own, name)); # if aat_map
  return name in ENVIRON;
}

function aat_env_text(own, name, site) {
  if (own ~ /^\001m/) return aat_text(aat_at(own, name), site); # if aat_map
  if (!(name in ENVIRON) && !aat_lenient) aat_env_missing(name, site " is undefined");
  aat_has_secrets = 1;
  return name in ENVIRON ? ENVIRON[name] "" : "";
}

function aat_env_missing(name, message,    other) {
  if (index(substr(message, index(message, ": ")), name)) for (other in ENVIRON) aat_suggest(name, other);
  if (aat_suggestion != "") aat_fail(message "; did you mean " aat_suggestion "?");
  aat_fail(message "; set it in the environment, or add | default(...)");
}

# env("NAME")
function aat_env_setting(name, is_optional, site,    shown, text) {
  shown = aat_shown_at(name, site);
  aat_has_secrets = 1;
  if (name in ENVIRON) return ENVIRON[name] "";
  if (!((name "_FILE") in ENVIRON) || ENVIRON[name "_FILE"] == "") {
    if (!is_optional)
      aat_fail(site " needs " (shown == name ? name " or " name "_FILE" : "that variable") " in the environment, or a default");
    return "";
  }
  text = aat_file_text(ENVIRON[name "_FILE"], site " cannot read the file that " (shown == name ? name : "its ") "_FILE names");
  sub(/\r?\n$/, "", text);
  return text "";
}

function aat_read_file(path, site,    failure) {
  failure = site " cannot read " aat_shown_at(path, site);
  aat_has_secrets = 1;
  return aat_file_text(path, failure);
}

function aat_file_text(path, failure,    saved, status, text, more) {
  if (path == "") aat_fail(failure ": its name is empty");
  # No awk takes this spelling for standard input, or for a file that the template has open.
  if (path !~ /^\/(dev|proc)\//) path = (path ~ /^\// ? "/." : "././") path;
  if (path != aat_text_file) aat_check_text_file(path, failure);
  saved = RS;
  RS = "\001";
  if ((status = (getline text < path)) > 0 && (getline more < path) > 0) aat_fail(failure ": it is not text");
  RS = saved;
  if (status < 0) aat_fail(failure ": check its name and permissions");
  close(path);
  return text "";
}

# mawk dies on a folder, and others drop what follows a NUL, so the shell is asked first, if there is one.
function aat_check_text_file(path, failure,    word) {
  word = aat_escape_shell(path);
  if (system("[ -d " word " ] && exit 1; [ -f " word " ] || exit 0; " \
      "[ -z \"$({ LC_ALL=C tr -cd '\\000\\001' < " word " | tr '\\000\\001' xx; } 2>/dev/null)\" ]") != 0 && system(":") == 0)
    aat_fail(failure (system("[ -d " word " ]") == 0 ? ": it is a folder" : ": it is not text"));
  aat_text_file = path;
}
