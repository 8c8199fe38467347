# Dates, in UTC and English. A moment is its seconds since 1970.

function aat_init_months() {
  split("January February March April May June July August September October November December", aat_months, " ");
  split("Sunday Monday Tuesday Wednesday Thursday Friday Saturday", aat_weekdays, " ");
}

# srand gives the seed before, and with no argument takes the time. That is asked before the template can use rand.
function aat_init_clock(    seed) {
  seed = srand();
  aat_clock = srand(seed);
}

function aat_now(nothing, site,    command) {
  if ("SOURCE_DATE_EPOCH" in ENVIRON && ENVIRON["SOURCE_DATE_EPOCH"] != "") {
    if (ENVIRON["SOURCE_DATE_EPOCH"] !~ /^-?[0-9]+$/) aat_fail(site " needs SOURCE_DATE_EPOCH to be a whole number of seconds");
    return (ENVIRON["SOURCE_DATE_EPOCH"] ".0") + 0;
  }
  # Some awks seed in another way.
  if (aat_clock < 1.7e9 || aat_clock > 8e9 || aat_clock != int(aat_clock)) {
    if (((command = "date +%s") | getline aat_clock) <= 0) aat_fail(site " cannot tell the time");
    close(command);
  }
  return aat_clock + 0;
}

# The days from 1970 to a date. Years start in March here, so that the leap day comes last.
function aat_days(year, month, day) {
  year -= month < 3;
  return 365 * year + int(year / 4) - int(year / 100) + int(year / 400) + int((153 * (month + (month < 3 ? 9 : -3)) + 2) / 5) + day - 719469;
}

function aat_moment(year, month, day, hour, minute, second, text, site) {
  if (year < 1 || month < 1 || month > 12 || day < 1 || aat_days(year, month, day) >= aat_days(year + (month == 12), month % 12 + 1, 1) || hour > 23 || minute > 59 || second >= 61)
    aat_fail(site " got " aat_shown(text) ", a date or time that does not exist");
  return aat_days(year, month, day) * 86400 + hour * 3600 + minute * 60 + second;
}

function aat_decimal(digits) {
  return (digits ~ /[.]/ ? digits : digits ".0") + 0;
}

function aat_offset(text, site) {
  gsub(/[ :]/, "", text);
  if (substr(text, 2, 2) > "23" && text ~ /^[-+]/ || substr(text, 4, 1) > "5") aat_fail(site " got an offset from UTC that does not exist");
  return text ~ /^[-+]/ ? (text ~ /^-/ ? -60 : 60) * (aat_decimal(substr(text, 2, 2)) * 60 + aat_decimal(substr(text, 4, 2))) : 0;
}

function aat_read_moment(value, site,    text, time, size, parts) {
  if ((text = aat_text(value, site)) ~ /^-?[0-9]+([.][0-9]*)?([eE][-+]?[0-9]+)?$/) return text ~ /[eE]/ ? text + 0 : aat_decimal(text);
  if (text !~ /^[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]([Tt ][0-9][0-9]:[0-9][0-9](:[0-9][0-9]([.,][0-9]+)?)? ?([Zz]|[-+][0-9][0-9](:?[0-9][0-9])?)?)?$/)
    aat_fail(site " needs seconds or an ISO 8601 date, but got " aat_describe(value) "; read another form with parse_date");
  sub(/,/, ".", text);
  time = substr(text, 12);
  split(substr(time, 1, size = aat_prefix(time, "^[0-9:.]*")) ":0:0:0", parts, ":");
  return aat_moment(aat_decimal(substr(text, 1, 4)), aat_decimal(substr(text, 6, 2)), aat_decimal(substr(text, 9, 2)), aat_decimal(parts[1]), aat_decimal(parts[2]), aat_decimal(parts[3]), text, site) - \
    aat_offset(substr(time, size + 1), site);
}

