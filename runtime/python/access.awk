# Reaching into values: attributes, items, paths and slices.
#
# This file owns no globals.

# value.name, for a name that is no method of Python's.
# This and aat_py_print are most of a loop's work, so they read a map's cells (core/store.awk) themselves.
function aat_py_attribute(value, name, site,    start, entry) {
  if (!aat_is_map(value)) return aat_py_attribute_of_other(value, name, site);
  start = aat_start(value) + 1;
  entry = aat_cell[start] ":" name;
  if (!(entry in aat_position)) return aat_missing_from(start - 1, name);
  if ((start - 1) in aat_moved) start = aat_moved[start - 1] + 1; # if aat_move
  return aat_cell[start + aat_position[entry]];
}

# {{ value.name }}, in one call.
function aat_py_print(value, name, site,    start, entry) {
  if (!aat_is_map(value)) return aat_text(aat_py_attribute(value, name, site), site);
  start = aat_start(value) + 1;
  entry = aat_cell[start] ":" name;
  if (!(entry in aat_position)) return aat_text(aat_missing_from(start - 1, name), site);
  if ((start - 1) in aat_moved) start = aat_moved[start - 1] + 1; # if aat_move
  value = aat_cell[start + aat_position[entry]];
  return aat_is_tagged(value) ? aat_text(value, site) : value "";
}

function aat_py_attribute_of_other(value, name, site) {
  if (aat_py_is_object(value)) return aat_py_field(value, name); # if aat_py_object
  if (aat_is_date(value)) return aat_date_attribute(value, name); # if has_dates or aat_datetime
  if (aat_py_is_macro(value) && name ~ /^(name|arguments|caller|catch_(kw|var)args)$/) { # if aat_py_macro
    aat_py_fail(site, "can be asked of a macro only under its own name");
  }
  if (!aat_defined(value)) {
    if (!aat_py_is_harmless(value)) return value; # if ansible
    return aat_py_undefined(value, site);
  }
  if (aat_is_list(value) && aat_list_type(value) == "group" && name ~ /^(grouper|list)$/) { # if aat_py_groups
    return aat_item(value, name == "list" ? 2 : 1);
  }
  return aat_missing(name);
}

# value.name for any name. As in Jinja, a method hides a key.
function aat_py_member(value, name, site) {
  return aat_py_has_method(value, name) ? aat_py_builtin(name) : aat_py_attribute(value, name, site);
}

function aat_py_has_method(value, name,    type) {
  type = aat_py_type(value);
  if (type == "dict") return name ~ /^(clear|copy|fromkeys|get|items|keys|pop|popitem|setdefault|update|values)$/;
  if (type == "list") return name ~ /^(append|clear|copy|count|extend|index|insert|pop|remove|reverse|sort)$/;
  if (type == "tuple") return name ~ /^(count|index)$/;
  if (type == "range") return name ~ /^(count|index|start|stop|step)$/;
  if (type == "float") return name ~ /^(real|imag|conjugate|hex|is_integer)$/;
  if (type == "int" || type == "bool") return name ~ /^(real|imag|conjugate|bit_length|numerator|denominator)$/;
  if (type != "str") return 0;
  return name ~ /^(capitalize|casefold|center|count|encode|endswith|expandtabs|r?find|format|format_map|r?index)$/ ||
    name ~ /^(join|[lr]just|lower|maketrans|r?partition|remove(pre|suf)fix|replace|r?split|splitlines)$/ ||
    name ~ /^(startswith|[lr]?strip|swapcase|title|translate|upper|zfill)$/ ||
    name ~ /^is(alnum|alpha|ascii|decimal|digit|identifier|lower|numeric|printable|space|title|upper)$/;
}

# value[key]. Here a key hides a method.
function aat_py_item(value, key, site,    found, size) {
  if (aat_py_is_string(key)) {
    key = aat_text(key);
    found = aat_py_attribute(value, key, site);
    return aat_defined(found) || !aat_py_has_method(value, key) ? found : aat_py_builtin(key);
  }
  if (!aat_defined(value)) return aat_py_attribute(value, "", site);
  if (aat_is_map(value) && aat_py_type(key) !~ /list|dict/) {
    found = aat_at(value, aat_key_text(key, site));
    return aat_defined(found) || !aat_defined(key) ? found : aat_missing("that key");
  }
  if (!aat_defined(key)) return key;
  if (!aat_py_is_number(key) || aat_py_is_float(key) || aat_py_type(value) !~ /^(str|list|tuple|range)$/)
    return aat_missing("such item");
  key = aat_to_number(key, site);
  if (!aat_is_list(value)) {
    found = aat_char_at(aat_text(value), key);
    return found == "" ? aat_missing(key) : aat_like(value, found);
  }
  size = aat_size(value);
  return key < -size || key >= size ? aat_missing(key) : aat_item(value, aat_py_position(key, size));
}

# The position, counted from 1, of Python's index, which counts from 0, or back from the end.
function aat_py_position(offset, size) { # inline
  return offset + 1 + (offset < 0 ? size : 0);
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

# As in Jinja, the fallback stands in at each step of the path, unless it is None.
function aat_py_path_or(value, path, fallback, site,    steps, count, i) {
  split("", steps);
  count = aat_split(path, ".", steps);
  for (i = 1; i <= count; i++) {
    value = aat_path(value, steps[i], site);
    if (!aat_defined(value) && !aat_is_null(fallback)) value = fallback;
  }
  return value;
}

function aat_py_slice(value, start, stop, step, site,    slice) {
  if (!aat_defined(value)) return aat_py_attribute(value, "", site);
  slice = aat_slice(value, start, stop, step, site);
  return aat_py_type(value) == "range" ? aat_set_list_type(slice, "range") : slice;
}
