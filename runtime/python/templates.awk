# What one template hands to another. A context is a map of the variables that hide the data.
# Under " NAME" it also lists the templates that define a block, most derived first.

# A new context: the old one, perhaps less its blocks, with the variables that are set laid over it.
function aat_py_derive(context, variables, keeps_blocks,    mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(context); i++)
    if (keeps_blocks || aat_key(context, i) !~ /^ /) { aat_push(aat_key(context, i)); aat_push(aat_item(context, i)); }
  for (i = 1; i <= aat_size(variables); i++)
    if (!aat_py_is_unset(aat_item(variables, i), aat_key(variables, i))) {
      aat_push(aat_key(variables, i));
      aat_push(aat_item(variables, i));
    }
  return aat_map(mark);
}

function aat_py_has(context, name) {
  return (aat_keys(context) ":" name) in aat_position;
}

function aat_py_add_block(context, name, template) {
  if (!aat_contains(aat_py_definers(context, name), template))
    aat_store(context, " " name, aat_chain(aat_py_definers(context, name), aat_list_of(1, template)));
}

function aat_py_definers(context, name) {
  return aat_py_has(context, " " name) ? aat_at(context, " " name) : aat_list(aat_top);
}

# The template with the version of a block that is `depth` steps from the most derived, counting from 1.
function aat_py_definer(context, name, depth) {
  return aat_py_neighbour(aat_py_definers(context, name), depth, depth > 1 ? "parent block " name : "block " name);
}

# The depth of the version that comes after a template's own.
function aat_py_depth_after(context, name, template,    definers, depth) {
  definers = aat_py_definers(context, name);
  for (depth = 1; depth < aat_size(definers) && aat_item(definers, depth) != template; depth++) continue;
  return depth + 1;
}

# The first of the names that is among the templates compiled in. Without one it gives "", if that `is_allowed`.
function aat_py_choose(names, known, is_allowed, site,    name, i) {
  if (names == "\001n") names = aat_list(aat_top);
  if (names !~ /^\001l/) names = aat_list_of(1, aat_string(aat_need_text(names, site)));
  for (i = 1; i <= aat_size(names); i++) {
    if (!aat_defined(aat_item(names, i))) continue;
    name = "/" aat_need_text(aat_item(names, i), site) "/";
    while (sub(/\/[.]?\//, "/", name)) continue;
    if (aat_py_has(known, substr(name, 2, length(name) - 2))) return substr(name, 2, length(name) - 2);
    if (name ~ /\/[.][^.]/) aat_py_fail(site, "names a hidden file, and those are compiled in only under a literal name");
  }
  if (!is_allowed) aat_py_fail(site, "names no template that was there when this program was compiled");
  return "";
}

function aat_py_block_owner(context, name, depth, site,    template) {
  if (!aat_defined(template = aat_py_definer(context, name, depth)))
    aat_fail(site " finds no " (depth > 1 ? "parent " : "") "block " name);
  return template;
}

# Each record is a rendering of its own. The program passes NR, which is what makes it read records.
function aat_py_start_over(record) {
  aat_slots_used = 0;
  split("", aat_class_of);
  split("", aat_last_seen);
  split("", aat_viewed);
  split("", aat_range_spelling);
}
