# The escaping modes. aat_escape_json is in core/json.awk.
#
# This file owns no globals.

function aat_escape_html(text) {
  if (text !~ /[&<>"']/) return text;
  if (aat_is_long(text)) return aat_escape_html(aat_first_half(text)) aat_escape_html(aat_second_half(text));
  gsub(/&/, "\\&amp;", text);
  gsub(/</, "\\&lt;", text);
  gsub(/>/, "\\&gt;", text);
  gsub(/"/, "\\&#34;", text);
  gsub(/'/, "\\&#39;", text);
  return text;
}

# A parser would turn a raw tab or line end in an attribute into a blank, and CR into LF anywhere.
function aat_escape_xml(text, site) {
  if (aat_check_xml(text, site) !~ /[&<>"'\t\n\r]/) return text;
  return aat_swap(aat_swap(aat_swap(aat_escape_html(text), "\t", "&#9;"), "\n", "&#10;"), "\r", "&#13;");
}

function aat_check_xml(text, site) {
  if (text ~ /[\001-\010\013\014\016-\037]/) aat_fail(site " holds a control character, which XML cannot carry");
  if (index(text, "\357\277\276") || index(text, "\357\277\277"))
    aat_fail(site " holds U+FFFE or U+FFFF, which XML cannot carry");
  return text "";
}

function aat_escape_shell(text) {
  return "'" (text ~ /'/ ? aat_swap(text, "'", "'\\''") : text) "'";
}

function aat_escape_sql(text) {
  return text ~ /'/ ? aat_swap(text, "'", "''") : text;
}

# A leading apostrophe keeps a spreadsheet from running the cell as a formula.
function aat_escape_csv(text) {
  if (text ~ /^(\n[\n ]*)?[-=+@\t\r]/ && !aat_looks_numeric(text)) text = "'" text;
  return text ~ /[",;\t\r\n]|^ | $/ ? "\"" aat_swap(text, "\"", "\"\"") "\"" : text;
}

function aat_escape_url(text,    codes, count, char, i) {
  if (text ~ /^[-A-Za-z0-9_.~]*$/) return text;
  split("", codes);
  count = aat_bytes(text, codes);
  for (i = 1; i <= count; i++) {
    char = codes[i] < 128 ? aat_byte(codes[i]) : "";
    codes[i] = char ~ /[-A-Za-z0-9_.~]/ ? char : sprintf("%%%02X", codes[i]);
  }
  return aat_concat(codes, 1, count);
}
