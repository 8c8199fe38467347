# Reading one document of YAML 1.1, as Ansible does. Anchors, tags, ? keys and dates are refused.
# The text's characters are in aat_y. aat_y_at is the next, and aat_y_start the first of its line.

function aat_from_yaml(value, site,    text) {
  if (aat_rank(value) != 2 || value ~ /^\001[mn]/) return value;
  if (index(text = aat_text(value), "\r")) text = aat_swap(text, "\r\n", "\n");
  aat_y_site = site;
  aat_y_at = aat_y_start = 1;
  aat_y_size = split(text, aat_y, "");
  if (text ~ /[\001-\010\013-\037\177]/ || (!aat_is_ascii(text) && aat_y_has_odd_char(text))) aat_y_refuse("a control character");
  aat_y_skip();
  if (aat_y_is_marker(aat_y_at) && aat_y[aat_y_at] == "-") aat_y_at += 3;
  if (text ~ /---|[.][.][.]/) aat_y_refuse_markers();
  value = aat_y_block(-1, 0, 1);
  if (aat_y_skip()) aat_y_refuse("text that is out of place");
  return value;
}

function aat_y_refuse(what,    line, i) {
  for (i = line = 1; i < aat_y_at; i++) line += aat_y[i] == "\n";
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
  return at > aat_y_size || aat_y[at] ~ /^[ \t\n]$/;
}

function aat_y_is_marker(at) {
  return (at == 1 || aat_y[at - 1] == "\n") && aat_y[at] aat_y[at + 1] aat_y[at + 2] ~ /^(---|[.][.][.])$/ &&
    aat_y_is_blank(at + 3);
}

function aat_y_refuse_markers(    from) {
  for (from = aat_y_at; aat_y_at <= aat_y_size; aat_y_at++) if (aat_y_is_marker(aat_y_at)) aat_y_refuse("the end of a document");
  aat_y_at = from;
}

# Whether this sign comes next, with white space after it.
function aat_y_is_sign(sign) {
  return aat_y[aat_y_at] == sign && aat_y_is_blank(aat_y_at + 1);
}

function aat_y_starts_line(    i) {
  for (i = aat_y_at - 1; i >= aat_y_start && aat_y[i] == " "; i--) continue;
  return i < aat_y_start;
}

# Passes white space, and gives the count of line ends in it.
function aat_y_pass_blanks(    ends) {
  for (; aat_y[aat_y_at] ~ /^[ \t\n]$/; aat_y_at++)
    if (aat_y[aat_y_at] == "\n") {
      aat_y_start = aat_y_at + 1;
      ends++;
    } else if (aat_y[aat_y_at] == "\t" && !aat_y_in_quotes) aat_y_refuse("a tab outside quotes");
  return ends + 0;
}

function aat_y_pass_line() {
  while (aat_y_at <= aat_y_size && aat_y[aat_y_at] != "\n") aat_y_at++;
}

# Passes white space and comments, and tells whether anything follows.
function aat_y_skip() {
  for (aat_y_pass_blanks(); aat_y[aat_y_at] == "#"; aat_y_pass_blanks()) aat_y_pass_line();
  return aat_y_at <= aat_y_size;
}

# Whether a list or map that is indented so goes on.
function aat_y_goes_on(indent) {
  if (!aat_y_skip()) return 0;
  if (!aat_y_starts_line() || aat_y_at - aat_y_start > indent) aat_y_refuse("text that is out of place");
  return aat_y_at - aat_y_start == indent;
}

