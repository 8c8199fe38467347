# from_yaml, which reads one document of YAML 1.1 as Ansible does. Anchors, tags, ? keys and dates are refused.
#
#   aat_y_chars[]  the characters of the text
#   aat_y_size     how many there are
#   aat_y_at       the position of the next
#   aat_y_start    the position of the first in its line
#   aat_y_began    where the last value that may be a key began
#   aat_y_site     the filter's site

function aat_y_next() { # inline
  return aat_y_chars[aat_y_at];
}

function aat_y_column() { # inline
  return aat_y_at - aat_y_start;
}

# The text from a position up to the next character.
function aat_y_since(from) { # inline
  return aat_concat(aat_y_chars, from, aat_y_at - 1);
}

function aat_from_yaml(value, site,    text) {
  if (!aat_ranks_as_text(value) || aat_is_map(value) || aat_is_null(value)) return value;
  text = aat_text(value);
  if (index(text, "\r")) text = aat_swap(text, "\r\n", "\n");
  aat_y_site = site;
  aat_y_at = aat_y_start = 1;
  aat_y_size = split(text, aat_y_chars, "");
  if (text ~ /[\001-\010\013-\037\177]/ || (!aat_is_ascii(text) && aat_y_has_odd_char(text)))
    aat_y_refuse("a control character");
  aat_y_skip();
  if (aat_y_is_marker(aat_y_at) && aat_y_next() == "-") aat_y_at += 3;
  if (text ~ /---|[.][.][.]/) aat_y_refuse_markers();
  value = aat_y_block(-1, 0, 1);
  if (aat_y_skip()) aat_y_refuse("text that is out of place");
  return value;
}

function aat_y_refuse(what,    line, i) {
  for (i = line = 1; i < aat_y_at; i++) line += aat_y_chars[i] == "\n";
  aat_fail(aat_y_site " cannot read line " line " of its YAML, which has " what);
}

# YAML takes some of these for line ends, and the others for no text at all.
function aat_y_has_odd_char(text,    chars, code, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--) {
    code = aat_code(chars[i] "");
    if (code < 0 || (code > 127 && code < 160) || index(" 8232 8233 65279 65534 65535 ", " " code " ")) return 1;
  }
  return 0;
}

function aat_y_is_blank(at) {
  return at > aat_y_size || aat_y_chars[at] ~ /^[ \t\n]$/;
}

# Whether a document starts or ends there.
function aat_y_is_marker(at) {
  if (at > 1 && aat_y_chars[at - 1] != "\n") return 0;
  return aat_y_chars[at] aat_y_chars[at + 1] aat_y_chars[at + 2] ~ /^(---|[.][.][.])$/ && aat_y_is_blank(at + 3);
}

function aat_y_refuse_markers(    from) {
  for (from = aat_y_at; aat_y_at <= aat_y_size; aat_y_at++) {
    if (aat_y_is_marker(aat_y_at)) aat_y_refuse("the end of a document");
  }
  aat_y_at = from;
}

# Whether this sign comes next, with white space after it.
function aat_y_is_sign(sign) {
  return aat_y_next() == sign && aat_y_is_blank(aat_y_at + 1);
}

function aat_y_starts_line(    i) {
  i = aat_y_at - 1;
  while (i >= aat_y_start && aat_y_chars[i] == " ") i--;
  return i < aat_y_start;
}

# Passes white space, and gives the count of line ends in it.
function aat_y_pass_blanks(in_quotes,    ends) {
  for (; aat_y_next() ~ /^[ \t\n]$/; aat_y_at++) {
    if (aat_y_next() == "\n") {
      aat_y_start = aat_y_at + 1;
      ends++;
    } else if (aat_y_next() == "\t" && !in_quotes) aat_y_refuse("a tab outside quotes");
  }
  return ends + 0;
}

function aat_y_pass_line() {
  while (aat_y_at <= aat_y_size && aat_y_next() != "\n") aat_y_at++;
}

# Passes white space and comments, and tells whether anything follows.
function aat_y_skip() {
  aat_y_pass_blanks(0);
  while (aat_y_next() == "#") {
    aat_y_pass_line();
    aat_y_pass_blanks(0);
  }
  return aat_y_at <= aat_y_size;
}

