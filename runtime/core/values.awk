# Values (encoding.awk) as text, as scalars and as conditions, and the other way round.
#
# A `site` is the place and source of an expression. Without one, undefined reads as empty.

# The text that a value prints.
function aat_text(value, site) {
  if (value !~ /^\001/) return value "";
  if (sub(/^\001[sq#]/, "", value)) return value;
  if (sub(/^\001e[^:]*:/, "", value)) return value; # if aat_safe_for
  if (aat_is_collection(value)) return aat_json(value, site); # if aat_list or aat_map
  return aat_need(value, site) == "\001t" ? "true" : value == "\001f" ? "false" : "";
}

# A value as awk's operators and functions take it.
function aat_scalar(value, site,    kind) {
  if ((kind = aat_tag(value)) == "") return value;
  if (kind == "t" || kind == "f") return kind == "t";
  return kind == "#" ? aat_numeric(substr(value, 3)) : aat_text(value, site);
}

# The same for arithmetic and order, where busybox would take 010 for octal.
function aat_amount(value, site) {
  if (value !~ /^\001/) return value;
  if (aat_is_collection(value) && site != "") { # if aat_list or aat_map
    aat_fail(site " is " aat_describe(value) ", not a number; to count it, use | length");
  }
  return value ~ /^\001# *[-+]?0[0-9]+$/ ? (substr(value, 3) ".0") + 0 : aat_scalar(value, site);
}

function aat_truth(value,    kind) {
  if ((kind = aat_tag(value)) == "") return value ? 1 : 0;
  if (kind == "l" || kind == "m") return aat_size(value) > 0; # if aat_list or aat_map
  if (kind == "#" && substr(value, 3) in aat_worth) return aat_scalar(value) != 0; # if aat_worth
  if (kind == "#") return value !~ /# *[-+]?[0.]*([eE][-+]?[0-9]+)? *$/;
  return kind == "t" || (kind == "s" && aat_text(value) != "");
}

# The tag of a value, "" for none. All kinds of tagged text give "s".
function aat_tag(value) {
  return value !~ /^\001/ ? "" : value ~ /^\001[seq]/ ? "s" : substr(value, 2, 1);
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
  return text ~ /^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)? *$/;
}

# Text as an awk numeric string. aat_worth holds the numbers of YAML and TOML that awk cannot read.
function aat_numeric(text,    parts) {
  if (!aat_looks_numeric(text)) return text in aat_worth ? aat_worth[text] : text "";
  split(text, parts, ",");
  return parts[1];
}

# The value of any awk scalar.
function aat_value(scalar) {
  if (scalar == "" || !aat_compares_as_number(scalar)) return aat_string(scalar);
  if ((scalar + 0) "" == scalar "") return scalar ~ /e[+]1[5-8]/ ? "\001#" aat_in_full(scalar) : scalar + 0;
  return aat_looks_numeric(scalar) ? "\001#" scalar : scalar "";
}

function aat_string(text) {
  return text ~ /^\001/ ? "\001q" text : text "";
}

# Every awk prints a short integer as it was written, whatever CONVFMT and the locale are.
function aat_number(text) {
  return length(text) < 10 && text ~ /^(0|-?[1-9][0-9]*)$/ ? text + 0 : "\001#" text;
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
  if (aat_is_collection(value)) aat_fail(site " is " aat_describe(value) ", not text"); # if aat_list or aat_map
  return aat_text(value, site);
}

function aat_number_or_string(text) {
  return aat_looks_numeric(text) ? aat_number(text) : aat_string(text);
}

# The value of text from a format that has no types.
function aat_guess(text) {
  return text ~ /^(true|false)$/ ? "\001" substr(text, 1, 1) : aat_number_or_string(text);
}

# What awk code sees of a value, left in aat_exposed because busybox would drop its kind on return.
# Tells whether the value is defined.
function aat_expose(value) {
  if (aat_is_collection(value)) { # if aat_list or aat_map
    if (!(value in aat_json_of)) aat_json_of[value] = aat_size(value) ? aat_json(value) : "";
    aat_exposed = aat_json_of[value];
    return 1;
  }
  if (aat_tag(value) != "#" || substr(value, 3) in aat_worth) aat_exposed = aat_scalar(value);
  else {
    split(substr(value, 3), aat_spelled, ",");
    aat_exposed = aat_spelled[1];
  }
  return aat_defined(value);
}

# The value of a variable that code and expressions share: the full one, unless code has changed it.
function aat_latest(scalar, value, unset) {
  if (unset) return aat_defined(value) ? "\001u:" : value;
  return aat_tag(value) != "" && aat_expose(value) && aat_exposed "" == scalar "" ? value : aat_value(scalar);
}

# `a or b` and `a and b` give an operand, which is evaluated once and held while it is tested.
function aat_hold(value) {
  return aat_truth(aat_holding = value);
}

function aat_held() {
  return aat_need(aat_holding);
}

# A value as an error message shows it.
function aat_describe(value) {
  if (aat_has_secrets && value !~ /^\001n/) { # if aat_has_secrets
    return value ~ /^\001l/ ? "a list" : value ~ /^\001m/ ? "a map" : "a value (not shown)";
  }
  if (aat_is_collection(value)) return value ~ /^\001l/ ? "a list of " aat_size(value) : "a map"; # if aat_list or aat_map
  return aat_json(value); # if aat_json
  return value ~ /^\001[nu]/ ? "null" : value ~ /^\001[tf]/ || aat_is_number(value) ? aat_text(value) : "\"" aat_text(value) "\""; # unless aat_json
}

# Text for a message. Once the program has read the environment or a file of secrets, anything may be made from those.
function aat_shown(text) {
  if (aat_has_secrets) return "(not shown)"; # if aat_has_secrets
  return text;
}

# What the template itself spells out is no secret.
function aat_shown_at(text, site) {
  return index(substr(site, index(site, ": ")), text) ? text : aat_shown(text);
}

# Marks text as one that no message may show.
function aat_secret(text) {
  aat_has_secrets = 1;
  return text;
}

# Tells of a likely slip, once for each site. The run goes on.
function aat_tell(site, message) {
  if (!aat_quiet && !aat_told[site]++) printf "warning: %s\n", site message >> "/dev/stderr";
}

# Stops the run. The first END block sees aat_failed and skips the others.
function aat_fail(message, status) {
  if (aat_evaluating in aat_trapped) aat_untrap(aat_trapped[aat_evaluating]); # if aat_begin_variable
  printf "%s\n", message >> "/dev/stderr";
  aat_failed = status ? status : 1;
  exit aat_failed;
}
