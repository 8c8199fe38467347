# Reading a date by a format, as Python's strptime does.

function aat_parse_date(text, format, year, site,    rest, found, start, size, i) {
  if (!aat_date_parts || format "" != aat_date_format) aat_read_date_format(format, site);
  split("", found);
  start = RSTART;
  size = RLENGTH;
  rest = text;
  for (i = 1; i <= aat_date_parts; i++)
    if (i in aat_date_regex) {
      if (!match(rest, aat_date_regex[i])) break;
      found[aat_date_part[i]] = substr(rest, 1, RLENGTH);
      rest = substr(rest, RLENGTH + 1);
    } else if (index(rest, aat_date_part[i]) == 1) rest = substr(rest, length(aat_date_part[i]) + 1);
    else break;
  RSTART = start;
  RLENGTH = size;
  if (i in aat_date_regex && aat_date_part[i] ~ /[zZ]/) aat_refuse_zone(rest, site);
  if ("b" in found) found["m"] = aat_name_number(found["b"], aat_months);
  if (i <= aat_date_parts || rest != "" || ("b" in found && !found["m"]) ||
      ("a" in found && !aat_name_number(found["a"], aat_weekdays)))
    aat_fail(site " got " aat_shown("'" text "'") ", which does not have the form " aat_shown(format));
  if (aat_tag(year) != "n") aat_supply_year(found, year, site);
  else if ("m" in found && "d" in found && (found["m"] "/" found["d"]) ~ /^0?2\/29$/ && !("Y" in found || "y" in found))
    aat_fail(site " got " aat_shown(text) ", which does not exist in 1900; give the year, as in year=2024");
  return aat_moment_of(found, text, site);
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
  if (!("Y" in found || "y" in found)) found["Y"] = aat_text(year);
}

# Cuts a format into parts: literal text, and codes with their regexes. A blank stands for any white space.
function aat_read_date_format(format, site,    chars, count, is_literal, code, i) {
  split("", chars);
  split("", aat_date_regex);
  aat_date_format = format "";
  aat_date_parts = 0;
  count = aat_chars(aat_spell_out(format), chars);
  for (i = 1; i <= count; i++) {
    code = chars[i] == "%" ? chars[i += 1 + (chars[i + 1] == "-")] "" : chars[i] ~ /^[ \t\n]$/ ? " " : "%";
    if (code == " " && !is_literal && aat_date_parts && aat_date_part[aat_date_parts] == " ") continue;
    if (code != "%" || !is_literal) aat_date_part[++aat_date_parts] = "";
    if ((is_literal = code == "%")) aat_date_part[aat_date_parts] = aat_date_part[aat_date_parts] chars[i];
    else {
      aat_date_part[aat_date_parts] = code == "e" ? "d" : code ~ /[AB]/ ? tolower(code) : code;
      aat_date_regex[aat_date_parts] = aat_date_pattern(code, site);
    }
  }
}

function aat_date_pattern(code, site) {
  if (code == " ") return "^[ \t\n]+";
  if (code ~ /[de]/) return "^( [1-9]|[0-9][0-9]?)";
  if (code ~ /[mHIMS]/) return "^[0-9][0-9]?";
  if (code ~ /[aAbB]/) return "^[A-Za-z][A-Za-z][A-Za-z]" (code ~ /[AB]/ ? "[A-Za-z]*" : "");
  if (code ~ /[yYj]/) return code == "y" ? "^[0-9][0-9]" : code == "Y" ? "^[0-9][0-9][0-9][0-9]" : "^[0-9]([0-9][0-9]?)?";
  if (code ~ /[fs]/) return code == "f" ? "^[0-9]+" : "^-?[0-9]+";
  if (code ~ /[pzZ]/) return code == "p" ? "^[AaPp][Mm]" : code == "z" ? "^(Z|[-+][0-9][0-9]:?[0-9][0-9])" : "^(UTC|GMT|Z)";
  aat_fail(site " cannot read " aat_shown("%" code) "; write a percent sign as %%");
}

# The position of a name, or of its first three letters, or 0.
function aat_name_number(name, names,    i) {
  name = toupper(substr(name, 1, 1)) tolower(substr(name, 2));
  for (i = 1; i in names; i++) if (index(names[i], name) == 1) return length(name) == 3 || name == names[i] ? i : 0;
  return 0;
}

# What the format leaves out is that of 1900-01-01. A ".0" keeps busybox from reading 010 as octal.
function aat_moment_of(found, text, site,    year, day, hour, moment) {
  year = "Y" in found ? (found["Y"] ".0") + 0 : "y" in found ? (found["y"] ".0") + (found["y"] "" < "69" ? 2000 : 1900) : 1900;
  hour = (found["I" in found ? "I" : "H"] ".0") + 0;
  if ("I" in found) hour = hour < 1 || hour > 12 ? 24 : hour % 12 + (tolower(found["p"] "") == "pm" ? 12 : 0);
  if ("j" in found) {
    day = (found["j"] ".0") - 1;
    found["m"] = found["d"] = day >= 0 && day < aat_days(year + 1, 1, 1) - aat_days(year, 1, 1);
  }
  moment = aat_moment(year, "m" in found ? (found["m"] ".0") + 0 : 1, "d" in found ? (found["d"] ".0") + 0 : 1,
    hour, (found["M"] ".0") + 0, (found["S"] ".0") + 0, text, site);
  moment = "s" in found ? aat_decimal(found["s"]) : moment + 86400 * day - aat_offset(found["z"] "", site);
  return "f" in found ? aat_real(moment + ("0." found["f"]) * (found["s"] ~ /^-/ ? -1 : 1)) : moment;
}
