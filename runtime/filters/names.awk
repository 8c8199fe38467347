# Ansible's filters for comments, sizes and shell words.

# A null argument takes the style's own.
function aat_comment(text, style, decoration, prefix, postfix, prefix_count, postfix_count, beginning, end, newline, site,    mark) {
  mark = style == "plain" ? "# " : style == "erlang" ? "% " : style == "c" ? "// " : style == "cblock" ? " * " : " - ";
  if (mark == " - " && style != "xml") aat_fail(site " takes the style plain, erlang, c, cblock or xml");
  if (newline == "") aat_fail(site " needs a newline that is not empty");
  mark = decoration = aat_text_or(decoration, mark);
  sub(/[ \011-\015]+$/, "", mark);
  if (index(text, newline)) text = aat_swap(text, newline, newline decoration);
  if (index(text = decoration text, decoration newline)) text = aat_swap(text, decoration newline, mark newline);
  if ((prefix = aat_text_or(prefix, mark)) != "") text = aat_repeat(prefix == newline ? prefix : prefix newline, prefix_count) text;
  text = text aat_repeat(newline aat_text_or(postfix, mark), postfix_count);
  beginning = aat_text_or(beginning, style == "cblock" ? "/*" : style == "xml" ? "<!--" : "");
  end = aat_text_or(end, style == "cblock" ? " */" : style == "xml" ? "-->" : "");
  return (beginning == "" ? "" : beginning newline) text (end == "" ? "" : newline end);
}

function aat_text_or(value, fallback) {
  return value == "\001n" ? fallback : aat_text(value);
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

# As Python's shlex.quote, which leaves a harmless word bare.
function aat_quote_if_needed(value,    text) {
  if ((text = aat_text_or(value, "")) ~ "^[-A-Za-z0-9_@%+=:,./]+$" && aat_is_ascii(text)) return text;
  return "'" (index(text, "'") ? aat_swap(text, "'", "'\"'\"'") : text) "'";
}
