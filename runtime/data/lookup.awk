# Finding data by a name made at run time: the data.awk library, and query tags.
# The five functions without the aat_ prefix are linked only if the template calls and does not define them.
#
#   aat_loops          how many loops are open. For each:
#   aat_loop_table[]   the list or map that it walks
#   aat_loop_index[]   its position there
#   aat_loop_prefix[]  what goes before the names of its columns
#   aat_loop_names[]   the variables of an @for, with blanks between them

function get(name) {
  aat_expose(aat_lookup(name));
  return aat_exposed;
}

function query(text) {
  return get(aat_query_name(text));
}

function loop_start(table, prefix,    value) {
  value = aat_lookup(table);
  if (!aat_is_collection(value) && aat_text(value) != "")
    aat_fail("loop_start: " aat_shown(table) " is " aat_describe(value) ", not a table");
  return aat_loop_open(aat_is_collection(value) ? value : aat_list(aat_top), prefix, "");
}

function loop_iter(depth) {
  if (depth > aat_loops || aat_loop_index[depth] >= aat_size(aat_loop_table[depth])) return 0;
  aat_loop_index[depth]++;
  return 1;
}

function loop_end() {
  if (aat_loops > 0) aat_loops--;
}

function aat_loop_open(table, prefix, names) {
  aat_loop_table[++aat_loops] = table;
  aat_loop_prefix[aat_loops] = prefix;
  aat_loop_names[aat_loops] = names;
  aat_loop_index[aat_loops] = 0;
  return aat_loops;
}

function aat_lookup(name,    value, dot, path) {
  value = aat_lookup_whole(name "");
  dot = index(name, ".");
  if (aat_defined(value) || !dot) return value;
  path = substr(name, dot + 1);
  value = aat_path(aat_lookup_whole(substr(name, 1, dot - 1)), path);
  return aat_defined(value) || name !~ /^env[.]/ ? value : aat_path(aat_env_map(aat_lookup_whole("env")), path);
}

function aat_lookup_whole(name,    depth, value) {
  for (depth = aat_loops; depth > 0; depth--) {
    value = aat_loop_lookup(depth, name);
    if (aat_defined(value)) return value;
  }
  return name == "env" ? aat_env(aat_top_level(name)) : aat_top_level(name);
}

function aat_loop_lookup(depth, name,    table, position, size, names, count, prefix, i) {
  table = aat_loop_table[depth];
  position = aat_loop_index[depth];
  size = aat_size(table);
  count = split(aat_loop_names[depth], names, " ");
  for (i = 1; i <= count; i++) if (names[i] == name) return aat_unpack(table, position, i, count);
  prefix = aat_loop_prefix[depth];
  if (substr(name, 1, length(prefix)) == prefix) name = substr(name, length(prefix) + 1);
  else if (name !~ /^_((rev)?index0?|first|last|length)$/) return aat_nothing();
  if (name == "_length") return size;
  if (name == "_index" || name == "_index0") return position - (name == "_index0");
  if (name == "_revindex" || name == "_revindex0") return size - position + (name == "_revindex");
  if (name == "_first" || name == "_last") return position == (name == "_first" ? 1 : size);
  return position ? aat_at(aat_item(table, position), name) : aat_nothing();
}

# The name that a query spells, once its nested queries are looked up.
function aat_query_name(text,    chars, size, names, depth, i) {
  if (index(text, "'")) aat_fail("query(\"" aat_shown(text) "\"): a quoted expression works only in a {< >} tag");
  size = split(text, chars, "");
  depth = 0;
  names[depth] = "";
  for (i = 1; i <= size && depth >= 0; i++) {
    if (chars[i] == "<") names[++depth] = "";
    else if (chars[i] != ">") names[depth] = names[depth] (chars[i] == " " ? "" : chars[i]);
    else if (depth--) names[depth] = names[depth] aat_text(aat_lookup(names[depth + 1]));
  }
  if (depth) aat_fail("query(\"" aat_shown(text) "\"): its < and > do not pair");
  return names[0];
}
