# Counts of bytes.

function aat_filesizeformat(bytes, binary,    base, power, unit) {
  base = binary ? 1024 : 1000;
  if (bytes < base) return bytes == 1 ? "1 Byte" : aat_whole(bytes) " Bytes";
  for (unit = base; ++power < 8 && bytes >= unit * base; unit *= base) continue;
  return sprintf("%.1f ", bytes / unit) \
    substr(binary ? "KMGTPEZY" : "kMGTPEZY", power, 1) (binary ? "iB" : "B");
}

function aat_py_filesizeformat(value, binary, site) {
  return aat_filesizeformat(aat_to_number(aat_py_float(value, value, site), site), binary);
}

function aat_human_to_bytes(text, default_unit, is_bits, site,    number, unit, power, is_known) {
  sub(/^[ \011-\015]+/, "", text);
  number = substr(text, 1, aat_prefix(text, "^[0-9]*[.]?[0-9]*"));
  unit = substr(text, length(number) + 1);
  sub(/^[ \011-\015]+/, "", unit);
  if ((unit = substr(unit, 1, aat_prefix(unit, "^[A-Za-z]+"))) == "") unit = aat_text_or(default_unit, "B");
  power = index("BKMGTPEZY", toupper(substr(unit, 1, 1))) - 1;
  is_known = length(unit) == 1 || substr(unit, 2, 1) == (is_bits ? "b" : "B") || index(tolower(unit), is_bits ? "bit" : "byte");
  if (number !~ /[0-9]/ || power < 0 || !is_known) aat_fail(site " needs a size such as 10M or 1.5 " (is_bits ? "Gb" : "GB"));
  return aat_number(sprintf("%.0f", aat_decimal(number) * aat_power(1024, power)));
}

function aat_human_readable(size, is_bits, unit,    power) {
  if ((unit = aat_text_or(unit, "")) != "") power = length(unit) == 1 ? index("KMGTPEZY", toupper(unit)) : 0;
  for (; unit == "" && size >= 1024 && power < 8; power++) size /= 1024;
  if (unit != "") size /= aat_power(1024, power);
  return sprintf("%.2f ", size) (power ? substr("KMGTPEZY", power, 1) (is_bits ? "b" : "B") : is_bits ? "bits" : "Bytes");
}
