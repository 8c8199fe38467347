# Reading a date by a format, as Python's strptime does. `found` holds the text that each code has matched.
#
#   aat_date_format    the last format, which is kept cut into parts
#   aat_date_parts     how many it has
#   aat_date_part[N]   literal text, or the letter of a code, or a blank for any white space
#   aat_date_regex[N]  what that part matches, unless it is literal

function aat_parse_date(text, format, year, site,    rest, found, start, size, i) {
  if (!aat_date_parts || format "" != aat_date_format) aat_read_date_format(format, site);
  split("", found);
  start = RSTART;
  size = RLENGTH;
  rest = text;
  for (i = 1; i <= aat_date_parts; i++) {
    if (i in aat_date_regex) {
      if (!match(rest, aat_date_regex[i])) break;
      found[aat_date_part[i]] = substr(rest, 1, RLENGTH);
      rest = substr(rest, RLENGTH + 1);
    } else {
      if (index(rest, aat_date_part[i]) != 1) break;
      rest = substr(rest, length(aat_date_part[i]) + 1);
    }
  }
  RSTART = start;
  RLENGTH = size;
  if (i in aat_date_regex && aat_date_part[i] ~ /[zZ]/) aat_refuse_zone(rest, site);
  if ("b" in found) found["m"] = aat_name_number(found["b"], aat_months);
  if (i <= aat_date_parts || rest != "" || aat_has_unknown_name(found))
    aat_fail(site " got " aat_shown("'" text "'") ", which does not have the form " aat_shown(format));
  if (!aat_is_null(year)) aat_supply_year(found, year, site);
  else if (!aat_has_year(found) && aat_is_leap_day(found))
    aat_fail(site " got " aat_shown(text) ", which does not exist in 1900; give the year, as in year=2024");
  return aat_moment_of(found, text, site);
}

function aat_has_unknown_name(found) { # inline
  return ("b" in found && !found["m"]) || ("a" in found && !aat_name_number(found["a"], aat_weekdays));
}

function aat_has_year(found) { # inline
  return "Y" in found || "y" in found;
}

function aat_is_leap_day(found) { # inline
  return "m" in found && "d" in found && (found["m"] "/" found["d"]) ~ /^0?2\/29$/;
}

# Stops the run if `rest` opens with the name of a zone. Such names are ambiguous, and awk has no list of them.
function aat_refuse_zone(rest, site,    zone) {
  zone = substr(rest, 1, aat_prefix(rest, "^[A-Za-z]+"));
  if (zone ~ /^(UTC|GMT)$/) aat_fail(site " got the zone " zone " where %z wants an offset; read it with %Z");
  if (zone != "")
    aat_fail(site " does not know the zone " aat_shown(zone) ", only UTC, GMT and Z; " \
      "put its offset in its place and read that with %z, as in replace(\"CEST\", \"+0200\")");
}

# A year in the text itself wins.
function aat_supply_year(found, year, site) {
  if (aat_text(year) !~ /^[0-9][0-9][0-9][0-9]$/)
    aat_fail(site " needs a year of four digits, but got " aat_describe(year));
  if (!aat_has_year(found)) found["Y"] = aat_text(year);
}

# Here the code % stands for a literal character.
function aat_read_date_format(format, site,    chars, count, code, previous, i) {
  split("", chars);
  split("", aat_date_regex);
  aat_date_format = format "";
  aat_date_parts = 0;
  count = aat_chars(aat_spell_out(format), chars);
  for (i = 1; i <= count; i++) {
    if (chars[i] == "%") {
      i += chars[i + 1] == "-" ? 2 : 1;
      code = chars[i] "";
    } else code = chars[i] ~ /^[ \t\n]$/ ? " " : "%";
    if (code == "%") {
      if (previous != "%") aat_date_part[++aat_date_parts] = "";
      aat_date_part[aat_date_parts] = aat_date_part[aat_date_parts] chars[i];
    } else if (code != " " || previous != " ") aat_add_date_code(code, site);
    previous = code;
  }
}

# Codes that give the same thing share a letter.
function aat_add_date_code(code, site) {
  aat_date_regex[++aat_date_parts] = aat_date_pattern(code, site);
  if (code == "e") code = "d";
  aat_date_part[aat_date_parts] = code ~ /[AB]/ ? tolower(code) : code;
}

function aat_date_pattern(code, site) {
  if (code == " ") return "^[ \t\n]+";
  if (code ~ /[de]/) return "^( [1-9]|[0-9][0-9]?)";
  if (code ~ /[mHIMS]/) return "^[0-9][0-9]?";
  if (code ~ /[aAbB]/) return "^[A-Za-z][A-Za-z][A-Za-z]" (code ~ /[AB]/ ? "[A-Za-z]*" : "");
  if (code == "y") return "^[0-9][0-9]";
  if (code == "Y") return "^[0-9][0-9][0-9][0-9]";
  if (code == "j") return "^[0-9]([0-9][0-9]?)?";
  if (code == "f") return "^[0-9]+";
  if (code == "s") return "^-?[0-9]+";
  if (code == "p") return "^[AaPp][Mm]";
  if (code == "z") return "^(Z|[-+][0-9][0-9]:?[0-9][0-9])";
  if (code == "Z") return "^(UTC|GMT|Z)";
  aat_fail(site " cannot read " aat_shown("%" code) "; write a percent sign as %%");
}

# The position of a name, or of its first three letters, or 0.
function aat_name_number(name, names,    i) {
  name = aat_capitalize_ascii(name);
  for (i = 1; i in names; i++) {
    if (index(names[i], name) == 1) return length(name) == 3 || name == names[i] ? i : 0;
  }
  return 0;
}

# What the format leaves out is that of 1900-01-01. What is out of range is made so that aat_moment refuses it.
function aat_moment_of(found, text, site,    year, days, hour, moment) {
  year = 1900;
  if ("Y" in found) year = aat_decimal_digits(found["Y"]);
  else if ("y" in found) year = aat_decimal_digits(found["y"]) + (found["y"] "" < "69" ? 2000 : 1900);
  hour = aat_decimal_digits(found["I" in found ? "I" : "H"]);
  if ("I" in found) {
    if (hour < 1 || hour > 12) hour = 24;
    else hour = hour % 12 + (tolower(found["p"] "") == "pm" ? 12 : 0);
  }
  if ("j" in found) {
    days = aat_decimal_digits(found["j"]) - 1;
    found["m"] = found["d"] = days >= 0 && days < aat_new_year(year + 1) - aat_new_year(year);
  }
  moment = aat_moment(year, "m" in found ? aat_decimal_digits(found["m"]) : 1,
    "d" in found ? aat_decimal_digits(found["d"]) : 1,
    hour, aat_decimal_digits(found["M"]), aat_decimal_digits(found["S"]), text, site);
  if ("s" in found) moment = aat_decimal(found["s"]);
  else moment += aat_day_seconds() * days - aat_offset(found["z"] "", site);
  if (!("f" in found)) return moment;
  return aat_real(moment + ("0." substr(found["f"], 1, 6)) * (found["s"] ~ /^-/ ? -1 : 1));
}
