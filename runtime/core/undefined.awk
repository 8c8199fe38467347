# What happens when an expression uses something that is not there.

function aat_default(value, fallback, if_false) {
  return (if_false ? aat_truth(value) : aat_defined(value)) ? value : fallback;
}

# Passes a value on, or stops the run if it is undefined.
function aat_need(value, site) {
  return value !~ /^\001u/ ? value : site == "" || aat_lenient ? "\001n" : aat_undefined(value, site);
}

function aat_undefined(value, site,    from, key, is_hidden) {
  from = substr(value, 3, index(value, ":") - 3);
  key = substr(value, index(value, ":") + 1);
  is_hidden = aat_shown_at(key, site) != key; # if aat_has_secrets
  site = site " is undefined" (is_hidden || index(site "\n", ": " key "\n") || index(site "\n", "." key "\n") ? "" : \
    " (there is no " key ")");
  if (from == "env") aat_env_missing(key, site); # if aat_env_at
  if (("\001m" from) == aat_environment) aat_env_missing(key, site); # if aat_env_map
  if (("\001m" from) == aat_root) from = "top"; # if aat_root
  if (!is_hidden && from == "top") aat_explain_name(key, site);
  if (!is_hidden && from ~ /^[0-9]/) aat_explain_key(key, "\001m" from, site); # if aat_map
  aat_fail(site "; give it in the data or with -D, or add | default(...)"); # unless aat_refuse_data
  aat_fail(site "; give it with -v, or add | default(...)"); # if aat_refuse_data
}

# Stops the run if a missing top-level name is near something else that there is.
function aat_explain_name(name, message,    names, count, i) {
  if (name in aat_column_number) aat_fail(message "; did you mean row." name "?"); # if aat_column_number
  if (name in ENVIRON) { # if ansible
    aat_fail(message "; the environment has it, so write lookup('env', '" name "'), or compile with --env");
  }
  if (name in ENVIRON) aat_fail(message "; the environment has it, so write env." name ", or compile with --env");
  for (count = split(aat_own_names, names, " "); i < count; ) aat_suggest(name, names[++i]); # if aat_own_names
  if (aat_env_names) for (i in ENVIRON) aat_suggest(name, i); # if aat_env_names
  for (i = 1; i <= aat_size(aat_root) && i <= 5000; i++) aat_suggest(name, aat_text(aat_key(aat_root, i))); # if aat_root
  if (aat_suggestion != "") aat_fail(message "; did you mean " aat_suggestion "?");
  if (name == "row" && !aat_columns) aat_fail(message "; rows need --header, and CSV needs --csv too");
  if (aat_env_names) aat_fail(message "; set it in the environment, or add | default(...)"); # if aat_env_names
}

function aat_explain_key(key, map, message,    i) {
  if (aat_hides_keys(map)) return; # if aat_has_secrets
  for (i = 1; i <= aat_size(map) && i <= 5000; i++) aat_suggest(key, aat_text(aat_key(map, i)));
  if (aat_suggestion != "") aat_fail(message "; did you mean " aat_suggestion "?");
  if (aat_size(map) && aat_size(map) < 10) aat_fail(message "; there are only " aat_json(aat_keys(map)));
}

# Only a map that is still as the data gave it is sure to have no secret for a key.
function aat_hides_keys(map) {
  if (aat_has_secrets && (substr(map, 3) + 0) in aat_moved) return 1; # if aat_move
  return aat_has_secrets && substr(map, 3) + 0 > aat_data_cells;
}

# Keeps in aat_suggestion the word that is spelt most like `name`, by the letters to add, drop or change.
function aat_suggest(name, word,    row, diagonal, cost, i, j) {
  if (length(name) > 99 || length(word) > 99) return;
  for (j = 0; j <= length(word); j++) row[j] = j;
  for (i = 1; i <= length(name); i++) {
    diagonal = row[0]++;
    for (j = 1; j <= length(word); j++) {
      cost = diagonal + (substr(tolower(name), i, 1) != substr(tolower(word), j, 1));
      if ((diagonal = row[j]) < cost) cost = diagonal + 1;
      row[j] = row[j - 1] < cost ? row[j - 1] + 1 : cost;
    }
  }
  if ((cost = row[length(word)]) >= (aat_suggestion == "" ? (length(name) + 1) / 2 : aat_least_cost)) return;
  aat_suggestion = word;
  aat_least_cost = cost;
}
