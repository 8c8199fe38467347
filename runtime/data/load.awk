# Gathers the data under aat_root: baked-in files, then the command line's files, then -D.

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
    else if (argument ~ /^-./ && argument !~ /^--data=/)
      aat_fail("unknown option " argument "; this program takes --data FILE and -D name=value", 2);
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

# A program without readers says so, rather than run as if the data were empty.
function aat_refuse_data(reads_records,    i) {
  for (i = 1; i < ARGC; i++)
    if (reads_records ? ARGV[i] ~ /^(-D|--data)/ : !aat_is_assignment(ARGV[i]))
      aat_fail(ARGV[i] ": this program was compiled with --no-data; give it values with -v", 2);
  if (!reads_records) aat_take_assignments();
}

function aat_is_assignment(argument) {
  return argument ~ /^[A-Za-z_][A-Za-z0-9_]*=/;
}

# Awk makes the name=value assignments among its operands on its way to an input file.
function aat_take_assignments(    nothing) {
  ARGV[ARGC++] = "/dev/null";
  if (ARGC > 2) getline nothing;
}

# Loads FILE or name=FILE.
function aat_load_argument(argument, decoded,    name) {
  if (aat_is_assignment(argument)) {
    name = substr(argument, 1, index(argument, "=") - 1);
    argument = substr(argument, length(name) + 2);
  }
  if ((aat_source_path = decoded == "" ? argument : decoded) == "") aat_fail("a data file has an empty name", 2);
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

function aat_load_source(file, name, decoded,    stem, format, value) {
  stem = aat_file = file == "-" ? "stdin" : file;
  if (aat_source_path != "") aat_open_kept(); # if mixed
  sub(/^.*\//, "", stem);
  if (match(stem, /[.][A-Za-z]+$/)) format = tolower(substr(stem, RSTART + 1));
  value = aat_read_format(format ~ /^(jsonl?|ndjson|[ct]sv|env|ini|ya?ml|toml)$/ ? format : stem ~ /[.]env[-._]/ ? "env" : aat_first_format, decoded);
  sub(/[.][A-Za-z]+$/, "", stem);
  gsub(/[- .,()]+/, "_", stem);
  if (name != "" || aat_tag(value) != "m") value = aat_map_of(name == "" ? stem : name, value);
  aat_root = aat_merge(aat_root, value); # unless ansible
  aat_root = aat_merge(aat_root, value, 1); # if ansible
}

# src/compiler/common/formats.ts says which readers are linked.
function aat_read_format(format, decoded) {
  aat_line = 0; # if aat_next_line
  sub(/ndjson/, "jsonl", format); # if reads_jsonl
  if (format ~ /ml$/ && decoded) return aat_read_json(1); # if reads_converted
  if (format ~ /ml$/) aat_fail(aat_file ": awk cannot read " toupper(format) "; bake it in (aat --data " aat_file " TEMPLATE > gen.awk) or use aat --run");
  if (format == "json") return aat_read_json(); # if reads_json
  if (format == "jsonl") return aat_read_jsonl(); # if reads_jsonl
  if (format ~ /sv$/) return aat_read_csv(format == "tsv" ? "\t" : ""); # if reads_csv or reads_tsv
  if (format == "env") return aat_read_dotenv(); # if reads_env
  if (format == "ini") return aat_read_ini(); # if reads_ini
  if (format == "aat") return aat_read_aat(); # if reads_aat
  return aat_read_either(format); # if guesses_format
  aat_fail(aat_file ": this program cannot read " format "; compile it again with " format " in the list of --format"); # unless guesses_format
}

# Without --format, any other file is JSON or aat data.
function aat_read_either(format,    is_json, value) {
  is_json = aat_opens_with_bracket();
  if (format == "" && aat_source_text ~ /^[ \t\r\n]*\[[A-Za-z][^]\n]*\][ \t\r]*\n/) format = "ini";
  if (format != "") aat_advice = "; to read this as " format ", compile the program with --format " format;
  value = is_json ? aat_read_json() : aat_read_aat();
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
  for (i = 1; i < count; i++)
    if (aat_tag(value = aat_at(value, steps[i])) == "l")
      aat_fail("-D " definition ": " steps[i] " is a list, and -D sets only the keys of maps");
  sub(/^[^=]*=/, "", definition);
  for (value = aat_guess(definition); count; count--) value = aat_map_of(steps[count], value);
  aat_root = aat_merge(aat_root, value);
}

# Lays one map over another. Where both hold a map under a key, those merge too, unless it `replaces`.
function aat_merge(under, over, replaces,    unders, overs, cells, count, mark, map, n, i) {
  if (!aat_size(unders[count = 1] = under)) return over;
  overs[1] = over;
  for (n = 1; n <= count; n++) {
    mark = aat_top;
    for (i = 1; i <= aat_size(unders[n]); i++) { aat_push(aat_key(unders[n], i)); aat_push(aat_item(unders[n], i)); }
    for (i = 1; i <= aat_size(overs[n]); i++) { aat_push(aat_key(overs[n], i)); aat_push(aat_item(overs[n], i)); }
    map = aat_map(mark);
    if (n > 1) aat_cell[cells[n]] = map; else over = map;
    for (i = 1; i <= aat_size(unders[n]) && !replaces; i++)
      if ((under = aat_item(unders[n], i)) ~ /^\001m/ && aat_item(map, i) ~ /^\001m/ && under != aat_item(map, i)) {
        unders[++count] = under; overs[count] = aat_item(map, i); cells[count] = substr(map, 3) + 1 + i;
      }
  }
  return over;
}

# To Python, what -v and the environment give is text.
function aat_value(scalar) { # if python
  return aat_string(scalar);
}
