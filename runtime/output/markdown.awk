# The escaping mode for CommonMark and GFM. It escapes only what could be markup, so that the source stays readable.
# A value may stand at the start or the end of a line, so its own ends are treated as those.
#
# This file owns no globals.

function aat_escape_markdown(text) {
  if (text ~ /^[0-9A-Za-z]*$/) return text;
  text = aat_escape_markdown_marks(text);
  if (text ~ /_/) text = aat_escape_underscores(text);
  if (text ~ /&/) text = aat_escape_entities(text);
  # GFM would make a link of these, and show the backslashes in it.
  if (index(text, "://")) text = aat_swap(text, "://", "\\://");
  if (text ~ /[Ww][Ww][Ww][.]/) text = aat_swap(aat_swap(text, "w.", "w\\."), "W.", "W\\.");
  if (text ~ /[\t\n\r]/) text = aat_swap(aat_swap(aat_swap(text, "\t", "&#9;"), "\n", "&#10;"), "\r", "&#13;");
  # A quote, a heading, an item of a list, a rule or an underline; then a numbered item, and the end of a heading.
  if (text ~ /^(>|(#+|[-+])( |$)|[-:=][-:= ]*$)/) text = "\\" text;
  else if (text ~ /^[0-9]*[.)]( |$)/) sub(/[.)]/, "\\\\&", text);
  if (text ~ / #+$/) sub(/#$/, "\\\\&", text);
  # GitHub takes a bar after any backslash for text.
  sub(/\\\\$/, "\\&#92;", text);
  sub(/^ /, "\\&#32;", text);
  sub(/ $/, "\\&#32;", text);
  return text;
}

# Those that are markup wherever they stand.
function aat_escape_markdown_marks(text) {
  if (aat_is_long(text))
    return aat_escape_markdown_marks(aat_first_half(text)) aat_escape_markdown_marks(aat_second_half(text));
  gsub(/\\/, "&&", text);
  gsub(/[][`*<|~]/, "\\\\&", text);
  return text;
}

# Inside a word, as in user_id, an underscore is text.
function aat_escape_underscores(text,    parts, count, i) {
  split("", parts);
  count = aat_split(text, "_", parts);
  for (i = 1; i < count; i++)
    if (parts[i] !~ /[0-9A-Za-z]$/ || parts[i + 1] !~ /^[0-9A-Za-z]/) parts[i] = parts[i] "\\";
  return aat_concat(parts, 1, count, "_");
}

# An ampersand is text unless it opens an entity, which the text after the value may complete.
function aat_escape_entities(text,    parts, count, i) {
  split("", parts);
  count = aat_split(text, "&", parts);
  for (i = 2; i <= count; i++)
    if (parts[i] ~ /^[#0-9A-Za-z]+;/ || (i == count && parts[i] ~ /^[#0-9A-Za-z]*$/)) parts[i - 1] = parts[i - 1] "\\";
  return aat_concat(parts, 1, count, "&");
}
