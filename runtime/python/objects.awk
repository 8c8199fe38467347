# Jinja's objects: namespaces, modules, loops, cyclers and joiners. Each is a map of its attributes under
# the tag o. What only the runtime may see has a blank at the start of its name.

function aat_py_object(class, fields) {
  aat_class_of[substr(fields, 3)] = class;
  return "\001o" substr(fields, 3);
}

function aat_py_class(value) {
  return value ~ /^\001o/ ? aat_class_of[substr(value, 3)] : "";
}

function aat_py_field(object, name) {
  return aat_at("\001m" substr(object, 3), name);
}

function aat_py_set_field(object, name, value) {
  aat_store("\001m" substr(object, 3), name, value);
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

# dict(source), where that is a dict or holds pairs.
function aat_py_dict(source, site,    pair, mark, i) {
  if (source ~ /^\001m/) return aat_copy(source);
  if (!aat_defined(source)) aat_py_undefined(source, site);
  source = aat_sequence(source, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(source); i++) {
    pair = aat_py_unpack(aat_item(source, i), 2, site);
    aat_push(aat_item(pair, 1));
    aat_push(aat_item(pair, 2));
  }
  return aat_map(mark, aat_new_keys(mark));
}

# The entries of two dicts, as a new one.
function aat_py_merge(under, over, site,    mark, i) {
  if (over !~ /^\001m/) aat_py_refuse(over, "a dict", site);
  mark = aat_top;
  for (i = 1; i <= aat_size(under); i++) { aat_push(aat_key(under, i)); aat_push(aat_item(under, i)); }
  for (i = 1; i <= aat_size(over); i++) { aat_push(aat_key(over, i)); aat_push(aat_item(over, i)); }
  return aat_map(mark, aat_new_keys(mark));
}

function aat_py_module(exports, text) {
  return aat_py_object("module", aat_py_merge(exports, aat_map_of(" text", text)));
}

# `loop` as a value. `memory` is where changed() keeps what it saw last.
function aat_py_loop(items, position, depth, memory,    size, mark) {
  size = aat_size(items);
  mark = aat_top;
  aat_push("index"); aat_push(position);
  aat_push("index0"); aat_push(position - 1);
  aat_push("revindex"); aat_push(size - position + 1);
  aat_push("revindex0"); aat_push(size - position);
  aat_push("first"); aat_push(aat_boolean(position == 1));
  aat_push("last"); aat_push(aat_boolean(position == size));
  aat_push("length"); aat_push(size);
  aat_push("depth"); aat_push(depth);
  aat_push("depth0"); aat_push(depth - 1);
  aat_push("previtem"); aat_push(aat_py_neighbour(items, position - 1, "previtem"));
  aat_push("nextitem"); aat_push(aat_py_neighbour(items, position + 1, "nextitem"));
  aat_push("cycle"); aat_push("\001bcycle");
  aat_push("changed"); aat_push("\001bchanged");
  aat_push(" memory"); aat_push(memory);
  return aat_py_object("loop", aat_map(mark));
}

function aat_py_neighbour(items, position, name) {
  return position >= 1 && position <= aat_size(items) ? aat_item(items, position) : "\001u:" name;
}

function aat_py_cycle(choices, position, site) {
  if (!aat_size(choices)) aat_py_fail(site, "needs values to cycle through");
  return aat_item(choices, (position - 1) % aat_size(choices) + 1);
}

function aat_py_changed(memory, values, site) {
  if (memory in aat_last_seen && aat_equal(aat_last_seen[memory], values, site)) return "\001f";
  aat_last_seen[memory] = values;
  return "\001t";
}

function aat_py_new_memory() {
  return ++aat_memories;
}

function aat_py_cycler(items, site) {
  return aat_py_object("cycler", aat_map_of_pairs(3, "items", aat_tuple(items), "pos", 0, "current", aat_py_cycle(items, 1, site)));
}

# Moves a cycler by a step, or back to its start with a step of 0. Gives what was current.
function aat_py_turn(cycler, step, site,    current, items, position) {
  current = aat_py_field(aat_py_need_class(cycler, "cycler", site), "current");
  items = aat_py_field(cycler, "items");
  position = aat_py_set_field(cycler, "pos", step ? (aat_py_field(cycler, "pos") + 1) % aat_size(items) : 0);
  aat_py_set_field(cycler, "current", aat_item(items, position + 1));
  return step ? current : "\001n";
}

function aat_py_joiner(separator) {
  return aat_py_object("joiner", aat_map_of_pairs(2, "sep", separator, "used", "\001f"));
}

function aat_py_call_joiner(joiner) {
  if (aat_py_field(joiner, "used") == "\001t") return aat_py_field(joiner, "sep");
  aat_py_set_field(joiner, "used", "\001t");
  return "";
}

# For a first argument that is there only for its effect.
function aat_py_second(first, second) {
  return second;
}
