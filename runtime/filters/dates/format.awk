# Writing a date by a format: date, and Ansible's strftime.
#
# This file owns no globals.

# For a format that is known only at run time.
function aat_date(value, format, site,    parts, count, size, i) {
  aat_set_date(value, site);
  split("", parts);
  count = aat_split(aat_spell_out(format), "%", parts);
  for (i = 2; i <= count; i++) {
    if (parts[i] == "" && i < count) parts[i++] = "%";
    else {
      size = parts[i] ~ /^-/ ? 2 : 1;
      parts[i] = aat_date_field(substr(parts[i], 1, size), site) substr(parts[i], size + 1);
    }
  }
  return aat_concat(parts, 1, count);
}

# A format without the codes that stand for several others.
function aat_spell_out(format,    parts, count, forms, at, i) {
  if (format !~ /%[FTRDhcxXr]/) return format;
  split("Y-%m-%d,H:%M:%S,H:%M,m/%d/%y,b,a %b %e %H:%M:%S %Y,m/%d/%y,H:%M:%S,I:%M:%S %p", forms, ",");
  split("", parts);
  count = aat_split(format, "%", parts);
  for (i = 2; i <= count; i++) {
    if (parts[i] == "") i++;
    else {
      at = index("FTRDhcxXr", substr(parts[i], 1, 1));
      if (at) parts[i] = forms[at] substr(parts[i], 2);
    }
  }
  return aat_concat(parts, 1, count, "%");
}

# The text for a code. With - before it, a number has no padding.
function aat_date_field(code, site,    weekday, text) {
  if (code ~ /^-[A-Za-z]$/) {
    text = aat_date_field(substr(code, 2), site);
    while (text ~ /^[0 ]./) text = substr(text, 2);
    return text;
  }
  weekday = (aat_day_number + 3) % 7;
  if (code ~ /^[bB]$/) return substr(aat_months[aat_month], 1, code == "b" ? 3 : 9);
  if (code ~ /^[aA]$/) return substr(aat_weekdays[weekday + 1], 1, code == "a" ? 3 : 9);
  if (code ~ /^[mde]$/) return sprintf(code == "e" ? "%2d" : "%02d", code == "m" ? aat_month : aat_day);
  if (code ~ /^[HkIl]$/)
    return sprintf(code ~ /[kl]/ ? "%2d" : "%02d", code ~ /[Hk]/ ? aat_hour : (aat_hour + 11) % 12 + 1);
  if (code ~ /^[MS]$/) return sprintf("%02d", code == "M" ? aat_minute : aat_second);
  if (code == "Y") return sprintf("%04d", aat_year);
  if (code ~ /^[yC]$/) return sprintf("%02d", code == "y" ? aat_year % 100 : aat_year / 100);
  if (code ~ /^[pP]$/) return substr(code == "p" ? "AMPM" : "ampm", aat_hour < 12 ? 1 : 3, 2);
  if (code == "f") return sprintf("%06d", aat_microsecond);
  if (code == "s") return aat_seconds ? sprintf("%.0f", aat_seconds) : "0";
  if (code ~ /^[zZ]$/) return code == "z" ? "+0000" : "UTC";
  if (code ~ /^[nt]$/) return code == "n" ? "\n" : "\t";
  if (code ~ /^[uw]$/) return (weekday || code == "w" ? weekday : 7) "";
  if (code ~ /^[jUWVGg]$/) return aat_week_field(code, aat_day_number - aat_epoch_day(), weekday);
  aat_fail(site " does not know " aat_shown("%" code) "; write a percent sign as %%");
}

function aat_new_year(year) { # inline
  return aat_days(year, 1, 1);
}

# An ISO week belongs to the year of its Thursday.
function aat_week_field(code, days, weekday,    since_monday, thursday, year) {
  if (code == "j") return sprintf("%03d", days - aat_new_year(aat_year) + 1);
  since_monday = (weekday + 6) % 7;
  if (code ~ /[UW]/)
    return sprintf("%02d", (days - aat_new_year(aat_year) + 7 - (code == "W" ? since_monday : weekday)) / 7);
  thursday = days + 3 - since_monday;
  year = aat_year + (thursday >= aat_new_year(aat_year + 1)) - (thursday < aat_new_year(aat_year));
  if (code == "G") return sprintf("%04d", year);
  return sprintf("%02d", code == "g" ? year % 100 : (thursday - aat_new_year(year)) / 7 + 1);
}

function aat_strftime(format, value, is_utc, site,    codes) {
  codes = format;
  gsub(/%%/, "", codes);
  if (codes ~ /%-?[fZ]/) aat_fail(site " does not know %f and %Z");
  return aat_date(aat_strftime_moment(value, is_utc, site), format, site);
}

# Ansible writes local time unless told otherwise, and the years before 1000 without padding. Both are refused.
# It drops a fraction of a second.
function aat_strftime_moment(value, is_utc, site) {
  if (!is_utc) aat_need_utc(site);
  if (aat_is_null(value)) return aat_now("", site);
  if (aat_is_tagged(value) || !aat_compares_as_number(value)) {
    value = aat_text(value);
    value = aat_looks_numeric(value) ? aat_decimal(value) : aat_year_1000() - 1;
  }
  if (value < aat_year_1000()) aat_fail(site " needs seconds since 1970");
  return aat_floor(value);
}

function aat_year_1000() { # inline
  return -30610224000;
}
