# Counts of bytes: Jinja's filesizeformat, and Ansible's human_to_bytes and human_readable.
#
# This file owns no globals.

function aat_filesizeformat(bytes, binary,    base, power, unit) {
  unit = base = binary ? 1024 : 1000;
  if (bytes < base) return bytes == 1 ? "1 Byte" : aat_whole(bytes) " Bytes";
  for (power = 1; power < 8 && bytes >= unit * base; power++) unit *= base;
  return sprintf("%.1f ", bytes / unit) substr(binary ? "KMGTPEZY" : "kMGTPEZY", power, 1) (binary ? "iB" : "B");
}

function aat_py_filesizeformat(value, binary, site) {
  return aat_filesizeformat(aat_to_number(aat_py_float(value, value, site), site), binary);
}

function aat_human_to_bytes(text, default_unit, is_bits, site,    number, unit, power) {
  sub(/^[ \011-\015]+/, "", text);
  number = substr(text, 1, aat_prefix(text, "^[0-9]*[.]?[0-9]*"));
  unit = substr(text, length(number) + 1);
  sub(/^[ \011-\015]+/, "", unit);
  unit = substr(unit, 1, aat_prefix(unit, "^[A-Za-z]+"));
  if (unit == "") unit = aat_text_or(default_unit, "B");
  power = index("BKMGTPEZY", toupper(substr(unit, 1, 1))) - 1;
  if (number !~ /[0-9]/ || power < 0 || !aat_is_size_unit(unit, is_bits))
    aat_fail(site " needs a size such as 10M or 1.5 " (is_bits ? "Gb" : "GB"));
  return aat_number(sprintf("%.0f", aat_decimal(number) * aat_power(1024, power)));
}

# A unit of more than one letter must tell bits from bytes.
function aat_is_size_unit(unit, is_bits) {
  if (length(unit) == 1 || substr(unit, 2, 1) == (is_bits ? "b" : "B")) return 1;
  return index(tolower(unit), is_bits ? "bit" : "byte");
}

function aat_human_readable(size, is_bits, unit,    power) {
  unit = aat_text_or(unit, "");
  if (unit == "") {
    for (power = 0; size >= 1024 && power < 8; power++) size /= 1024;
  } else {
    power = length(unit) == 1 ? index("KMGTPEZY", toupper(unit)) : 0;
    size /= aat_power(1024, power);
  }
  if (power) unit = substr("KMGTPEZY", power, 1) (is_bits ? "b" : "B");
  else unit = is_bits ? "bits" : "Bytes";
  return sprintf("%.2f ", size) unit;
}
