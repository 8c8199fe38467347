# What happens when an expression uses something that is not there.
#
#   aat_lenient     whether undefined reads as empty everywhere
#   aat_own_names   the names that the template defines, with blanks between them
#   aat_suggestion  the likeliest word so far for "did you mean"
#   aat_least_cost  how many letters that word is off

function aat_default(value, fallback, if_false) {
  return (if_false ? aat_truth(value) : aat_defined(value)) ? value : fallback;
}

# Passes a value on, or stops the run if it is undefined.
function aat_need(value, site) {
  if (aat_defined(value)) return value;
  return site == "" || aat_lenient ? aat_null() : aat_undefined(value, site);
}

# A variable that code has not set yet is 0 beside a number, as in awk.
function aat_need_beside(value, other) {
  if (aat_defined(value)) return value;
  return aat_is_number(other) ? 0 : aat_null();
}

function aat_undefined(value, site,    from, key, is_hidden) {
  from = aat_place_sought(value);
  key = aat_key_sought(value);
  is_hidden = aat_shown_at(key, site) != key; # if aat_has_secrets
  site = site " is undefined" (is_hidden || aat_site_ends_in(site, key) ? "" : " (there is no " key ")");
  if (from == "env") aat_env_missing(key, site); # if aat_env_at
  if ((aat_map_at(from)) == aat_environment) aat_env_missing(key, site); # if aat_env_map
  if ((aat_map_at(from)) == aat_root) from = "top"; # if aat_root
  if (!is_hidden && from == "top") aat_explain_name(key, site);
  if (!is_hidden && from ~ /^[0-9]/) aat_explain_key(key, aat_map_at(from), site); # if aat_map
  aat_fail(site "; give it in the data or with -D, or add | default(...)"); # unless aat_refuse_data
  aat_fail(site "; give it with -v, or add | default(...)"); # if aat_refuse_data
}

function aat_site_ends_in(site, key) { # inline
  return index(site "\n", ": " key "\n") || index(site "\n", "." key "\n");
}

# Stops the run if a missing top-level name is near something else that there is.
function aat_explain_name(name, message,    names, count, i) {
  if (name in aat_column_number) aat_fail(message "; did you mean row." name "?"); # if aat_column_number
  if (name in ENVIRON) { # if ansible
    aat_fail(message "; the environment has it, so write lookup('env', '" name "'), or compile with --env");
  }
  if (name in ENVIRON) aat_fail(message "; the environment has it, so write env." name ", or compile with --env");
  count = split(aat_own_names, names, " "); # if aat_own_names
  for (i = 1; i <= count; i++) aat_suggest(name, names[i]); # if aat_own_names
  if (aat_env_names) for (i in ENVIRON) aat_suggest(name, i); # if aat_env_names
  aat_suggest_keys(name, aat_root); # if aat_root
  if (aat_suggestion == name) { # if aat_own_names
    aat_fail(message "; the template sets it, but a query looks only in the data, so write {{ " name " }}");
  }
  if (aat_suggestion != "") aat_fail(message "; did you mean " aat_suggestion "?");
  if (name ~ /^ansible_/) { # if python
    aat_fail(message "; if this is a template of Ansible's, add --ansible"); # unless ansible
  }
  if (name == "row" && !aat_columns) aat_fail(message "; rows need --header, and CSV needs --csv too");
  if (aat_named_for_file != "") { # if aat_load_source
    aat_fail(message aat_named_for_file ", and --data " name "=FILE gives it this name");
  }
  if (aat_env_names) aat_fail(message "; set it in the environment, or add | default(...)"); # if aat_env_names
  aat_fail(message "; give it in the data, even if a task sets it; aat --inputs lists all such names"); # if ansible
}

function aat_explain_key(key, map, message) {
  if (aat_hides_keys(map)) return; # if aat_has_secrets
  aat_suggest_keys(key, map);
  if (aat_suggestion != "") aat_fail(message "; did you mean " aat_suggestion "?");
  if (aat_size(map) && aat_size(map) < 10) aat_fail(message "; there are only " aat_json(aat_keys(map)));
}

# Only a map that is still as the data gave it is sure to have no secret for a key.
function aat_hides_keys(map) {
  if (aat_has_secrets && aat_has_moved(map)) return 1; # if aat_move
  return aat_has_secrets && aat_start(map) > aat_data_cells;
}

function aat_suggest_keys(name, map,    i) {
  for (i = 1; i <= aat_size(map) && i <= aat_most_keys_compared(); i++) aat_suggest(name, aat_text(aat_key(map, i)));
}

# These two bound the time that a suggestion takes.
function aat_most_keys_compared() { # inline
  return 5000;
}

function aat_longest_word_compared() { # inline
  return 99;
}

# Keeps in aat_suggestion the word that is spelt most like `name`, by the letters to add, drop or change.
function aat_suggest(name, word,    row, diagonal, cost, i, j) {
  if (length(name) > aat_longest_word_compared() || length(word) > aat_longest_word_compared()) return;
  for (j = 0; j <= length(word); j++) row[j] = j;
  for (i = 1; i <= length(name); i++) {
    diagonal = row[0]++;
    for (j = 1; j <= length(word); j++) {
      cost = diagonal + (substr(tolower(name), i, 1) != substr(tolower(word), j, 1));
      diagonal = row[j];
      if (diagonal < cost) cost = diagonal + 1;
      row[j] = row[j - 1] < cost ? row[j - 1] + 1 : cost;
    }
  }
  cost = row[length(word)];
  # Names in data often share a long prefix, such as mysql_.
  if (cost > 3) return; # if aat_root
  if (cost >= (aat_suggestion == "" ? (length(name) + 1) / 2 : aat_least_cost)) return;
  aat_suggestion = word;
  aat_least_cost = cost;
}
