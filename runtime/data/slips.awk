# Likely slips that show once the data and the environment are known. Each is told, and the run goes on.
#
#   aat_defined_no[]    under Python, the name that -D gave each word such as false
#   aat_has_defined_no  whether there is any

# `names` are awk's own variables that the template reads.
function aat_check_hidden_data(names,    list, i) {
  for (i = split(names, list, " "); i > 0; i--) {
    if (!aat_defined(aat_in_data(list[i]))) continue;
    aat_tell("the data has " list[i], ", but the template gets awk's own " list[i] \
      "; rename it, or write get(\"" list[i] "\")");
  }
}

# For a name that only code reads, and so takes for empty if it is misspelt.
function aat_check_spelling(name, site,    other, i) {
  if (aat_defined(aat_top_level(name))) return;
  for (i = aat_size(aat_root); i > 0; i--) { # if aat_root
    other = aat_text(aat_key(aat_root, i));
    if (aat_is_one_slip_from(name, other)) aat_tell(site, " is empty, since nothing gives it; did you mean " other "?");
  }
}

# Whether one letter is added, dropped or changed, or two are swapped. Short names and numbered ones differ on purpose.
function aat_is_one_slip_from(name, other) {
  if (other !~ /^[-A-Za-z0-9_]+$/ || (length(name) < 4 && length(other) < 4)) return 0;
  name = tolower(name);
  other = tolower(other);
  while (name != "" && substr(name, 1, 1) == substr(other, 1, 1)) {
    name = substr(name, 2);
    other = substr(other, 2);
  }
  if ((substr(name, 1, 1) substr(other, 1, 1)) ~ /[0-9]/) return 0;
  if (substr(name, 2) == other || name == substr(other, 2) || substr(name, 2) == substr(other, 2)) return 1;
  return name == substr(other, 2, 1) substr(other, 1, 1) substr(other, 3);
}

# For a template that reads records only because of a field such as $name, which a shell or PHP would take for the name.
function aat_check_records_came(site) {
  if (NR == 0 && ARGC < 2 && !aat_failed)
    aat_tell(site, " is a field, and there were no records; for the value itself, leave out the $");
}

# For a variable of the environment that is a bare condition. Its `source` is "value" or "text".
function aat_check_switch(name, source, site) {
  if (!(name in ENVIRON)) return;
  aat_check_word(source == "text" && ENVIRON[name] "" == "0" ? "no" : ENVIRON[name] "", site);
}

# For any value that is a bare condition.
function aat_check_word(value, site) {
  if (value ~ /^([Ff]alse|FALSE|[Nn]o|NO|[Oo]ff|OFF)$/)
    aat_tell(site, " is text that means false, but any text is true as a condition; add | bool, or != \"\"");
}

# Passes on a value that == or != compares with true or false.
function aat_beside_boolean(value, site) {
  if (value ~ /^([Tt]rue|TRUE|[Ff]alse|FALSE|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/)
    aat_tell(site, " is text, which never equals true or false; add | bool, or compare it with text");
  return value;
}

# For env("NAME", name), where the template sets that name, and so may do without it.
function aat_setting_or_nothing(value, site) {
  if (!aat_defined(value) && !aat_lenient)
    aat_tell(site, " is empty, since neither the variable nor its default is given");
  return aat_need(value);
}

# For a secret's name that the template reads as env.NAME, and can do without.
function aat_check_secret_file(name) {
  if (!(name in ENVIRON) && (name "_FILE") in ENVIRON)
    aat_tell(name "_FILE", " is set, but the template does not read its file; for that, write env(\"" name "\")");
}

# `chunks` is JSON that was cut before each {. Outside its strings, neither { nor % can follow one.
function aat_check_json_has_no_tags(chunks, count,    i) {
  for (i = 2; i <= count; i++) {
    if (chunks[i] ~ /^%/ || (chunks[i] == "" && i < count))
      return aat_tell(aat_file, " has {{ or {% in its text, which Ansible would render; aat does that only for YAML");
  }
}

# To Python, -D gives text. That is told where it looks like another type, and the template has no way to make it one.
function aat_check_defined_text(name, text, old) {
  if (tolower(text) ~ /^(false|no|off)$/) {
    aat_defined_no[text] = name;
    aat_has_defined_no = 1;
  }
  if (aat_is_collection(old) || aat_looks_like_json(text)) { # unless aat_from_json or aat_from_yaml
    aat_tell("-D " name, " gives text, and no list or dict; for one of those, use a JSON or YAML file");
  }
}

# For text that is a condition.
function aat_check_defined_no(text) {
  if (!(text in aat_defined_no)) return;
  aat_tell("-D " aat_defined_no[text], " gives text, which is true as a condition; give a boolean in JSON or YAML");
}

function aat_looks_like_json(text) { # inline
  return text ~ /^(\[ *(["'{0-9].*)?\]|[{] *(["'].*)?[}])$/;
}

# For a name that only code reads, in a template that has a header.
function aat_check_column_name(name, site) {
  if (name in aat_column_number && !aat_defined(aat_top_level(name)))
    aat_tell(site, " is an empty variable; for the column, write row[\"" name "\"]");
}
