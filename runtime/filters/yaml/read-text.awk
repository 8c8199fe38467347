# The three ways to write text in YAML, for from_yaml (read.awk): plain, in quotes, and as a block of lines.
#
# This file owns no globals.

# Passes white space inside text, and gives what it stands for.
function aat_y_fold(in_quotes,    from, ends) {
  from = aat_y_at;
  ends = aat_y_pass_blanks(in_quotes);
  if (ends > 1) return aat_repeat("\n", ends - 1);
  return ends ? " " : aat_y_since(from);
}

# It takes a word at a time, and at last goes back to the `end` of the last one.
function aat_y_plain(outer, in_brackets,    parts, count, gap, from, end, start, char) {
  split("", parts);
  do {
    # Most characters pass through this loop, so it assigns in its condition.
    for (from = aat_y_at; (char = aat_y_next() "") !~ /^[ \t\n]?$/; aat_y_at++) {
      if ((char == ":" && aat_y_is_blank(aat_y_at + 1)) || (in_brackets && char ~ /^[],[{}]$/)) break;
      if (in_brackets && char aat_y_chars[aat_y_at + 1] ~ /^([?]|:[],?[{}])/)
        aat_y_refuse("a ? or : that needs quotes");
    }
    if (from == aat_y_at) break;
    parts[++count] = gap aat_y_since(from);
    end = aat_y_at;
    start = aat_y_start;
    gap = aat_y_fold(0);
  } while (gap != "" && aat_y_next() != "#" && aat_y_column() > outer);
  aat_y_at = end;
  aat_y_start = start;
  return aat_concat(parts, 1, count);
}

function aat_y_quoted(quote,    parts, count, char) {
  split("", parts);
  aat_y_at++;
  while (1) {
    char = aat_y_next() "";
    if (char == quote && char aat_y_chars[aat_y_at + 1] != "''") break;
    if (aat_y_at > aat_y_size) aat_y_refuse("a quote that is never closed");
    if (char ~ /^[ \t\n]$/) char = aat_y_fold(1);
    else if (char == "\\" && quote == "\"") char = aat_y_escape(aat_y_chars[++aat_y_at] "");
    else aat_y_at += char == quote ? 2 : 1;
    parts[++count] = char;
  }
  aat_y_at++;
  return aat_string(aat_concat(parts, 1, count + 0));
}

function aat_y_escape(letter,    codes, size, code) {
  if (letter == "\n") return aat_repeat("\n", aat_y_pass_blanks(1) - 1);
  aat_y_at++;
  if (letter ~ /^([\t "]|\/|\\)$/) return letter;
  if (letter ~ /^[abtnvfr]$/) return aat_byte(aat_py_control_code(letter));
  if (letter ~ /^[eN_LP]$/) {
    split("27 133 160 8232 8233", codes, " ");
    return aat_utf8(codes[index("eN_LP", letter)] + 0);
  }
  if (letter == "x") size = 2;
  else if (letter == "u") size = 4;
  else if (letter == "U") size = 8;
  code = aat_parse_digits(aat_concat(aat_y_chars, aat_y_at, aat_y_at + size - 1), 16);
  if (aat_is_no_character(code)) aat_y_refuse("an escape that is not valid, or NUL");
  aat_y_at += size;
  return aat_utf8(code);
}

# The lines after | or >. The second folds those that are flush with the indentation.
function aat_y_block_text(outer,    head, indent, parts, count, empty, line_end, was_flush, is_flush, from) {
  split("", parts);
  head = aat_y_block_head();
  if (head !~ /[1-9]/) indent = aat_y_first_indent(outer);
  else indent = (outer < 0 ? 0 : outer) + substr(head, head ~ /^.[-+]/ ? 3 : 2, 1);
  empty = aat_y_empty_lines(indent);
  while (aat_y_column() == indent && aat_y_at <= aat_y_size) {
    from = aat_y_at;
    is_flush = !aat_y_is_blank(from);
    if (head ~ /^>/ && was_flush && is_flush) line_end = empty == "" ? " " : "";
    aat_y_pass_line();
    parts[++count] = line_end empty aat_y_since(from);
    line_end = aat_y_at > aat_y_size ? "" : "\n";
    aat_y_start = ++aat_y_at;
    was_flush = is_flush;
    empty = aat_y_empty_lines(indent);
  }
  return aat_concat(parts, 1, count + 0) (head ~ /-/ ? "" : line_end) (head ~ /[+]/ ? empty : "");
}

# Passes the line that opens a block, and gives its signs.
function aat_y_block_head(    from, head) {
  from = aat_y_at;
  aat_y_pass_line();
  head = aat_y_since(from);
  sub(/ +(#.*)?$/, "", head);
  if (head !~ /^.([-+]?[1-9]?|[1-9][-+])$/) aat_y_refuse("text that is out of place");
  aat_y_start = ++aat_y_at;
  return head;
}

# The deepest indentation up to the first line of text.
function aat_y_first_indent(outer,    indent, start, i) {
  indent = outer < 0 ? 1 : outer + 1;
  for (i = start = aat_y_at; aat_y_chars[i] == " " || aat_y_chars[i] == "\n"; i++) {
    if (aat_y_chars[i] == "\n") start = i + 1;
    else if (i - start >= indent) indent++;
  }
  if (aat_y_chars[i] == "\t") aat_y_refuse("a tab outside quotes");
  return indent;
}

# Passes empty lines and the indentation after them, and gives their line ends.
function aat_y_empty_lines(indent,    count) {
  for (; aat_y_next() == "\n" || (aat_y_next() == " " && aat_y_column() < indent); aat_y_at++) {
    if (aat_y_next() != "\n") continue;
    aat_y_start = aat_y_at + 1;
    count++;
  }
  return aat_repeat("\n", count + 0);
}
