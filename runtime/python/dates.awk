# Python's dates and times, as YAML, TOML and Ansible's now() give them. Each holds the text that str() gives, and
# serves as that text wherever Python would refuse it.
#
# This file owns no globals.

# The word for one in converted data has ~ for its blank and / for each colon, since those would end a word.
function aat_date_of_word(word) {
  sub(/~/, " ", word);
  gsub(/\//, ":", word);
  return aat_from_tag(substr(word, 2));
}

# What now() gives: a datetime, to the second and in UTC.
function aat_datetime(seconds) {
  return aat_py_date(aat_date(seconds, "%Y-%m-%d %H:%M:%S"));
}

function aat_date_class(date,    text) {
  text = aat_text(date);
  if (text ~ /^..:/) return "time";
  return text ~ / / ? "datetime" : "date";
}

# Its offset from UTC, such as +01:00, or "".
function aat_zone_of(date,    text) {
  text = aat_text(date);
  return text ~ /[-+]..:..$/ ? substr(text, length(text) - 5) : "";
}

function aat_without_zone(date) { # inline
  return substr(aat_text(date), 1, length(aat_text(date)) - length(aat_zone_of(date)));
}

# Fills `numbers` with its fields, from the year or the hour on, and gives their count.
function aat_date_numbers(date, numbers,    count, i) {
  count = split(aat_without_zone(date), numbers, /[-:. ]/);
  for (i = 1; i <= count; i++) numbers[i] = aat_decimal_digits(numbers[i] "");
  return count;
}

function aat_date_attribute(date, name,    class, names, numbers, count, i) {
  class = aat_date_class(date);
  count = split((class == "time" ? "" : "year month day") (class == "date" ? "" : " hour minute second microsecond"),
    names, " ");
  split("", numbers);
  aat_date_numbers(date, numbers);
  for (i = 1; i <= count; i++) if (names[i] == name) return numbers[i] + 0;
  return aat_missing(name);
}

function aat_date_repr(date,    class, numbers, count, zone) {
  class = aat_date_class(date);
  split("", numbers);
  count = aat_date_numbers(date, numbers);
  # Seconds that are 0, and have no fraction, are left out.
  if (class != "date" && count % 3 == 0 && numbers[count] == 0) count--;
  zone = aat_zone_of(date);
  if (zone != "") zone = ", tzinfo=datetime.timezone" aat_zone_repr(aat_offset(zone));
  return "datetime." class "(" aat_concat(numbers, 1, count, ", ") zone ")";
}

function aat_zone_repr(seconds) {
  if (seconds == 0) return ".utc";
  if (seconds > 0) return "(datetime.timedelta(seconds=" seconds "))";
  return "(datetime.timedelta(days=-1, seconds=" (aat_day_seconds() + seconds) "))";
}

function aat_need_date(value, site) {
  if (aat_is_date(value)) return value;
  aat_py_refuse(value, "a date", site);
  return aat_py_date("1970-01-01");
}

function aat_isoformat(date, site,    text) {
  text = aat_text(aat_need_date(date, site));
  sub(/ /, "T", text);
  return text;
}

# It writes the date's own time, in the date's own zone.
function aat_date_strftime(date, format, site,    zone, parts, count, i) {
  date = aat_need_date(date, site);
  zone = aat_zone_of(date);
  split("", parts);
  count = aat_split(format, "%", parts);
  for (i = 2; i <= count; i++) {
    if (parts[i] == "") parts[i++] = "%%";
    else if (parts[i] ~ /^z/) parts[i] = substr(zone, 1, 3) substr(zone, 5) substr(parts[i], 2);
    else if (parts[i] ~ /^Z/) parts[i] = aat_zone_name(zone) substr(parts[i], 2);
    else parts[i] = "%" parts[i];
  }
  date = (aat_date_class(date) == "time" ? "1900-01-01 " : "") aat_without_zone(date);
  return aat_date(date, aat_concat(parts, 1, count), site);
}

function aat_zone_name(zone) { # inline
  return zone == "" ? "" : zone == "+00:00" ? "UTC" : "UTC" zone;
}

# What == and < look at in a value that may be a date: the same moment gives the same, whatever its zone.
function aat_as_moment(value,    seconds) {
  if (!aat_is_date(value) || aat_zone_of(value) == "") return value;
  seconds = aat_read_moment(aat_text(value));
  return aat_py_date(sprintf("%012.0f.%06d", seconds + aat_epoch_day() * aat_day_seconds(), aat_microsecond));
}
