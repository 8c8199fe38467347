# Values (encoding.awk) as text, as scalars and as conditions, and the other way round.
#
# A `site` is the place and source of an expression. Without one, undefined reads as empty.
#
#   aat_bounds[]  two numeric strings that every number lies between
#   aat_worth[]   the numbers of YAML and TOML that awk cannot read, by their spelling
#   aat_holding   the operand that `and` or `or` is testing

# The text that a value prints.
function aat_text(value, site) {
  if (!aat_is_tagged(value)) return value "";
  if (sub(/^\001[sq#]/, "", value)) return value;
  if (sub(/^\001e[^:]*:/, "", value)) return value; # if aat_safe_for
  if (aat_is_collection(value)) return aat_json(value, site); # if aat_cells
  if (aat_need(value, site) == aat_true()) return "true";
  return value == aat_false() ? "false" : "";
}

# A value as awk's operators and functions take it.
function aat_scalar(value, site,    kind) {
  kind = aat_tag(value);
  if (kind == "") return value;
  if (kind == "t" || kind == "f") return kind == "t";
  return kind == "#" ? aat_numeric(aat_spelling(value)) : aat_text(value, site);
}

# The same for arithmetic and order, where busybox would take 010 for octal.
function aat_amount(value, site) {
  if (!aat_is_tagged(value)) return value;
  if (aat_is_collection(value) && site != "") { # if aat_cells
    aat_fail(site " is " aat_describe(value) ", not a number; to count it, use | length");
  }
  return value ~ /^\001# *[-+]?0[0-9]+$/ ? (aat_spelling(value) ".0") + 0 : aat_scalar(value, site);
}

function aat_truth(value,    kind) {
  kind = aat_tag(value);
  if (kind == "") return value ? 1 : 0;
  if (kind == "l" || kind == "m") return aat_size(value) > 0; # if aat_cells
  if (kind == "#" && aat_spelling(value) in aat_worth) return aat_scalar(value) != 0; # if aat_worth
  if (kind == "#") return value !~ /# *[-+]?[0.]*([eE][-+]?[0-9]+)? *$/;
  return kind == "t" || (kind == "s" && aat_text(value) != "");
}

# The tag of a value, "" for none. All kinds of tagged text give "s".
function aat_tag(value) {
  if (!aat_is_tagged(value)) return "";
  return value ~ /^\001[seqd]/ ? "s" : substr(value, 2, 1);
}

function aat_is_number(value) {
  return aat_compares_as_number(value) || aat_tag(value) == "#";
}

# Only a number passes: as text, nothing sorts both before a blank and after a minus sign.
function aat_compares_as_number(scalar) {
  return scalar < aat_bounds[1] && scalar > aat_bounds[2];
}

function aat_init_bounds() {
  split(" 1e308,-1e308", aat_bounds, ",");
}

function aat_looks_numeric(text) {
  return text ~ /^ *[-+]?([0-9]+([.][0-9]*)?|[.][0-9]+)([eE][-+]?[0-9]+)? *$/;
}

# Text as an awk numeric string.
function aat_numeric(text,    parts) {
  if (!aat_looks_numeric(text)) return text in aat_worth ? aat_worth[text] : text "";
  split(text, parts, ",");
  return parts[1];
}

# The value of any awk scalar.
function aat_value(scalar) {
  if (scalar == "" || !aat_compares_as_number(scalar)) return aat_string(scalar);
  if ((scalar + 0) "" == scalar "") return scalar ~ /e[+]1[5-8]/ ? aat_spelt_number(aat_in_full(scalar)) : scalar + 0;
  return aat_looks_numeric(scalar) ? aat_spelt_number(scalar) : scalar "";
}

# To Python, what -v and the environment give is text.
function aat_value(scalar) { # if python
  return aat_string(scalar);
}

function aat_string(text) {
  return aat_is_tagged(text) ? "\001q" text : text "";
}

# Every awk prints a short integer as it was written, whatever CONVFMT and the locale are.
function aat_number(text) {
  return length(text) < 10 && text ~ /^(0|-?[1-9][0-9]*)$/ ? text + 0 : aat_spelt_number(text);
}

# The value of a computed number that Python would hold as a float, and as an integer.
function aat_real(number, site) {
  return aat_computed(number + 0);
}

function aat_integer(number, site) {
  return aat_computed(number + 0);
}

# The text of a value that must be text, such as a method's. Here any but a list or a map will do.
function aat_need_text(value, site) {
  if (aat_is_collection(value)) aat_fail(site " is " aat_describe(value) ", not text"); # if aat_cells
  return aat_text(value, site);
}

function aat_number_or_string(text) {
  return aat_looks_numeric(text) ? aat_number(text) : aat_string(text);
}

# The value of text from a format that has no types.
function aat_guess(text) {
  return text ~ /^(true|false)$/ ? aat_keyword_value(text) : aat_number_or_string(text);
}

# `a or b` and `a and b` give an operand, which is evaluated once and held while it is tested.
function aat_hold(value) {
  aat_holding = value;
  return aat_truth(value);
}

function aat_held() {
  return aat_need(aat_holding);
}
