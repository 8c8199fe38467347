# Ansible reads rendered text that looks like a list, a dict or a boolean back as one. This is the reader of Python's
# literals that does so. Each of its parts gives undefined for what is not a literal.
#
#   aat_kept_text     text that is not to be read back, since a filter such as to_json made it
#   aat_literal[N]    the characters of the text being read
#   aat_literal_size  how many there are
#   aat_literal_at    the position of the next

# Whether a value that is all of a template keeps its type.
function aat_is_handed_on(value) {
  return aat_is_null(value) || aat_py_is_number(value);
}

function aat_keep_as_text(text) {
  aat_kept_text = text;
  return text;
}

function aat_read_back(text, line_ends,    value) {
  text = aat_py_unquoted(text);
  if (text ~ /^([[{]|(True|False)$)/ && text != aat_kept_text) {
    split("", aat_literal);
    aat_literal_size = aat_chars(text, aat_literal);
    aat_literal_at = 1;
    value = aat_read_literal();
  }
  aat_kept_text = "";
  if ((aat_is_collection(value) || aat_is_boolean(value)) && aat_peek_literal() == "") return value;
  return aat_string(aat_with_line_ends(text, line_ends, "\n"));
}

# Skips blanks, and gives the next character, or "" at the end.
function aat_peek_literal() {
  while (aat_literal_at <= aat_literal_size && aat_literal[aat_literal_at] ~ /^[ \t\r\n]$/) aat_literal_at++;
  return aat_literal_at <= aat_literal_size ? aat_literal[aat_literal_at] : "";
}

# Whether the last item that was pushed is a key, which still lacks its value.
function aat_is_after_key(opener, mark) { # inline
  return opener == "{" && (aat_top - mark) % 2;
}

function aat_read_literal(    opener, closer, item, mark, has_comma) {
  opener = aat_peek_literal();
  if (opener == "'" || opener == "\"") return aat_read_text_literal(opener);
  if (opener !~ /^[[({]$/) return aat_read_word_literal();
  closer = substr("])}", index("[({", opener), 1);
  mark = aat_top;
  aat_literal_at++;
  while (aat_peek_literal() != closer) {
    item = aat_read_literal();
    aat_push(item);
    if (!aat_literal_goes_on(item, aat_is_after_key(opener, mark), closer)) return aat_drop_items(mark, aat_nothing());
    if (aat_peek_literal() == ",") has_comma = 1;
    if (aat_peek_literal() != closer) aat_literal_at++;
  }
  aat_literal_at++;
  if (aat_is_after_key(opener, mark)) return aat_drop_items(mark, aat_nothing());
  if (opener == "{") return aat_map(mark, aat_new_keys(mark));
  if (opener == "[") return aat_list(mark);
  return aat_top == mark + 1 && !has_comma ? aat_drop_items(mark, item) : aat_tuple(aat_list(mark));
}

# Whether an item is sound, and the right sign follows it.
function aat_literal_goes_on(item, is_key, closer,    sign) {
  if (!aat_defined(item)) return 0;
  sign = aat_peek_literal();
  return is_key ? sign == ":" && !aat_is_collection(item) : sign == "," || sign == closer;
}

# Gives `result` in the place of the collection that was begun at `mark`.
function aat_drop_items(mark, result) {
  aat_top = mark;
  return result;
}

function aat_read_word_literal(    word) {
  while (aat_literal_at <= aat_literal_size && aat_literal[aat_literal_at] ~ /^[-+.A-Za-z0-9_]$/)
    word = word aat_literal[aat_literal_at++];
  if (word == "True") return aat_true();
  if (word == "False") return aat_false();
  if (word == "None") return aat_null();
  sub(/^[+]/, "", word);
  return aat_looks_numeric(word) && word !~ /^-?0[0-9]+$/ ? aat_number(word) : aat_nothing();
}

function aat_read_text_literal(quote,    parts, count, char) {
  aat_literal_at++;
  while (aat_literal_at <= aat_literal_size) {
    char = aat_literal[aat_literal_at++];
    if (char == quote) return aat_string(aat_concat(parts, 1, count));
    if (char == "\n") break;
    parts[++count] = char == "\\" ? aat_read_literal_escape() : char;
  }
  return aat_nothing();
}

# The text for what follows a backslash.
function aat_read_literal_escape(    char, size) {
  char = aat_literal[aat_literal_at++];
  if (char ~ /^[abtnvfr]$/) return sprintf("%c", aat_py_control_code(char));
  if (char == "x") size = 2;
  else if (char == "u") size = 4;
  else if (char == "U") size = 8;
  else return char ~ /['"]|\\/ ? char : "\\" char;
  aat_literal_at += size;
  return aat_utf8(aat_parse_digits(aat_concat(aat_literal, aat_literal_at - size, aat_literal_at - 1), 16));
}

# The escapes \a to \r stand for the codes 7 to 13.
function aat_py_control_code(letter) { # inline
  return 6 + index("abtnvfr", letter);
}
