# The calendar, in UTC and English. A moment is its seconds since 1970.
#
#   aat_months[], aat_weekdays[]      their names, from January and from Sunday
#   aat_seconds, aat_microsecond      the moment that aat_set_date took apart
#   aat_year, aat_month, aat_day      its date
#   aat_hour, aat_minute, aat_second  its time
#   aat_day_number                    its days since March 1 of the year 0

function aat_init_months() {
  split("January February March April May June July August September October November December", aat_months, " ");
  split("Sunday Monday Tuesday Wednesday Thursday Friday Saturday", aat_weekdays, " ");
}

function aat_day_seconds() { # inline
  return 86400;
}

# The day number of January 1, 1970.
function aat_epoch_day() { # inline
  return 719468;
}

# The days in 4 years, and in 400.
function aat_leap_cycle() { # inline
  return 1461;
}

function aat_century_cycle() { # inline
  return 146097;
}

# The days from March 1 to a month, where March is 0. Every five months have 153 days.
function aat_days_before(month) { # inline
  return int((153 * month + 2) / 5);
}

# Whether a moment lies outside the years 1 to 9999.
function aat_is_beyond_calendar(seconds) { # inline
  return seconds < -62135596800 || seconds >= 253402300800;
}

function aat_digits_at(text, from, size) { # inline
  return aat_decimal_digits(substr(text, from, size));
}

# The days from 1970 to a date. Years start in March here, so that the leap day comes last.
function aat_days(year, month, day) {
  year -= month < 3;
  day += aat_days_before(month + (month < 3 ? 9 : -3)) - 1;
  return 365 * year + int(year / 4) - int(year / 100) + int(year / 400) + day - aat_epoch_day();
}

# `text` is what the date was read from.
function aat_moment(year, month, day, hour, minute, second, text, site,    days, is_day) {
  days = aat_days(year, month, day);
  is_day = year >= 1 && month >= 1 && month <= 12 && day >= 1 &&
    (day < 29 || days < aat_days(year + (month == 12), month % 12 + 1, 1));
  if (!is_day || hour > 23 || minute > 59 || second > 59)
    aat_fail(site " got " aat_shown(text) ", a date or time that does not exist");
  return days * aat_day_seconds() + hour * 3600 + minute * 60 + second;
}

# The seconds of an offset such as Z, -05 or +05:30.
function aat_offset(text, site,    hours, minutes) {
  if (text !~ /[-+]/) return 0;
  gsub(/[ :]/, "", text);
  hours = aat_digits_at(text, 2, 2);
  minutes = aat_digits_at(text, 4, 2);
  if (hours > 23 || minutes > 59) aat_fail(site " got an offset from UTC that does not exist");
  return (text ~ /^-/ ? -60 : 60) * (hours * 60 + minutes);
}

# Gives the whole seconds of a value, and leaves the rest in aat_microsecond.
function aat_read_moment(value, site,    text, seconds) {
  aat_microsecond = 0;
  # A fraction may be lost in the text of a number.
  if (value ~ /^[1-9][0-9]*$/ && value + 0 == (value "") + 0) return value + 0;
  text = aat_text(value, site);
  if (text !~ /^-?[0-9]+([.][0-9]*)?([eE][-+]?[0-9]+)?$/) return aat_read_iso(text, value, site);
  if (!aat_compares_as_number(value)) value = aat_decimal(text);
  # As in Python, half a microsecond goes to the even one, which may start the next second.
  seconds = aat_whole(value);
  aat_microsecond = sprintf("%.0f", (value - seconds) * 1e6) + 1e6;
  seconds += int(aat_microsecond / 1e6) - 1;
  aat_microsecond %= 1e6;
  return seconds;
}

function aat_read_iso(text, value, site,    time, second, moment) {
  if (text ~ /^[0-9]+T[0-9]+/ && index(text, "T") == 9) text = aat_punctuate_iso(text);
  time = substr(text, 12);
  if (!aat_is_iso_date(text) || !aat_is_iso_time(time)) {
    aat_fail(site " needs seconds or an ISO 8601 date, but got " aat_describe(value) \
      "; read another form with parse_date");
  }
  second = substr(time, 6, 1) == ":" ? aat_digits_at(time, 7, 2) : 0;
  if (time ~ /[.,]/) aat_microsecond = aat_microseconds_in(substr(time, 10));
  moment = aat_moment(aat_digits_at(text, 1, 4), aat_digits_at(text, 6, 2), aat_digits_at(text, 9, 2),
    aat_digits_at(time, 1, 2), aat_digits_at(time, 4, 2), second, text, site);
  return sub(/^[0-9:.,]+/, "", time) ? moment - aat_offset(time, site) : moment;
}

function aat_is_iso_date(text) { # inline
  return text ~ /^[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]([Tt ].+)?$/;
}

function aat_is_iso_time(time) { # inline
  return time ~ /^([0-9][0-9]:[0-9][0-9](:[0-9][0-9]([.,][0-9]+)?)?( ?([Zz]|[-+][0-9][0-9](:?[0-9][0-9])?))?)?$/;
}

# 20240131T0930 as 2024-01-31T09:30.
function aat_punctuate_iso(text,    time) {
  time = substr(text, 10, 2) ":" substr(text, 12, 2) (substr(text, 14) ~ /^[0-9]/ ? ":" : "") substr(text, 14);
  return substr(text, 1, 4) "-" substr(text, 5, 2) "-" substr(text, 7, 3) time;
}

# `text` opens with the digits after the point.
function aat_microseconds_in(text) {
  return aat_digits_at(substr(text, 1, aat_prefix(text, "^[0-9]+")) "00000", 1, 6);
}

# Takes a moment apart, into aat_year and its kin. Gives 1.
function aat_set_date(value, site,    rest, centuries) {
  aat_seconds = aat_read_moment(value, site);
  if (aat_is_beyond_calendar(aat_seconds))
    aat_fail(site " got a moment outside the years 1 to 9999; milliseconds need / 1000");
  rest = aat_seconds + aat_epoch_day() * aat_day_seconds();
  aat_day_number = int(rest / aat_day_seconds());
  rest -= aat_day_number * aat_day_seconds();
  aat_hour = int(rest / 3600);
  rest -= aat_hour * 3600;
  aat_minute = int(rest / 60);
  aat_second = rest - aat_minute * 60;
  # With the leap days that centuries skip put back, every four years are alike.
  centuries = int((4 * aat_day_number + 3) / aat_century_cycle());
  aat_day = aat_day_number + centuries - int(centuries / 4);
  aat_year = int((4 * aat_day + 3) / aat_leap_cycle());
  aat_day -= int(aat_leap_cycle() * aat_year / 4);
  aat_month = int((5 * aat_day + 2) / 153);
  aat_day -= aat_days_before(aat_month) - 1;
  # So far, years have started in March.
  aat_year += aat_month > 9;
  aat_month += aat_month > 9 ? -9 : 3;
  return 1;
}
