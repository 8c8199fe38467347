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

function aat_now(nothing, site,    command, clock) {
  if ("SOURCE_DATE_EPOCH" in ENVIRON && ENVIRON["SOURCE_DATE_EPOCH"] != "") {
    if (ENVIRON["SOURCE_DATE_EPOCH"] !~ /^-?[0-9]+$/) aat_fail(site " needs SOURCE_DATE_EPOCH to be a whole number of seconds");
    return (ENVIRON["SOURCE_DATE_EPOCH"] ".0") + 0;
  }
  # Some awks seed in another way.
  if (aat_clock < 1.7e9 || aat_clock > 8e9 || aat_clock != int(aat_clock)) {
    command = "date +%s";
    if ((command | getline clock) <= 0 || clock !~ /^[0-9]+$/) aat_fail(site " cannot tell the time");
    close(command);
    aat_clock = clock + 0;
  }
  return aat_clock + 0;
}

# The days from 1970 to a date. Years start in March here, so that the leap day comes last.
function aat_days(year, month, day) {
  year -= month < 3;
  day += int((153 * (month + (month < 3 ? 9 : -3)) + 2) / 5);
  return 365 * year + int(year / 4) - int(year / 100) + int(year / 400) + day - 719469;
}

# `text` is what the date was read from.
function aat_moment(year, month, day, hour, minute, second, text, site,    days, is_day) {
  days = aat_days(year, month, day);
  is_day = year >= 1 && month >= 1 && month <= 12 && day >= 1 &&
    (day < 29 || days < aat_days(year + (month == 12), month % 12 + 1, 1));
  if (!is_day || hour > 23 || minute > 59 || second > 59)
    aat_fail(site " got " aat_shown(text) ", a date or time that does not exist");
  return days * 86400 + hour * 3600 + minute * 60 + second;
}

# busybox would take 010 for octal.
function aat_decimal(digits) {
  return (digits ~ /[.eE]/ ? digits : digits ".0") + 0;
}

# The seconds of an offset such as Z, -05 or +05:30.
function aat_offset(text, site,    hours, minutes) {
  if (text !~ /[-+]/) return 0;
  gsub(/[ :]/, "", text);
  hours = (substr(text, 2, 2) ".0") + 0;
  minutes = (substr(text, 4, 2) ".0") + 0;
  if (hours > 23 || minutes > 59) aat_fail(site " got an offset from UTC that does not exist");
  return (text ~ /^-/ ? -60 : 60) * (hours * 60 + minutes);
}

# Gives the whole seconds of a value, and leaves the rest in aat_microsecond.
function aat_read_moment(value, site,    text, seconds) {
  aat_microsecond = 0;
  if (value ~ /^[1-9][0-9]*$/) return value + 0;
  text = aat_text(value, site);
  if (text !~ /^-?[0-9]+([.][0-9]*)?([eE][-+]?[0-9]+)?$/) return aat_read_iso(text, value, site);
  seconds = aat_floor(value = aat_compares_as_number(value) ? value : aat_decimal(text));
  aat_microsecond = aat_least(int((value - seconds) * 1e6 + 0.5), 999999);
  return seconds;
}

function aat_read_iso(text, value, site,    rest, size) {
  if (text ~ /^[0-9]+T[0-9]+/ && index(text, "T") == 9) {
    rest = substr(text, 10, 2) ":" substr(text, 12, 2) (substr(text, 14) ~ /^[0-9]/ ? ":" : "") substr(text, 14);
    text = substr(text, 1, 4) "-" substr(text, 5, 2) "-" substr(text, 7, 3) rest;
  }
  if (text !~ /^[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]([Tt ].+)?$/ ||
      (rest = substr(text, 12)) !~ /^([0-9][0-9]:[0-9][0-9](:[0-9][0-9]([.,][0-9]+)?)?( ?([Zz]|[-+][0-9][0-9](:?[0-9][0-9])?))?)?$/)
    aat_fail(site " needs seconds or an ISO 8601 date, but got " aat_describe(value) "; read another form with parse_date");
  size = substr(rest, 6, 1) == ":" ? 2 : 0;
  if (rest ~ /[.,]/) aat_microsecond = (substr(substr(rest, 10, aat_prefix(substr(rest, 10), "^[0-9]+")) "00000", 1, 6) ".0") + 0;
  value = aat_moment((substr(text, 1, 4) ".0") + 0, (substr(text, 6, 2) ".0") + 0, (substr(text, 9, 2) ".0") + 0,
    (substr(rest, 1, 2) ".0") + 0, (substr(rest, 4, 2) ".0") + 0, (substr(rest, 7, size) ".0") + 0, text, site);
  return sub(/^[0-9:.,]+/, "", rest) ? value - aat_offset(rest, site) : value;
}

# Takes a moment apart, into aat_year and its kin. Gives 1.
function aat_set_date(value, site,    rest) {
  aat_seconds = aat_read_moment(value, site);
  if (aat_seconds < -62135596800 || aat_seconds >= 253402300800)
    aat_fail(site " got a moment outside the years 1 to 9999; milliseconds need / 1000");
  # Days are counted from March of the year 0, so that leap days come last.
  aat_day_number = int((rest = aat_seconds + 62162035200) / 86400);
  aat_hour = int((rest -= aat_day_number * 86400) / 3600);
  aat_minute = int((rest -= aat_hour * 3600) / 60);
  aat_second = rest - aat_minute * 60;
  rest = int((4 * aat_day_number + 3) / 146097);
  aat_day = aat_day_number + rest - int(rest / 4);
  aat_year = int((4 * aat_day + 3) / 1461);
  aat_month = int((5 * (aat_day -= int(1461 * aat_year / 4)) + 2) / 153);
  aat_day -= int((153 * aat_month + 2) / 5) - 1;
  aat_year += aat_month > 9;
  aat_month += aat_month > 9 ? -9 : 3;
  return 1;
}

