# Dates, in UTC and English. A moment is its seconds since 1970.

function aat_init_months() {
  split("January February March April May June July August September October November December", aat_months, " ");
  split("Sunday Monday Tuesday Wednesday Thursday Friday Saturday", aat_weekdays, " ");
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