# Whether a list or map that is indented so goes on.
function aat_y_goes_on(indent) {
  if (!aat_y_skip()) return 0;
  if (!aat_y_starts_line() || aat_y_column() > indent) aat_y_refuse("text that is out of place");
  return aat_y_column() == indent;
}

# A value in a list or map that is indented by `outer`. After a key, a list may be indented no further.
# Lists and maps get no functions of their own, since mawk's stack is small.
function aat_y_block(outer, follows_key, depth,    indent, may_nest, value, mark) {
  if (depth > 40) aat_y_refuse("values nested more than 40 deep");
  if (!aat_y_skip()) return aat_null();
  indent = aat_y_column();
  may_nest = aat_y_starts_line() || (outer >= 0 && !follows_key);
  if (indent + (follows_key && aat_y_is_sign("-")) <= outer) return aat_null();
  if (aat_y_next() ~ /^[|>]$/) return aat_y_block_text(outer);
  mark = aat_top;
  if (may_nest && aat_y_is_sign("-")) {
    do {
      aat_y_at++;
      aat_push(aat_y_block(indent, 0, depth + 1));
    } while (aat_y_goes_on(indent) && aat_y_is_sign("-"));
    return aat_list(mark);
  }
  value = aat_y_inline(outer, 0, depth);
  if (!may_nest || !aat_y_is_sign(":")) return value;
  while (1) {
    aat_y_push_key(value);
    aat_push(aat_y_block(indent, 1, depth + 1));
    if (!aat_y_goes_on(indent)) return aat_map(mark, aat_new_keys(mark));
    value = aat_y_inline(indent, 0, depth);
    if (!aat_y_is_sign(":")) aat_y_refuse("a key without a colon");
  }
}

# Takes the colon after a key.
function aat_y_push_key(key) {
  if (aat_is_collection(key) || aat_y_began < aat_y_start || aat_y_at - aat_y_began > 1000)
    aat_y_refuse("a key that is not short text on one line");
  aat_push(key);
  aat_y_at++;
}

# Text, or a list or map in brackets, and the blanks after it.
function aat_y_inline(outer, in_brackets, depth,    char, value) {
  aat_y_began = aat_y_at;
  char = aat_y_next() "";
  if (char == "[" || char == "{") value = aat_y_brackets(char == "{", depth + 1);
  else if (char == "'" || char == "\"") value = aat_y_quoted(char);
  else if (char ~ /^[&*!]$/) aat_y_refuse("an anchor, an alias or a tag");
  else if (aat_y_is_sign("?")) aat_y_refuse("a ? key");
  else if (char ~ /^[]}|>%@`,]?$/ || aat_y_is_indicator(char, in_brackets)) aat_y_refuse("text that is out of place");
  else value = aat_y_typed(aat_y_plain(outer, in_brackets));
  while (aat_y_next() == " ") aat_y_at++;
  return value;
}

# Whether the next character is a - ? or : that cannot open text.
function aat_y_is_indicator(char, in_brackets) { # inline
  return char ~ /^[-?:]$/ && (aat_y_is_blank(aat_y_at + 1) || (in_brackets && char != "-"));
}

function aat_y_brackets(is_map, depth,    closer, value, mark) {
  if (depth > 40) aat_y_refuse("values nested more than 40 deep");
  closer = is_map ? "}" : "]";
  mark = aat_top;
  aat_y_at++;
  while (aat_y_skip() && aat_y_next() != closer) {
    value = aat_y_inline(-1, 1, depth);
    if (is_map) {
      if (aat_y_next() != ":") aat_y_refuse("a key without a colon");
      aat_y_push_key(value);
      value = aat_y_skip() && aat_y_next() ~ /^[,}]$/ ? aat_null() : aat_y_inline(-1, 1, depth);
    }
    aat_push(value);
    if (!aat_y_skip()) break;
    if (aat_y_next() == ",") aat_y_at++;
    else if (aat_y_next() != closer) aat_y_refuse("text that is out of place");
  }
  if (aat_y_at++ > aat_y_size) aat_y_refuse("a bracket that is never closed");
  return is_map ? aat_map(mark, aat_new_keys(mark)) : aat_list(mark);
}
