# Reaching into values.

# value.name, for a name that is no method of Python's.
function aat_py_attribute(value, name, site,    start, entry) {
  if (value !~ /^\001m/) return aat_py_attribute_of_other(value, name, site);
  start = substr(value, 3) + 1;
  if (!((entry = aat_cell[start] ":" name) in aat_position)) return "\001u" (start - 1) ":" name;
  if ((start - 1) in aat_moved) return aat_item(value, aat_position[entry]); # if aat_move
  return aat_cell[start + aat_position[entry]];
}

# {{ value.name }}, in one call.
function aat_py_print(value, name, site,    start, entry) {
  if (value !~ /^\001m/ || !((entry = aat_cell[start = substr(value, 3) + 1] ":" name) in aat_position))
    return aat_text(aat_py_attribute(value, name, site), site);
  if ((start - 1) in aat_moved) return aat_text(aat_item(value, aat_position[entry]), site); # if aat_move
  return (value = aat_cell[start + aat_position[entry]]) ~ /^\001/ ? aat_text(value, site) : value "";
}

function aat_py_attribute_of_other(value, name, site) {
  if (value ~ /^\001o/) return aat_py_field(value, name); # if aat_py_object
  if (value ~ /^\001c/ && name ~ /^(name|arguments|caller|catch_(kw|var)args)$/) { # if aat_py_macro
    aat_py_fail(site, "can be asked of a macro only under its own name");
  }
  if (value ~ /^\001u/) {
    if (value !~ /^\001u-/) return value; # if ansible
    return aat_py_undefined(value, site);
  }
  if (value ~ /^\001l/ && aat_keys(value) == "group" && name ~ /^(grouper|list)$/) { # if aat_py_groups
    return aat_item(value, name == "list" ? 2 : 1);
  }
  return "\001u:" name;
}

# value.name for any name. As in Jinja, a method hides a key.
function aat_py_member(value, name, site) {
  return aat_py_has_method(value, name) ? "\001b" name : aat_py_attribute(value, name, site);
}

function aat_py_has_method(value, name,    type) {
  if ((type = aat_py_type(value)) == "dict")
    return name ~ /^(clear|copy|fromkeys|get|items|keys|pop|popitem|setdefault|update|values)$/;
  if (type == "list") return name ~ /^(append|clear|copy|count|extend|index|insert|pop|remove|reverse|sort)$/;
  if (type == "tuple" || type == "range") return name ~ /^(count|index)$/ || (type == "range" && name ~ /^(start|stop|step)$/);
  if (type ~ /^(int|float|bool)$/)
    return name ~ /^(real|imag|conjugate)$/ ||
      name ~ (type == "float" ? "^(hex|is_integer)$" : "^(bit_length|numerator|denominator)$");
  return type == "str" && (name ~ /^(capitalize|casefold|center|count|encode|endswith|expandtabs|r?find|format|format_map|r?index|join|[lr]just|lower)$/ ||
    name ~ /^(maketrans|r?partition|remove(pre|suf)fix|replace|r?split|splitlines|startswith|[lr]?strip|swapcase|title|translate|upper|zfill)$/ ||
    name ~ /^is(alnum|alpha|ascii|decimal|digit|identifier|lower|numeric|printable|space|title|upper)$/);
}

# value[key]. Here a key hides a method.
function aat_py_item(value, key, site,    found, size) {
  if (aat_py_is_text(key)) {
    found = aat_py_attribute(value, key = aat_text(key), site);
    return aat_defined(found) || !aat_py_has_method(value, key) ? found : "\001b" key;
  }
  if (value ~ /^\001u/) return aat_py_attribute(value, "", site);
  if (value ~ /^\001m/ && aat_py_type(key) !~ /list|dict/) {
    found = aat_at(value, aat_key_text(key, site));
    return aat_defined(found) || !aat_defined(key) ? found : "\001u:that key";
  }
  if (!aat_defined(key)) return key;
  if (!aat_py_is_number(key) || aat_py_is_float(key) || aat_py_type(value) !~ /^(str|list|tuple|range)$/) return "\001u:such item";
  key = aat_to_number(key, site);
  size = aat_size(found = aat_sequence(value));
  if (key < -size || key >= size) return "\001u:" key;
  found = aat_item(found, key + 1 + (key < 0 ? size : 0));
  return aat_is_safe(value) ? "\001s" aat_text(found) : found;
}

# The `attribute` of a filter: a path whose steps are names or positions.
function aat_path(value, path, site,    steps, count, i) { # if python
  if (path ~ /^[A-Za-z_][^.]*$/) return aat_py_item(value, path, site);
  split("", steps);
  count = aat_split(path, ".", steps);
  for (i = 1; i <= count; i++)
    value = aat_py_item(value, steps[i] ~ /^-?[0-9]+$/ ? (steps[i] ".0") + 0 : aat_string(steps[i]), site);
  return value;
}

function aat_attribute(item, attribute, site) { # if python
  if (site != "") aat_last_site = site;
  return attribute == "" ? item : aat_path(item, attribute, site);
}

function aat_py_path_or(value, path, fallback, site,    steps, count, i) {
  split("", steps);
  count = aat_split(path, ".", steps);
  for (i = 1; i <= count; i++) if (!aat_defined(value = aat_path(value, steps[i], site)) && fallback != "\001n") value = fallback;
  return value;
}

function aat_py_slice(value, start, stop, step, site,    is_range) {
  if (value ~ /^\001u/) return aat_py_attribute(value, "", site);
  is_range = aat_py_type(value) == "range";
  value = aat_slice(value, start, stop, step, site);
  if (is_range) aat_cell[substr(value, 3) + 1] = "range";
  return value;
}

function aat_py_fromkeys(dict, keys, value, site,    mark, i) {
  keys = aat_sequence(keys, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(keys); i++) { aat_push(aat_item(keys, i)); aat_push(value); }
  return aat_map(mark, aat_new_keys(mark));
}

function aat_py_setitem(value, key, item, site) {
  if (value ~ /^\001m/) aat_store(value, key, item);
  else if (aat_defined(aat_py_item(aat_receiver(value, "l", site), key = aat_py_to_int(key, site), site)))
    aat_set_item(value, key + 1 + (key < 0 ? aat_size(value) : 0), item);
  else aat_py_fail(site, "finds no item there");
  return "\001n";
}