# A value in a list or map that is indented by `outer`. After a key, a list may be indented no further.
function aat_y_block(outer, follows_key, depth,    indent, may_nest, value, mark) {
  if (depth > 40) aat_y_refuse("values nested more than 40 deep");
  if (!aat_y_skip()) return "\001n";
  indent = aat_y_at - aat_y_start;
  may_nest = aat_y_starts_line() || (outer >= 0 && !follows_key);
  if (indent + (follows_key && aat_y_is_sign("-")) <= outer) return "\001n";
  if (aat_y[aat_y_at] ~ /^[|>]$/) return aat_y_block_text(outer);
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

# Text, or a list or map in brackets, and the blanks after it. Leaves its start in aat_y_began.
function aat_y_inline(outer, in_brackets, depth,    char, value) {
  if ((char = aat_y[aat_y_began = aat_y_at] "") == "[" || char == "{") value = aat_y_brackets(char == "{", depth + 1);
  else if (char == "'" || char == "\"") value = aat_y_quoted(char);
  else if (char ~ /^[&*!]$/) aat_y_refuse("an anchor, an alias or a tag");
  else if (aat_y_is_sign("?")) aat_y_refuse("a ? key");
  else if (char ~ /^[]}|>%@`,]?$/ || (char ~ /^[-?:]$/ && (aat_y_is_blank(aat_y_at + 1) || (in_brackets && char != "-"))))
    aat_y_refuse("text that is out of place");
  else value = aat_y_typed(aat_y_plain(outer, in_brackets));
  while (aat_y[aat_y_at] == " ") aat_y_at++;
  return value;
}

function aat_y_brackets(is_map, depth,    closer, value, mark) {
  if (depth > 40) aat_y_refuse("values nested more than 40 deep");
  closer = is_map ? "}" : "]";
  mark = aat_top;
  for (aat_y_at++; aat_y_skip() && aat_y[aat_y_at] != closer; aat_y_at += aat_y[aat_y_at] == ",") {
    value = aat_y_inline(-1, 1, depth);
    if (is_map) {
      if (aat_y[aat_y_at] != ":") aat_y_refuse("a key without a colon");
      aat_y_push_key(value);
      value = aat_y_skip() && aat_y[aat_y_at] ~ /^[,}]$/ ? "\001n" : aat_y_inline(-1, 1, depth);
    }
    aat_push(value);
    if (aat_y_skip() && aat_y[aat_y_at] != "," && aat_y[aat_y_at] != closer) aat_y_refuse("text that is out of place");
  }
  if (aat_y_at++ > aat_y_size) aat_y_refuse("a bracket that is never closed");
  return is_map ? aat_map(mark, aat_new_keys(mark)) : aat_list(mark);
}

# Passes white space inside text, and gives what it stands for.
function aat_y_fold(    from, ends) {
  from = aat_y_at;
  ends = aat_y_pass_blanks();
  return ends > 1 ? aat_repeat("\n", ends - 1) : ends ? " " : aat_concat(aat_y, from, aat_y_at - 1);
}

function aat_y_plain(outer, in_brackets,    parts, count, gap, from, end, start, char) {
  split("", parts);
  do {
    for (from = aat_y_at; (char = aat_y[aat_y_at] "") !~ /^[ \t\n]?$/; aat_y_at++) {
      if ((char == ":" && aat_y_is_blank(aat_y_at + 1)) || (in_brackets && char ~ /^[],[{}]$/)) break;
      if (in_brackets && char aat_y[aat_y_at + 1] ~ /^([?]|:[],?[{}])/) aat_y_refuse("a ? or : that needs quotes");
    }
    if (from == aat_y_at) break;
    parts[++count] = gap aat_concat(aat_y, from, aat_y_at - 1);
    end = aat_y_at;
    start = aat_y_start;
    gap = aat_y_fold();
  } while (gap != "" && aat_y[aat_y_at] != "#" && aat_y_at - aat_y_start > outer);
  aat_y_at = end;
  aat_y_start = start;
  return aat_concat(parts, 1, count);
}

function aat_y_typed(text,    type, sign, places, count, number, i) {
  if ((type = aat_yaml_type(text)) == "str") return text;
  if (type ~ /^(true|false|null)$/) return "\001" substr(type, 1, 1);
  if (type == "date" || type == "sign" || (type == "float" && text ~ /[:nN]/)) aat_y_refuse("a date, a merge key or a rare number");
  sign = text ~ /^-/ ? "-" : "";
  gsub(/^[-+]|_/, "", text);
  if (type == "float") return "\001#" sign aat_y_float(text);
  if (text ~ /^[1-9][0-9]*$/) return aat_number(sign text);
  if (text ~ /^0[xb]/) number = aat_parse_digits(substr(text, 3), text ~ /^0x/ ? 16 : 2);
  else if (text ~ /^0/) number = aat_parse_digits(text, 8);
  else for (count = split(text, places, ":"); ++i <= count; ) number = number * 60 + aat_decimal(places[i]);
  if (number < 0 || number > 9e14) aat_y_refuse("a rare number");
  return sign ? 0 - number : number;
}

# As JSON would spell it.
function aat_y_float(text) {
  sub(/^0+/, "", text);
  if (text !~ /[.][0-9]/) sub(/[.]/, ".0", text);
  return text ~ /^[.]/ ? "0" text : text;
}

function aat_y_quoted(quote,    parts, count, char) {
  split("", parts);
  aat_y_in_quotes = 1;
  for (aat_y_at++; (char = aat_y[aat_y_at] "") != quote || char aat_y[aat_y_at + 1] == "''"; ) {
    if (aat_y_at > aat_y_size) aat_y_refuse("a quote that is never closed");
    if (char ~ /^[ \t\n]$/) char = aat_y_fold();
    else if (char == "\\" && quote == "\"") char = aat_y_escape(aat_y[++aat_y_at] "");
    else aat_y_at += 1 + (char == quote);
    parts[++count] = char;
  }
  aat_y_at++;
  aat_y_in_quotes = 0;
  return aat_string(aat_concat(parts, 1, count + 0));
}

function aat_y_escape(letter,    size, code) {
  if (letter == "\n") return aat_repeat("\n", aat_y_pass_blanks() - 1);
  aat_y_at++;
  if (letter ~ /^([\t "]|\/|\\)$/) return letter;
  if (letter ~ /^[abtnvfr]$/) return aat_byte(6 + index("abtnvfr", letter));
  if (letter ~ /^[eN_LP]$/)
    return aat_utf8(letter == "e" ? 27 : letter == "N" ? 133 : letter == "_" ? 160 : 8232 + (letter == "P"));
  size = letter == "x" ? 2 : letter == "u" ? 4 : letter == "U" ? 8 : 0;
  code = aat_parse_digits(aat_concat(aat_y, aat_y_at, aat_y_at + size - 1), 16);
  if (code < 1 || code > 1114111 || (code >= 55296 && code < 57344)) aat_y_refuse("an escape that is not valid, or NUL");
  aat_y_at += size;
  return aat_utf8(code);
}

# The lines after | or >.
function aat_y_block_text(outer,    head, indent, parts, count, empty, line_end, was_flush, is_flush, from) {
  split("", parts);
  from = aat_y_at;
  aat_y_pass_line();
  head = aat_concat(aat_y, from, aat_y_at - 1);
  sub(/ +(#.*)?$/, "", head);
  if (head !~ /^.([-+]?[1-9]?|[1-9][-+])$/) aat_y_refuse("text that is out of place");
  aat_y_start = ++aat_y_at;
  indent = head ~ /[1-9]/ ? (outer < 0 ? 0 : outer) + substr(head, head ~ /^.[-+]/ ? 3 : 2, 1) : aat_y_first_indent(outer);
  empty = aat_y_empty_lines(indent);
  while (aat_y_at - aat_y_start == indent && aat_y_at <= aat_y_size) {
    is_flush = !aat_y_is_blank(from = aat_y_at);
    if (head ~ /^>/ && was_flush && is_flush) line_end = empty == "" ? " " : "";
    aat_y_pass_line();
    parts[++count] = line_end empty aat_concat(aat_y, from, aat_y_at - 1);
    line_end = aat_y_at > aat_y_size ? "" : "\n";
    aat_y_start = ++aat_y_at;
    was_flush = is_flush;
    empty = aat_y_empty_lines(indent);
  }
  return aat_concat(parts, 1, count + 0) (head ~ /-/ ? "" : line_end) (head ~ /[+]/ ? empty : "");
}

# The deepest indentation up to the first line of text.
function aat_y_first_indent(outer,    indent, start, i) {
  indent = outer < 0 ? 1 : outer + 1;
  for (i = start = aat_y_at; aat_y[i] == " " || aat_y[i] == "\n"; i++)
    if (aat_y[i] == "\n") start = i + 1;
    else if (i - start >= indent) indent++;
  if (aat_y[i] == "\t") aat_y_refuse("a tab outside quotes");
  return indent;
}

# Passes empty lines and the indentation after them, and gives their line ends.
function aat_y_empty_lines(indent,    count) {
  for (; aat_y[aat_y_at] == "\n" || (aat_y[aat_y_at] == " " && aat_y_at - aat_y_start < indent); aat_y_at++)
    if (aat_y[aat_y_at] == "\n") {
      aat_y_start = aat_y_at + 1;
      count++;
    }
  return aat_repeat("\n", count + 0);
}
