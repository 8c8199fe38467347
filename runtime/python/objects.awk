# Jinja's objects: namespaces, modules, loops, cyclers and joiners. Each is laid out as a map of its attributes.
# What only the runtime may see has a blank at the start of its name.
#
#   aat_class_of[OBJECT]  its class, such as "namespace"

function aat_py_object(class, fields,    object) {
  object = aat_py_as_object(fields);
  aat_class_of[object] = class;
  return object;
}

function aat_py_class(value) {
  return aat_py_is_object(value) ? aat_class_of[value] : "";
}

function aat_py_field(object, name) {
  aat_py_settle(object, name); # if aat_py_grow
  return aat_at(aat_py_as_map(object), name);
}

function aat_py_set_field(object, name, value) {
  aat_store(aat_py_as_map(object), name, value);
  return value;
}

function aat_py_need_class(value, class, site) {
  if (aat_py_class(value) != class) aat_py_refuse(value, "a " class, site);
  return value;
}

# set ns.name = value
function aat_py_assign(namespace, name, value, site) {
  aat_py_set_field(aat_py_need_class(namespace, "namespace", site), name, value);
}

function aat_py_module(exports, text) {
  return aat_py_object("module", aat_py_merge(exports, aat_map_of(" text", text)));
}

# `loop` as a value.
function aat_py_loop(items, position, depth, memory,    size, mark) {
  size = aat_size(items);
  mark = aat_top;
  aat_py_push_entry("index", position);
  aat_py_push_entry("index0", position - 1);
  aat_py_push_entry("revindex", size - position + 1);
  aat_py_push_entry("revindex0", size - position);
  aat_py_push_entry("first", aat_boolean(position == 1));
  aat_py_push_entry("last", aat_boolean(position == size));
  aat_py_push_entry("length", size);
  aat_py_push_entry("depth", depth);
  aat_py_push_entry("depth0", depth - 1);
  aat_py_push_entry("previtem", aat_py_neighbour(items, position - 1, "previtem"));
  aat_py_push_entry("nextitem", aat_py_neighbour(items, position + 1, "nextitem"));
  aat_py_push_entry("cycle", aat_py_builtin("cycle"));
  aat_py_push_entry("changed", aat_py_builtin("changed"));
  aat_py_push_entry(" memory", memory);
  return aat_py_object("loop", aat_map(mark));
}

# The item at a position, or undefined under this name.
function aat_py_neighbour(items, position, name) {
  return position >= 1 && position <= aat_size(items) ? aat_item(items, position) : aat_missing(name);
}

function aat_py_cycle(choices, position, site) {
  if (!aat_size(choices)) aat_py_fail(site, "needs values to cycle through");
  return aat_item(choices, (position - 1) % aat_size(choices) + 1);
}

function aat_py_changed(memory, values, site) {
  if (aat_equal(aat_item(memory, 1), values, site)) return aat_false();
  aat_set_item(memory, 1, values);
  return aat_true();
}

# Each run of a loop that calls changed() has a list that holds the values which that saw last.
function aat_py_new_memory() {
  aat_push(aat_null());
  return aat_list(aat_top - 1);
}

function aat_py_cycler(items, site,    fields) {
  fields = aat_map_of_pairs(3, "items", aat_tuple(items), "pos", 0, "current", aat_py_cycle(items, 1, site));
  return aat_py_object("cycler", fields);
}

# Moves a cycler by a step, or back to its start with a step of 0. Gives what was current.
function aat_py_turn(cycler, step, site,    current, items, position) {
  current = aat_py_field(aat_py_need_class(cycler, "cycler", site), "current");
  items = aat_py_field(cycler, "items");
  position = step ? (aat_py_field(cycler, "pos") + 1) % aat_size(items) : 0;
  aat_py_set_field(cycler, "pos", position);
  aat_py_set_field(cycler, "current", aat_item(items, position + 1));
  return step ? current : aat_null();
}

function aat_py_joiner(separator) {
  return aat_py_object("joiner", aat_map_of_pairs(2, "sep", separator, "used", aat_false()));
}

function aat_py_call_joiner(joiner) {
  if (aat_py_field(joiner, "used") == aat_true()) return aat_py_field(joiner, "sep");
  aat_py_set_field(joiner, "used", aat_true());
  return "";
}
