# The types that YAML 1.1 gives to text without quotes.
#
# This file owns no globals.

# Gives true, false, null, int, float, date, str, or sign for << and =.
function aat_yaml_type(text,    day, time) {
  if (text ~ /^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/) return "true";
  if (text ~ /^(no|No|NO|false|False|FALSE|off|Off|OFF)$/) return "false";
  if (text !~ /^[-+.0-9]/) {
    if (text ~ /^(null|Null|NULL|~)?$/) return "null";
    return text == "<<" || text == "=" ? "sign" : "str";
  }
  if (text ~ /^[-+]?(0b[01_]+|0[0-7_]*|0x[0-9a-fA-F_]+|[1-9][0-9_]*(:[0-5]?[0-9])*)$/) return "int";
  if (text ~ /^([-+]?[0-9][0-9_]*[.][0-9_]*|[.][0-9][0-9_]*)([eE][-+][0-9]+)?$/) return "float";
  if (text ~ /^([-+]?([.](inf|Inf|INF)|[0-9][0-9_]*(:[0-5]?[0-9])+[.][0-9_]*)|[.](nan|NaN|NAN))$/) return "float";
  time = "[0-9][0-9]?:[0-9][0-9]:[0-9][0-9]([.][0-9]*)?([ \t]*(Z|[-+][0-9][0-9]?(:[0-9][0-9])?))?";
  day = "([0-9][0-9]-[0-9][0-9]|[0-9][0-9]?-[0-9][0-9]?([Tt]|[ \t]+)" time ")";
  return text ~ ("^[0-9][0-9][0-9][0-9]-" day "$") ? "date" : "str";
}

# The value of such text, for from_yaml.
function aat_y_typed(text,    type, sign, number) {
  type = aat_yaml_type(text);
  if (type == "str") return text;
  if (type == "null") return aat_null();
  if (type == "true") return aat_true();
  if (type == "false") return aat_false();
  if (type == "date" || type == "sign" || (type == "float" && text ~ /[:nN]/))
    aat_y_refuse("a date, a merge key or a rare number");
  sign = text ~ /^-/ ? "-" : "";
  gsub(/^[-+]|_/, "", text);
  if (type == "float") return aat_spelt_number(sign aat_y_float(text));
  if (text ~ /^[1-9][0-9]*$/) return aat_number(sign text);
  number = aat_y_in_other_base(text);
  if (number < 0 || number > 9e14) aat_y_refuse("a rare number");
  return sign ? 0 - number : number;
}

# Base 16, 2, 8, or 60, as in 1:30.
function aat_y_in_other_base(text,    places, count, number, i) {
  if (text ~ /^0[xb]/) return aat_parse_digits(substr(text, 3), text ~ /^0x/ ? 16 : 2);
  if (text ~ /^0/) return aat_parse_digits(text, 8);
  count = split(text, places, ":");
  for (i = 1; i <= count; i++) number = number * 60 + aat_decimal(places[i]);
  return number;
}

# As JSON would spell it.
function aat_y_float(text) {
  sub(/^0+/, "", text);
  if (text !~ /[.][0-9]/) sub(/[.]/, ".0", text);
  return text ~ /^[.]/ ? "0" text : text;
}
