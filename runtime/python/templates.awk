# What one template hands to another. A context is a map of the variables that hide the data.
# Under " NAME" it also lists the templates that define a block, most derived first.
#
# This file owns no globals.

# A new context: the old one, perhaps less its blocks, with the variables that are set laid over it.
function aat_py_derive(context, variables, keeps_blocks,    name, value, mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(context); i++) {
    name = aat_key(context, i);
    if (keeps_blocks || name !~ /^ /) aat_py_push_entry(name, aat_item(context, i));
  }
  for (i = 1; i <= aat_size(variables); i++) {
    name = aat_key(variables, i);
    value = aat_item(variables, i);
    if (!aat_py_is_unset(value, name)) aat_py_push_entry(name, value);
  }
  return aat_map(mark);
}

function aat_py_has(context, name) {
  return aat_py_has_key(context, name);
}

function aat_py_add_block(context, name, template,    definers) {
  definers = aat_py_definers(context, name);
  if (!aat_contains(definers, template)) aat_store(context, " " name, aat_chain(definers, aat_list_of(1, template)));
}

function aat_py_definers(context, name) {
  return aat_py_has(context, " " name) ? aat_at(context, " " name) : aat_list(aat_top);
}

# The template with the version of a block that is `depth` steps from the most derived, counting from 1.
function aat_py_definer(context, name, depth) {
  return aat_py_neighbour(aat_py_definers(context, name), depth, depth > 1 ? "parent block " name : "block " name);
}

# The same, for a block that must be there.
function aat_py_block_owner(context, name, depth, site,    template) {
  template = aat_py_definer(context, name, depth);
  if (!aat_defined(template)) aat_fail(site " finds no " (depth > 1 ? "parent " : "") "block " name);
  return template;
}

# The depth of the version that comes after a template's own.
function aat_py_depth_after(context, name, template,    definers, depth) {
  definers = aat_py_definers(context, name);
  depth = 1;
  while (depth < aat_size(definers) && aat_item(definers, depth) != template) depth++;
  return depth + 1;
}

# The first of the names that is among the templates compiled in. Without one it gives "", if that `is_allowed`.
function aat_py_choose(names, known, is_allowed, site,    name, i) {
  if (aat_is_null(names)) names = aat_list(aat_top);
  if (!aat_is_list(names)) names = aat_list_of(1, aat_string(aat_need_text(names, site)));
  for (i = 1; i <= aat_size(names); i++) {
    if (!aat_defined(aat_item(names, i))) continue;
    name = aat_py_tidy_path(aat_need_text(aat_item(names, i), site));
    if (aat_py_has(known, name)) return name;
    if (("/" name "/") ~ /\/[.][^.]/)
      aat_py_fail(site, "names a hidden file, and those are compiled in only under a literal name");
  }
  if (!is_allowed) aat_py_fail(site, "names no template that was there when this program was compiled");
  return "";
}

# A path without the steps that are empty or a dot.
function aat_py_tidy_path(path) {
  path = "/" path "/";
  while (sub(/\/[.]?\//, "/", path)) continue;
  return substr(path, 2, length(path) - 2);
}
