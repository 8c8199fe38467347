# Python's values, for Jinja and Ansible. They are those of core/encoding.awk, read more strictly, and a few more:
#
#   an int     a whole awk number below 1e15, or #DIGITS of any length
#   a float    #SPELLING, with a dot or an exponent, or inf or nan
#   sTEXT      Markup
#   qTEXT      also text that Ansible does not read back as a list or a dict (ansible/literals.awk)
#   dTEXT      a date or a time, which also serves as text (dates.awk)
#   lN         a list, unless its second cell names another type, such as tuple, range or generator
#   oN         an object with attributes, laid out as a map (objects.awk)
#   cID:FRAME  a macro, with the variables around its definition
#   bNAME      a built-in function or method that is named but not called
#   vMARK      the place of a template in one of Ansible's variables (ansible/variables.awk)
#   u-:        undefined, but it never stops a strict run
#   u!:NAME    undefined: a variable that is not set yet
#   u?:NAME    undefined: an argument that was not given
#   u=N:       undefined: one of Ansible's variables that needs an undefined one, whose cause is trap N
#
# This file owns no globals.

function aat_py_type(value,    kind) {
  kind = aat_tag(value);
  if (kind == "") return aat_compares_as_number(value) ? "int" : "str";
  if (kind == "#") return value ~ /^\001#-?[0-9]+$/ ? "int" : "float";
  if (kind == "l") {
    kind = aat_cell[aat_start(value) + 1];
    if (kind == "") return "list";
    return kind == "group" ? "tuple" : kind;
  }
  if (kind == "t" || kind == "f") return "bool";
  if (kind == "s") return "str";
  if (kind == "m") return "dict";
  if (kind == "n") return "None";
  return kind == "u" ? "undefined" : "object";
}

# Text

function aat_py_is_text(value) {
  return aat_is_tagged(value) ? value ~ /^\001[sqd]/ : !aat_compares_as_number(value);
}

# Whether it is a str to Python, which a date is not.
function aat_py_is_string(value) {
  if (aat_is_date(value)) return 0; # if has_dates or aat_datetime
  return aat_is_tagged(value) ? value ~ /^\001[sq]/ : !aat_compares_as_number(value);
}

# str(). A tag comes off text with sub, since gawk's substr damages bytes that are not UTF-8.
function aat_text(value, site) { # if python
  if (!aat_is_tagged(value)) return value "";
  if (sub(/^\001[sqd]/, "", value)) return value;
  if (sub(/^\001e[^:]*:/, "", value)) return value; # if aat_safe_for
  if (!aat_defined(value)) {
    aat_need(value, site); # if strict
    return "";
  }
  return value ~ /^\001[lmo]/ ? aat_py_show(value, site) : aat_py_show_scalar(value, site);
}

# Undoes aat_string, for text that may or may not have been through it.
function aat_py_unquoted(text) { # inline
  return text ~ /^\001q\001/ ? substr(text, 3) : text;
}

# Unlike aat_safe, this does not make a program link the lines that are marked `# if aat_safe`.
function aat_markup(text) { # inline
  return "\001s" text;
}

function aat_is_markup(value) { # inline
  return value ~ /^\001s/;
}

function aat_is_markup_word(value) { # inline
  return value ~ /^\001s[A-Za-z]/;
}

function aat_markup_text(markup) { # inline
  return substr(markup, 3);
}

# Whether it is a collection, None or undefined, which str.format prints only as it is.
function aat_py_takes_no_format(value) { # inline
  return value ~ /^\001[lmnu]/;
}

# Dates

function aat_py_date(text) { # inline
  return "\001d" text;
}

function aat_is_date(value) { # inline
  return value ~ /^\001d/;
}

# Numbers

