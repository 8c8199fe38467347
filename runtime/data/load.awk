# Gathers the data: baked-in files, then the command line's files, then -D.
#
#   aat_root            the map of all the data
#   aat_baked[]         the text of a baked-in file, in aat_baked_count parts
#   aat_first_format    the format of a file whose name tells none
#   aat_stdin_is_data   whether standard input is the data if no file is named
#   aat_spread[]        each file whose keys became names, by the name that a list in it would have had
#   aat_named_for_file  advice about the last file that went under a name made from its own

function aat_init_root() {
  aat_root = aat_map(aat_top);
}

# Takes data options out of ARGV. Unless the template reads records, its operands are data files too.
function aat_load(reads_records,    argument, decoded, definitions, defined, files, kept, i) {
  for (i = 1; i < ARGC; i++) {
    argument = ARGV[i] "";
    if (argument == "--data" || argument == "-D" || argument == "--decoded") {
      if (++i == ARGC) aat_fail(argument " needs a value", 2);
      argument = argument (argument == "-D" ? "" : "=") ARGV[i];
    }
    if (argument == "" || argument == "--") continue;
    if (sub(/^-D/, "", argument)) definitions[++defined] = argument;
    # `aat --run` hands over YAML, TOML and UTF-16 as a decoded copy, named before the original.
    else if (sub(/^--decoded=/, "", argument)) decoded = argument; # if decodes
    else if (argument ~ /^-./ && argument !~ /^--data=/) aat_refuse_option(argument);
    else if (sub(/^--data=/, "", argument) || !(reads_records || aat_is_assignment(argument))) {
      aat_load_argument(argument, decoded);
      decoded = ""; # if decodes
      files++; # if aat_stdin_is_data
    } else ARGV[++kept] = argument;
  }
  if (aat_stdin_is_data && !files) aat_load_argument("-"); # if aat_stdin_is_data
  for (i = 1; i <= defined; i++) aat_define(definitions[i]);
  ARGC = kept + 1;
  if (!reads_records) aat_take_assignments();
}

# Loads FILE or name=FILE.
function aat_load_argument(argument, decoded,    name) {
  if (aat_is_assignment(argument)) {
    name = substr(argument, 1, index(argument, "=") - 1);
    argument = substr(argument, length(name) + 2);
  }
  aat_source_path = decoded == "" ? argument : decoded;
  if (aat_source_path == "") aat_fail("a data file has an empty name", 2);
  aat_load_source(argument, name, decoded != "");
}

function aat_bake(text) {
  aat_baked[++aat_baked_count] = text;
}

# Loads the text that aat_bake was given.
function aat_load_baked(file, name) {
  aat_open_text(aat_concat(aat_baked, 1, aat_baked_count));
  aat_baked_count = 0;
  aat_load_source(file, name, 1);
}

function aat_load_source(file, name, decoded,    stem, value) {
  stem = aat_file = file == "-" ? "stdin" : file;
  if (aat_source_path != "") aat_open_kept(); # if mixed
  sub(/^.*\//, "", stem);
  value = aat_read_format(aat_format_of(stem), decoded);
  sub(/[.][A-Za-z]+$/, "", stem);
  gsub(/[- .,()]+/, "_", stem);
  if (name == "" && !aat_is_map(value)) aat_named_for_file = "; " aat_file " is loaded as " stem;
  if (name != "" || !aat_is_map(value)) value = aat_map_of(name == "" ? stem : name, value);
  else if (stem != "env") aat_spread[stem] = aat_file;
  aat_root = aat_merge(aat_root, value); # unless ansible
  aat_root = aat_merge(aat_root, value, 1); # if ansible
}

function aat_format_of(name,    extension) {
  if (match(name, /[.][A-Za-z]+$/)) extension = tolower(substr(name, RSTART + 1));
  if (extension ~ /^(jsonl?|ndjson|[ct]sv|env|ini|ya?ml|toml)$/) return extension;
  return name ~ /[.]env[-._]/ ? "env" : aat_first_format;
}

# src/compiler/common/formats.ts says which readers are linked.
function aat_read_format(format, decoded) {
  aat_line = 0; # if aat_next_line
  sub(/ndjson/, "jsonl", format); # if reads_jsonl
  if (format ~ /ml$/ && decoded) return aat_read_json("converted"); # if reads_converted
  if (format ~ /ml$/) {
    aat_fail(aat_file ": awk cannot read " toupper(format) "; bake it in (aat --data " aat_file \
      " TEMPLATE > gen.awk), use aat --run, or give JSON");
  }
  if (format == "json") return aat_read_json("file"); # if reads_json
  if (format == "jsonl") return aat_read_jsonl(); # if reads_jsonl
  if (format ~ /sv$/) return aat_read_csv(format == "tsv" ? "\t" : ""); # if reads_csv or reads_tsv
  if (format == "env") return aat_read_dotenv(); # if reads_env
  if (format == "ini") return aat_read_ini(); # if reads_ini
  if (format == "aat") return aat_read_aat(); # if reads_aat
  return aat_read_either(format); # if guesses_format
  aat_fail(aat_file ": this program cannot read " format "; compile it again with " format \
    " in the list of --format"); # unless guesses_format
}

# Without --format, any other file is JSON or aat data.
function aat_read_either(format,    is_json, value) {
  is_json = aat_opens_with_bracket();
  if (format == "" && aat_source_text ~ /^[ \t\r\n]*\[[A-Za-z][^]\n]*\][ \t\r]*\n/) format = "ini";
  if (format != "") aat_advice = "; to read this as " format ", compile the program with --format " format;
  value = is_json ? aat_read_json("file") : aat_read_aat();
  aat_advice = "";
  return value;
}

# -D a.b=value
function aat_define(definition,    equals, steps, count, value, i) {
  equals = index(definition, "=");
  if (equals < 2) aat_fail("-D " definition ": write -D name=value", 2);
  count = aat_split(substr(definition, 1, equals - 1), ".", steps);
  if (definition ~ /^[^=]*\[/) aat_fail("-D " definition ": -D sets only the keys of maps, as in a.b=value", 2);
  value = aat_root;
  for (i = 1; i < count; i++) {
    value = aat_at(value, steps[i]);
    if (aat_is_list(value)) aat_fail("-D " definition ": " steps[i] " is a list, and -D sets only the keys of maps");
    if (aat_is_template_mark(value)) { # if ansible
      aat_fail("-D " definition ": " steps[i] " is a template, so its other keys would be lost; give it whole");
    }
  }
  sub(/^[^=]*=/, "", definition);
  aat_check_defined_text(steps[count] "", definition, aat_at(value, steps[count])); # if python
  value = aat_guess(definition);
  for (i = count; i > 0; i--) value = aat_map_of(steps[i], value);
  aat_root = aat_merge(aat_root, value);
}
