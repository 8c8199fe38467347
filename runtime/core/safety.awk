# Text that is safe for a mode: escaped for it, or vouched for by `| safe`, whose mode is "*".
#
#   aat_unedited[]  the values whose text a filter is editing, with aat_edits of them

# Safe for HTML.
function aat_safe(text) {
  return "\001s" text;
}

function aat_safe_for(mode, text) {
  if (mode == "*") return aat_safe(text); # if python
  return "\001e" mode ":" text;
}

# Whether it is safe for HTML, and so for XML.
function aat_is_safe(value) {
  if (value ~ /^\001e(xml|[*]):/) return 1; # if aat_safe_for
  return value ~ /^\001s/;
}

function aat_is_safe_for(value, mode) {
  if (mode == "html" || mode == "xml") return aat_is_safe(value);
  return value ~ /^\001e[*]:/ || index(value, "\001e" mode ":") == 1;
}

# Whether it came through `| safe`. Jinja does not tell that from other Markup.
function aat_is_trusted(value) {
  if (value ~ /^\001s/) return 1; # if python
  return value ~ /^\001e[*]:/;
}

function aat_holds_safe_for(value, mode,    i) {
  if (!aat_is_list(value)) return 0;
  for (i = aat_size(value); i > 0; i--) if (aat_is_safe_for(aat_item(value, i), mode)) return 1;
  return 0;
}

# A filter that keeps safe text safe runs between aat_unmark and aat_remark.
function aat_unmark(value, site) {
  aat_unedited[++aat_edits] = value;
  return aat_text(value, site);
}

function aat_was_marked(mode) {
  return aat_is_safe_for(aat_unedited[aat_edits], mode);
}

# `mode` is given if the filter may have put in a value, which it escaped for that mode.
function aat_remark(text, mode, cuts_nothing,    before) {
  before = aat_unedited[aat_edits--];
  if (mode != "" && !aat_is_safe_for(before, mode)) return aat_string(text);
  if (before ~ /^\001e/) { # if aat_safe_for
    if (mode == "") mode = substr(before, 3, index(before, ":") - 3);
    if (mode == "html") return aat_safe(text);
    if (cuts_nothing || before ~ /^\001e[*]/ || aat_syntax_of(text, mode) == aat_syntax_of(aat_text(before), mode))
      return aat_safe_for(mode, text);
  }
  return before ~ /^\001s/ ? aat_safe(text) : aat_string(text);
}

# The quotes and the like that are not part of a whole escape. An edit that changes these has broken the escaping.
function aat_syntax_of(text, mode,    lines, count, i) {
  split("", lines);
  count = aat_split(text, "\n", lines);
  for (i = 1; i <= count; i++) {
    if (mode == "shell") gsub(/'\\''|[^'\\]+/, "", lines[i]);
    else if (mode == "sql") gsub(/''|[^']+/, "", lines[i]);
    else if (mode == "csv") gsub(/""|[^"']+/, "", lines[i]);
    else if (mode == "json") gsub(/\\(["\\bfnrt]|u[0-9a-f][0-9a-f][0-9a-f][0-9a-f])|[^"\\]+/, "", lines[i]);
    else if (mode == "url") gsub(/%[0-9A-Fa-f][0-9A-Fa-f]|[^%]+/, "", lines[i]);
    else if (mode == "xml") gsub(/&(amp|lt|gt|quot|apos|#[0-9]+);|[^&]+/, "", lines[i]);
    else gsub(/[A-Za-z0-9 \t]+/, "", lines[i]);
  }
  return aat_concat(lines, 1, count);
}

# Whether indent may take its width as it is. Jinja trusts any text there.
function aat_is_padding(width) {
  return 1; # if python
  return aat_is_number(width) || aat_text(width) ~ /^[ \t]*$/; # unless python
}