# A format that was checked when compiling has its short forms spelt out already.
function aat_date(value, format, site,    moment, days, year, month, parts, count, text, i) {
  moment = aat_read_moment(value, site);
  if (moment < -62135596800 || moment >= 253402300800) aat_fail(site " got a moment outside the years 1 to 9999; milliseconds need / 1000");
  aat_time["s"] = aat_floor(moment);
  aat_time["f"] = aat_least(int((moment - aat_time["s"]) * 1e6 + 0.5), 999999);
  moment = aat_time["s"] - 86400 * (days = aat_floor(aat_time["s"] / 86400));
  for (year = int(1971 + days / 365.2425); aat_days(year, 1, 1) > days; year--) continue;
  for (month = aat_least(12, int((days - aat_days(year, 1, 1)) / 29) + 1); aat_days(year, month, 1) > days; month--) continue;
  aat_time["Y"] = year; aat_time["m"] = month; aat_time["d"] = days - aat_days(year, month, 1) + 1; aat_time["j"] = days - aat_days(year, 1, 1) + 1;
  aat_time["H"] = int(moment / 3600); aat_time["M"] = int(moment / 60) % 60; aat_time["S"] = moment % 60; aat_time["w"] = (days % 7 + 11) % 7;
  count = split(aat_spell_out(format), parts, /%/);
  text = parts[1];
  for (i = 2; i <= count; i++)
    if (parts[i] == "" && i < count) text = text "%" parts[++i];
    else if (parts[i] ~ /^[mdHMS]/) text = text sprintf("%02d", aat_time[substr(parts[i], 1, 1)]) substr(parts[i], 2);
    else text = text aat_date_field(parts[i], site);
  return text "";
}

function aat_spell_out(format,    parts, count, at, i) {
  if (format !~ /%[FTRDh]/) return format;
  if (format in aat_spelt_out) return aat_spelt_out[format];
  split("Y-%m-%d H:%M:%S H:%M m/%d/%y b", aat_long_forms, " ");
  count = split(format, parts, /%/);
  for (i = 2; i <= count; i++)
    if (parts[i] == "") i++;
    else if ((at = index("FTRDh", substr(parts[i], 1, 1)))) parts[i] = aat_long_forms[at] substr(parts[i], 2);
  return aat_spelt_out[format] = aat_concat(parts, 1, count, "%");
}

# A code and the text after it. With - before it, a number has no padding.
function aat_date_field(part, site,    is_bare, code, text, thursday, year) {
  is_bare = sub(/^-/, "", part);
  if ((code = substr(part, 1, 1)) ~ /[mdHMSYjfsw]/) text = sprintf(code == "Y" ? "%04d" : code == "j" ? "%03d" : code == "f" ? "%06d" : code ~ /[sw]/ ? "%.0f" : "%02d", aat_time[code]);
  else if (code ~ /[bB]/) text = substr(aat_months[aat_time["m"]], 1, code == "b" ? 3 : 9);
  else if (code ~ /[aA]/) text = substr(aat_weekdays[aat_time["w"] + 1], 1, code == "a" ? 3 : 9);
  else if (code ~ /[yCe]/) text = code == "e" ? sprintf("%2d", aat_time["d"]) : sprintf("%02d", code == "y" ? aat_time["Y"] % 100 : aat_time["Y"] / 100);
  else if (code ~ /[Ip]/) text = code == "I" ? sprintf("%02d", (aat_time["H"] + 11) % 12 + 1) : aat_time["H"] < 12 ? "AM" : "PM";
  else if (code ~ /[zZnt]/) text = code == "z" ? "+0000" : code == "Z" ? "UTC" : code == "n" ? "\n" : "\t";
  else if (code == "u") text = (aat_time["w"] + 6) % 7 + 1;
  else if (code ~ /[UW]/) text = sprintf("%02d", (aat_time["j"] + 6 - (aat_time["w"] + 6 * (code == "W")) % 7) / 7);
  else if (code ~ /[VG]/) {
    thursday = aat_days(year = aat_time["Y"], 1, 1) + aat_time["j"] + 2 - (aat_time["w"] + 6) % 7;
    year += (thursday >= aat_days(year + 1, 1, 1)) - (thursday < aat_days(year, 1, 1));
    text = code == "G" ? sprintf("%04d", year) : sprintf("%02d", (thursday - aat_days(year, 1, 1)) / 7 + 1);
  } else aat_fail(site " does not know " aat_shown("%" code) "; write a percent sign as %%");
  while (is_bare && text ~ /^[0 ]./) text = substr(text, 2);
  return text substr(part, 2);
}

