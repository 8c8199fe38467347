# Gathers the data under aat_root: baked-in files, then the command line's files, then -D.

function aat_init_root() {
  aat_root = aat_map(aat_top);
}

# Takes data options out of ARGV. Unless the template reads records, its operands are data files too.
function aat_load(reads_records, stdin_by_default,    argument, decoded, definitions, defined, files, kept, i) {
  for (i = 1; i < ARGC; i++) {
    argument = ARGV[i] "";
    if (argument == "--data" || argument == "-D" || argument == "--decoded") {
      if (++i == ARGC) aat_fail(argument " needs a value", 2);
      argument = argument (argument == "-D" ? "" : "=") ARGV[i];
    }
    if (argument == "" || argument == "--") continue;
    if (sub(/^-D/, "", argument)) definitions[++defined] = argument;
    # `aat --run` hands over YAML, TOML and UTF-16 as a decoded copy, named before the original.
    else if (sub(/^--decoded=/, "", argument)) decoded = argument;
    else if (argument ~ /^-./ && argument !~ /^--data=/)
      aat_fail("unknown option " argument "; this program takes --data FILE and -D name=value", 2);
    else if (sub(/^--data=/, "", argument) || !(reads_records || aat_is_assignment(argument))) {
      aat_load_argument(argument, decoded);
      decoded = "";
      files++;
    } else ARGV[++kept] = argument;
  }
  if (stdin_by_default && !files) aat_load_argument("-");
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
  aat_open_file(decoded == "" ? argument : decoded);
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

function aat_load_source(file, name, decoded,    base, format, value) {
  aat_file = file == "-" ? "stdin" : file;
  aat_line = 0;
  base = aat_file;
  sub(/^.*\//, "", base);
  format = match(base, /[.][A-Za-z]+$/) ? tolower(substr(base, RSTART + 1)) : "";
  if (format == "yaml" || format == "yml" || format == "toml") {
    if (!decoded)
      aat_fail(file ": awk cannot read " toupper(format) "; bake it in (aat --data " file " TEMPLATE > gen.awk) or use aat --run");
    value = aat_read_json(1);
  } else if (format == "json") value = aat_read_json();
  else if (format == "csv" || format == "tsv") value = aat_read_csv(format == "tsv" ? "\t" : "");
  else if (format == "env" || base ~ /^[.]env[.]/) value = aat_read_dotenv();
  else value = aat_opens_with_bracket() ? aat_read_json() : aat_read_aat();
  if (name == "" && aat_tag(value) != "m") {
    name = format == "" ? base : substr(base, 1, length(base) - length(format) - 1);
    gsub(/[- .,()]+/, "_", name);
  }
  if (name != "") value = aat_map_of(name, value);
  aat_root = aat_merge(aat_root, value); # unless ansible
  aat_root = aat_merge(aat_root, value, 1); # if ansible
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
function aat_merge(under, over, replaces,    unders, overs, marks, done, depth, i) {
  if (!aat_size(under)) return over;
  while (1) {
    if (aat_tag(under) == "m" && aat_tag(over) == "m" && !(replaces && depth)) {
      unders[++depth] = under;
      overs[depth] = over;
      marks[depth] = aat_top;
      done[depth] = 0;
      for (i = 1; i <= aat_size(under); i++) {
        aat_push(aat_key(under, i));
        aat_push(aat_item(under, i));
      }
    } else aat_push(over);
    while (done[depth] == aat_size(overs[depth])) {
      over = aat_map(marks[depth--]);
      if (!depth) return over;
      aat_push(over);
    }
    i = ++done[depth];
    aat_push(aat_key(overs[depth], i));
    under = aat_find(unders[depth], aat_stack[aat_top]);
    over = aat_item(overs[depth], i);
  }
}

# To Python, what -v and the environment give is text.
function aat_value(scalar) { # if python
  return aat_string(scalar);
}
