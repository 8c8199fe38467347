# Ansible reads rendered text that looks like a list, a dict or a boolean back as one. This is the reader of Python's
# literals that does so. Each of its parts gives undefined for what is not a literal.
#
#   aat_literal[N]    the characters of the text being read
#   aat_literal_size  how many there are
#   aat_literal_at    the position of the next
#   aat_literal_sets  how many sets have been read

# Whether a value that is all of a template keeps its type.
function aat_is_handed_on(value) {
  return aat_is_null(value) || aat_py_is_number(value);
}

function aat_looks_like_literal(text) { # inline
  return text ~ /^([[{]|(True|False)$)/;
}

function aat_keep_as_text(value,    text) {
  text = aat_text(value);
  return aat_looks_like_literal(text) ? aat_kept_text(text) : aat_string(text);
}

# What becomes of the result of a template.
function aat_read_back(value, site,    text, literal) {
  if (aat_is_kept_text(value)) return value;
  text = aat_text(aat_finalize(value, site), site);
  if (!aat_looks_like_literal(text)) return aat_string(text);
  literal = aat_literal_of(text);
  # With no brackets around them, items on one line are a tuple.
  if (aat_peek_literal() == "," && text !~ /\n./) literal = aat_literal_of("(" text "\n)");
  if (!aat_defined(literal) || aat_peek_literal() != "") return aat_string(text);
  if (!aat_literal_sets) return literal;
  if (aat_literal_sets > 1 || aat_list_type(literal) != "set" || aat_size(literal) > 1)
    aat_py_fail(site, "gives text that Ansible reads as a set, which has no order; add | string");
  return "{" aat_repr(aat_item(literal, 1), site) "}";
}

function aat_literal_of(text,    mark, literal) {
  split("", aat_literal);
  aat_literal_size = aat_chars(text, aat_literal);
  aat_literal_at = 1;
  aat_literal_sets = 0;
  mark = aat_top;
  literal = aat_read_literal();
  aat_top = mark;
  return literal;
}

# Skips blanks and comments, and gives the next character, or "" at the end.
function aat_peek_literal(    char, in_comment) {
  for (; aat_literal_at <= aat_literal_size; aat_literal_at++) {
    char = aat_literal[aat_literal_at];
    in_comment = in_comment ? char != "\n" : char == "#";
    if (!in_comment && char !~ /^[ \t\r\n]$/) return char;
  }
  return "";
}

# For each bracket that is open, it keeps the `closer`, the `mark` below its items, and its `kind` so far.
function aat_read_literal(    closer, mark, kind, depth, sign, item) {
  while (1) {
    sign = aat_peek_literal();
    if (sign ~ /^[[({]$/) {
      closer[++depth] = substr("])}", index("[({", sign), 1);
      kind[depth] = sign == "[" ? "list" : sign == "{" ? "dict" : "parentheses";
      mark[depth] = aat_top;
      aat_literal_at++;
      continue;
    }
    if (depth && sign == closer[depth]) {
      item = aat_close_literal(kind[depth], mark[depth]);
      depth--;
    } else item = aat_read_scalar_literal();
    if (!depth || !aat_defined(item)) return item;
    aat_push(item);
    kind[depth] = aat_kind_after_item(kind[depth], aat_top - mark[depth], item, closer[depth]);
    if (kind[depth] == "") return aat_nothing();
  }
}

# Takes the sign after the item with this `number`. Gives the kind that the collection then has, or "" for a wrong sign.
function aat_kind_after_item(kind, number, item, closer,    sign) {
  sign = aat_peek_literal();
  if (sign != closer) aat_literal_at++;
  if (kind == "dict" && number == 1 && sign != ":") kind = "set";
  if ((kind == "set" || (kind == "dict" && number % 2)) && !aat_is_hashable(item)) return "";
  if (kind == "dict" && number % 2) return sign == ":" ? kind : "";
  if (sign == ",") return kind == "parentheses" ? "tuple" : kind;
  return sign == closer ? kind : "";
}

function aat_close_literal(kind, mark) {
  aat_literal_at++;
  if (kind == "list") return aat_list(mark);
  if (kind == "dict") return (aat_top - mark) % 2 ? aat_nothing() : aat_map(mark, aat_new_keys(mark));
  if (kind == "parentheses" && aat_top > mark) return aat_item(aat_list(mark), 1);
  aat_literal_sets += kind == "set";
  return aat_set_list_type(aat_list(mark), kind == "set" ? kind : "tuple");
}

# Strings that stand side by side are one.
function aat_read_scalar_literal(    word, text, is_text) {
  word = aat_read_literal_word();
  while (word ~ /^[uUrR]?$/ && aat_literal[aat_literal_at] ~ /^['"]$/) {
    word = aat_read_text_literal(word ~ /[rR]/);
    if (!aat_defined(word)) return word;
    text = text aat_text(word);
    is_text = 1;
    word = aat_read_literal_word();
  }
  if (is_text) return word == "" ? aat_string(text) : aat_nothing();
  if (word ~ /^[Tt]rue$/) return aat_true();
  if (word ~ /^[Ff]alse$/) return aat_false();
  return word == "None" || word == "null" ? aat_null() : aat_number_literal(word);
}

function aat_read_literal_word(    word) {
  if (aat_peek_literal() ~ /^[-+]$/) word = aat_literal[aat_literal_at++];
  aat_peek_literal();
  while (aat_literal_at <= aat_literal_size && aat_literal[aat_literal_at] ~ /^[-+.A-Za-z0-9_]$/)
    word = word aat_literal[aat_literal_at++];
  return word;
}

function aat_number_literal(word,    sign, base) {
  sign = word ~ /^-/ ? "-" : "";
  sub(/^[-+]/, "", word);
  if (word ~ /^0([xX](_?[0-9A-Fa-f])+|[oO](_?[0-7])+|[bB](_?[01])+)$/) {
    base = word ~ /^0[xX]/ ? 16 : word ~ /^0[oO]/ ? 8 : 2;
    gsub(/_/, "", word);
    return aat_integer((sign "1") * aat_parse_digits(substr(word, 3), base));
  }
  if (word !~ /(^|[^0-9])_|_([^0-9]|$)/) gsub(/_/, "", word);
  sub(/^0+$/, "0", word);
  return word ~ /^[0-9.]/ && word !~ /^0[0-9]+$/ && aat_looks_numeric(word) ? aat_number(sign word) : aat_nothing();
}

function aat_read_text_literal(is_raw,    quote, parts, count, char) {
  quote = aat_literal[aat_literal_at++];
  while (aat_literal_at <= aat_literal_size) {
    char = aat_literal[aat_literal_at++];
    if (char == quote) return aat_string(aat_concat(parts, 1, count));
    if (char == "\n") break;
    if (char == "\\") char = is_raw ? char aat_literal[aat_literal_at++] : aat_read_literal_escape();
    parts[++count] = char;
  }
  return aat_nothing();
}

# The text for what follows a backslash.
function aat_read_literal_escape(    char, size, digits) {
  char = aat_literal[aat_literal_at++];
  if (char ~ /^[abtnvfr]$/) return sprintf("%c", aat_py_control_code(char));
  if (char ~ /^[0-7]$/) {
    while (length(char) < 3 && aat_literal[aat_literal_at] ~ /^[0-7]$/) char = char aat_literal[aat_literal_at++];
    return aat_utf8(aat_parse_digits(char, 8));
  }
  if (char == "\n") return "";
  if (char !~ /^[xuU]$/) return char ~ /['"]|\\/ ? char : "\\" char;
  size = char == "x" ? 2 : char == "u" ? 4 : 8;
  aat_literal_at += size;
  digits = aat_concat(aat_literal, aat_literal_at - size, aat_literal_at - 1);
  if (length(digits) == size && digits ~ /^[0-9A-Fa-f]+$/) return aat_utf8(aat_parse_digits(digits, 16));
  # It is no literal, and the end of the text says so.
  aat_literal_at = aat_literal_size + 1;
  return "";
}

# The escapes \a to \r stand for the codes 7 to 13.
function aat_py_control_code(letter) { # inline
  return 6 + index("abtnvfr", letter);
}