function aat_parse_date(text, format, site,    rest, parts, count, found, code, size, i) {
  count = split(aat_spell_out(format), parts, /%/);
  rest = aat_skip_literal(text, parts[1]);
  for (i = 2; i <= count && rest != "\001"; i++) {
    if (parts[i] == "" && i < count) {
      rest = aat_skip_literal(rest, "%" parts[++i]);
      continue;
    }
    sub(/^-/, "", parts[i]);
    if ((code = substr(parts[i], 1, 1)) == "e") sub(/^ /, "", rest);
    size = aat_prefix(rest, aat_date_pattern(code, site));
    found[code == "e" ? "d" : code == "B" ? "b" : code] = substr(rest, 1, size);
    rest = size ? aat_skip_literal(substr(rest, size + 1), substr(parts[i], 2)) : "\001";
  }
  for (i = 12; "b" in found && i > 0; i--) if (tolower(found["b"]) == tolower(substr(aat_months[i], 1, length(found["b"]) == 3 ? 3 : 9))) found["m"] = i;
  if (rest != "" || ("b" in found && !("m" in found))) aat_fail(site " got " aat_shown("'" text "'") ", which does not have the form " aat_shown(format));
  return aat_moment_of(found, text, site);
}

function aat_date_pattern(code, site) {
  if (code ~ /[ymdeHIMS]/) return "^[0-9][0-9]?";
  if (code ~ /[aAbB]/) return "^[A-Za-z][A-Za-z][A-Za-z]" (code ~ /[AB]/ ? "[A-Za-z]*" : "");
  if (code ~ /[Yjfs]/) return code == "Y" ? "^[0-9][0-9][0-9][0-9]" : code == "j" ? "^[0-9][0-9]?[0-9]?" : code == "f" ? "^[0-9]+" : "^-?[0-9]+";
  if (code ~ /[pzZ]/) return code == "p" ? "^[AaPp][Mm]" : code == "z" ? "^(Z|[-+][0-9][0-9]:?[0-9][0-9])" : "^(UTC|GMT|Z)";
  aat_fail(site " cannot read " aat_shown("%" code) "; write a percent sign as %%");
}

# The rest of the text after a literal, in which a blank stands for any number of them. Byte 1 tells that it is not there.
function aat_skip_literal(text, literal,    char, i) {
  for (i = 1; i <= length(literal); i++)
    if ((char = substr(literal, i, 1)) == " " ? !sub(/^[ \t]+/, "", text) && substr(literal, i - 1, 2) != "  " : substr(text, 1, 1) != char) return "\001";
    else if (char != " ") text = substr(text, 2);
  return text;
}

# What the format leaves out is that of 1900-01-01, as in Python.
function aat_moment_of(found, text, site,    year, hour, moment) {
  if ("s" in found) return aat_decimal(found["s"]);
  year = "Y" in found ? aat_decimal(found["Y"]) : "y" in found ? aat_decimal(found["y"]) + (aat_decimal(found["y"]) < 69 ? 2000 : 1900) : 1900;
  if ("I" in found) hour = (hour = aat_decimal(found["I"])) < 1 || hour > 12 ? 24 : hour % 12 + (tolower(found["p"]) == "pm" ? 12 : 0);
  else hour = aat_decimal(found["H"] "");
  if ("j" in found && (aat_decimal(found["j"]) < 1 || aat_decimal(found["j"]) > aat_days(year + 1, 1, 1) - aat_days(year, 1, 1))) hour = 24;
  moment = aat_moment(year, "m" in found ? aat_decimal(found["m"]) : 1, "d" in found ? aat_decimal(found["d"]) : 1, hour, aat_decimal(found["M"] ""), aat_decimal(found["S"] ""), text, site);
  moment += ("j" in found && !("d" in found) ? 86400 * (aat_decimal(found["j"]) - 1) : 0) - aat_offset(found["z"] "", site);
  return "f" in found ? aat_real(moment + ("0." found["f"])) : moment;
}