# An int, a float or a bool.
function aat_py_is_number(value) {
  return aat_is_tagged(value) ? value ~ /^\001[#tf]/ : aat_compares_as_number(value);
}

function aat_py_is_float(value) {
  return value ~ /^\001#.*[.eEn]/;
}

# The float -0.0 is negative, but the int -0 is not.
function aat_py_is_negative(value) {
  return value ~ /^(\001#)?-/ && value != "\001#-0";
}

# Whether an int has few enough digits for awk's numbers to tell it from every other.
function aat_py_is_short(value) { # inline
  return length(value) <= aat_longest_exact_number();
}

# Lists and dicts

# The type of a list, if that is not list: tuple, group, range, dict_keys and its kin, or a state of a generator.
function aat_list_type(list) { # inline
  return aat_keys(list);
}

function aat_set_list_type(list, type) {
  aat_cell[aat_start(list) + 1] = type;
  return list;
}

function aat_py_is_plain_list(value) { # inline
  return aat_is_list(value) && aat_list_type(value) == "";
}

function aat_py_is_generator(value) { # inline
  return aat_is_list(value) && aat_list_type(value) ~ /generator/;
}

function aat_is_null_or_list(value) { # inline
  return value ~ /^\001[nl]/;
}

# What Ansible's flatten must look at. To it, the words None and null are nothing too.
function aat_is_list_or_nothing(value) { # inline
  return value ~ /^(\001[lnu]|None$|null$)/;
}

function aat_py_has_key(map, key_text) { # inline
  return aat_key_entry(aat_keys(map), key_text) in aat_position;
}

# What sets a key that is not text, and the parts of one, apart from text (dicts.awk).
function aat_key_mark(sign) { # inline
  return "\001" sign;
}

# Objects, macros and built-ins

# Whether it is an object, a macro or a built-in function.
function aat_py_is_opaque(value) { # inline
  return value ~ /^\001[obc]/;
}

function aat_py_is_object(value) { # inline
  return value ~ /^\001o/;
}

function aat_py_as_object(map) { # inline
  return "\001o" substr(map, 3);
}

function aat_py_as_map(object) { # inline
  return "\001m" substr(object, 3);
}

function aat_py_macro(id, frame) {
  return "\001c" id ":" frame;
}

function aat_py_is_macro(value) { # inline
  return value ~ /^\001c/;
}

# What is not a macro has the id 0.
function aat_py_macro_id(value) {
  return aat_py_is_macro(value) ? substr(value, 3, index(value, ":") - 3) + 0 : 0;
}

function aat_py_macro_frame(value) {
  return substr(value, index(value, ":") + 1) + 0;
}

function aat_py_builtin(name) { # inline
  return "\001b" name;
}

function aat_py_is_builtin(value) { # inline
  return value ~ /^\001b/;
}

function aat_py_builtin_name(builtin) { # inline
  return substr(builtin, 3);
}

# The forms of undefined

# Whether it is undefined in a way that StrictUndefined minds.
function aat_py_is_strictly_undefined(value) { # inline
  return value ~ /^\001u[^-]/;
}

function aat_py_is_harmless(undefined) { # inline
  return undefined ~ /^\001u-/;
}

# A variable that is not set yet leaves the name to whatever lies outside it. One that was set from it is just
# undefined.
function aat_py_is_unset(value, name) {
  return value == "\001u!:" aat_text(name);
}

function aat_py_absent(name) { # inline
  return "\001u?:" name;
}

function aat_py_is_absent(value) {
  return value ~ /^\001u[?]/;
}

# What is harmless, unset or absent, in the form that aat_undefined takes.
function aat_py_plainly(undefined) {
  sub(/^\001u[-!?]/, "\001u", undefined);
  return undefined;
}

# Ansible's variables

function aat_kept_text(text) { # inline
  return "\001q" text;
}

function aat_is_kept_text(value) { # inline
  return value ~ /^\001q[^\001]/;
}

function aat_trapped_by(trap) { # inline
  return "\001u=" trap ":";
}

function aat_is_trapped(value) { # inline
  return value ~ /^\001u=/;
}

function aat_trap_of(undefined) { # inline
  return substr(undefined, 4) + 0;
}

function aat_is_template_mark(value) { # inline
  return value ~ /^\001v/;
}

# By this the program tells which template to render.
function aat_template_of(mark) { # inline
  return substr(mark, 3);
}