# For a format that is known only at run time.
function aat_date(value, format, site,    parts, count, size, i) {
  aat_set_date(value, site);
  split("", parts);
  count = aat_split(aat_spell_out(format), "%", parts);
  for (i = 2; i <= count; i++)
    if (parts[i] == "" && i < count) parts[i++] = "%";
    else parts[i] = aat_date_field(substr(parts[i], 1, size = 1 + (parts[i] ~ /^-/)), site) substr(parts[i], size + 1);
  return aat_concat(parts, 1, count);
}

# A format without the codes that stand for several others.
function aat_spell_out(format,    parts, count, forms, at, i) {
  if (format !~ /%[FTRDhcxXr]/) return format;
  split("Y-%m-%d,H:%M:%S,H:%M,m/%d/%y,b,a %b %e %H:%M:%S %Y,m/%d/%y,H:%M:%S,I:%M:%S %p", forms, ",");
  split("", parts);
  count = aat_split(format, "%", parts);
  for (i = 2; i <= count; i++)
    if (parts[i] == "") i++;
    else if ((at = index("FTRDhcxXr", substr(parts[i], 1, 1)))) parts[i] = forms[at] substr(parts[i], 2);
  return aat_concat(parts, 1, count, "%");
}

# The text for a code. With - before it, a number has no padding.
function aat_date_field(code, site,    weekday, text) {
  if (code ~ /^-[A-Za-z]$/) {
    for (text = aat_date_field(substr(code, 2), site); text ~ /^[0 ]./; ) text = substr(text, 2);
    return text;
  }
  weekday = (aat_day_number + 3) % 7;
  if (code ~ /^[bB]$/) return substr(aat_months[aat_month], 1, code == "b" ? 3 : 9);
  if (code ~ /^[aA]$/) return substr(aat_weekdays[weekday + 1], 1, code == "a" ? 3 : 9);
  if (code ~ /^[mde]$/) return sprintf(code == "e" ? "%2d" : "%02d", code == "m" ? aat_month : aat_day);
  if (code ~ /^[HkIl]$/) return sprintf(code ~ /[kl]/ ? "%2d" : "%02d", code ~ /[Hk]/ ? aat_hour : (aat_hour + 11) % 12 + 1);
  if (code ~ /^[MS]$/) return sprintf("%02d", code == "M" ? aat_minute : aat_second);
  if (code ~ /^[YyC]$/)
    return code == "Y" ? sprintf("%04d", aat_year) : sprintf("%02d", code == "y" ? aat_year % 100 : aat_year / 100);
  if (code ~ /^[pP]$/) return substr(code == "p" ? "AMPM" : "ampm", aat_hour < 12 ? 1 : 3, 2);
  if (code ~ /^[fs]$/) return code == "f" ? sprintf("%06d", aat_microsecond) : aat_seconds ? sprintf("%.0f", aat_seconds) : "0";
  if (code ~ /^[zZnt]$/) return code == "z" ? "+0000" : code == "Z" ? "UTC" : code == "n" ? "\n" : "\t";
  if (code ~ /^[uw]$/) return (weekday || code == "w" ? weekday : 7) "";
  if (code ~ /^[jUWVGg]$/) return aat_week_field(code, aat_day_number - 719468, weekday);
  aat_fail(site " does not know " aat_shown("%" code) "; write a percent sign as %%");
}

# An ISO week belongs to the year of its Thursday.
function aat_week_field(code, days, weekday,    thursday, year) {
  if (code == "j") return sprintf("%03d", days - aat_days(aat_year, 1, 1) + 1);
  if (code ~ /[UW]/) return sprintf("%02d", (days - aat_days(aat_year, 1, 1) + 7 - (weekday + 6 * (code == "W")) % 7) / 7);
  thursday = days + 3 - (weekday + 6) % 7;
  year = aat_year + (thursday >= aat_days(aat_year + 1, 1, 1)) - (thursday < aat_days(aat_year, 1, 1));
  return code == "G" ? sprintf("%04d", year) : \
    sprintf("%02d", code == "g" ? year % 100 : (thursday - aat_days(year, 1, 1)) / 7 + 1);
}

# The moment for Ansible's strftime, which writes local time unless told otherwise, and early years without padding.
function aat_strftime_moment(value, is_utc, site) {
  if (!is_utc && "TZ" in ENVIRON && ENVIRON["TZ"] !~ /^:?(Etc\/)?((UTC|GMT)0?)?$/)
    aat_fail(site " knows no time zone but UTC; add utc=true");
  if (value ~ /^[1-9][0-9]*$/) return value;
  if (value == "\001n") return aat_now("", site);
  if (!aat_looks_numeric(value = aat_text(value)) || aat_decimal(value) < -30610224000) aat_fail(site " needs seconds since 1970");
  return aat_decimal(value);
}

function aat_strftime(format, value, is_utc, site,    codes) {
  codes = format;
  gsub(/%%/, "", codes);
  if (codes ~ /%-?[fZ]/) aat_fail(site " does not know %f and %Z");
  return aat_date(aat_strftime_moment(value, is_utc, site), format, site);
}
