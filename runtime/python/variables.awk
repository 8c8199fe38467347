# Ansible's variables whose values are templates. The data holds vMARK in the place of each, and the program has a
# function that renders a variable: it begins, fills each mark, and ends. aat_evaluating counts those under way.

# Tells whether the variable is still to be rendered.
function aat_begin_variable(name, value,    cycle, i) {
  if (name in aat_rendered) return 0;
  for (i = aat_evaluating; i > 0; i--)
    if ((cycle = aat_variable_name[i] " -> " cycle) != "" && aat_variable_name[i] == name)
      aat_fail("these variables are defined by each other: " cycle name);
  aat_variable_name[++aat_evaluating] = name;
  aat_marks[aat_evaluating] = aat_marks_filled[aat_evaluating] = 0;
  delete aat_trapped[aat_evaluating];
  aat_find_marks(value);
  return 1;
}

function aat_find_marks(value,    i) {
  if (value ~ /^\001v/) aat_mark_at[aat_evaluating, ++aat_marks[aat_evaluating]] = value;
  else if (aat_is_collection(value)) for (i = 1; i <= aat_size(value); i++) aat_find_marks(aat_item(value, i));
}

function aat_has_mark() {
  return aat_marks_filled[aat_evaluating] < aat_marks[aat_evaluating] && !(aat_evaluating in aat_trapped);
}

function aat_next_mark() {
  return substr(aat_mark_at[aat_evaluating, ++aat_marks_filled[aat_evaluating]], 3);
}

function aat_fill_mark(value) {
  aat_mark_value[aat_mark_at[aat_evaluating, aat_marks_filled[aat_evaluating]]] = value;
}

# A variable that needs an undefined one is undefined itself, as u=N:, and keeps the cause for whoever minds.
function aat_end_variable(value,    depth) {
  depth = aat_evaluating--;
  return aat_rendered[aat_variable_name[depth]] = depth in aat_trapped ? "\001u=" aat_trapped[depth] ":" : \
    aat_with_marks_filled(value);
}

function aat_evaluated(name) {
  return aat_rendered[name];
}

function aat_with_marks_filled(value,    mark, i) {
  if (!aat_is_collection(value)) return value ~ /^\001v/ ? aat_mark_value[value] : value;
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) {
    if (value ~ /^\001m/) aat_push(aat_key(value, i));
    aat_push(aat_with_marks_filled(aat_item(value, i)));
  }
  return value ~ /^\001m/ ? aat_map(mark, aat_keys(value)) : aat_list(mark);
}

# Awk cannot leave the value's template here, so it goes on, and its text is thrown away.
function aat_trap(value, site) {
  if (aat_evaluating in aat_trapped) return value;
  if (value ~ /^\001u=/) aat_trapped[aat_evaluating] = substr(value, 4) + 0;
  else {
    aat_trap_value[aat_trapped[aat_evaluating] = ++aat_traps] = value;
    aat_trap_site[aat_traps] = site;
  }
  return value;
}

function aat_untrap(trap) {
  aat_evaluating = 0;
  aat_undefined(aat_trap_value[trap], aat_trap_site[trap]);
}

function aat_is_handed_on(value) {
  return value == "\001n" || aat_py_is_number(value);
}

function aat_keep_as_text(text) {
  return aat_kept_text = text;
}

# Ansible reads text that looks like a list, a dict or a boolean back as one.
function aat_read_back(text, line_ends,    value) {
  if (text ~ /^\001q\001/) text = substr(text, 3);
  if (text ~ /^([[{]|(True|False)$)/ && text != aat_kept_text) {
    split("", aat_literal);
    aat_literal_size = aat_chars(text, aat_literal);
    aat_literal_at = 1;
    value = aat_read_literal();
  }
  aat_kept_text = "";
  return value ~ /^\001[lmtf]/ && aat_peek_literal() == "" ? value : aat_string(aat_with_line_ends(text, line_ends, "\n"));
}

function aat_peek_literal() {
  while (aat_literal_at <= aat_literal_size && aat_literal[aat_literal_at] ~ /^[ \t\r\n]$/) aat_literal_at++;
  return aat_literal_at <= aat_literal_size ? aat_literal[aat_literal_at] : "";
}

# A literal of Python's, or undefined.
function aat_read_literal(    opener, closer, item, mark, has_comma) {
  if ((opener = aat_peek_literal()) !~ /^[[({]$/) return aat_read_scalar_literal(opener);
  closer = opener == "[" ? "]" : opener == "(" ? ")" : "}";
  mark = aat_top;
  for (aat_literal_at++; aat_peek_literal() != closer; aat_literal_at += aat_peek_literal() != closer) {
    aat_push(item = aat_read_literal());
    has_comma = has_comma || aat_peek_literal() == ",";
    if (!aat_defined(item) || (opener == "{" && (aat_top - mark) % 2 ? aat_peek_literal() != ":" ||
        aat_is_collection(item) : aat_peek_literal() != "," && aat_peek_literal() != closer))
      break;
  }
  if (!aat_defined(item) || aat_peek_literal() != closer || (opener == "{" && (aat_top - mark) % 2)) {
    aat_top = mark;
    return "\001u:";
  }
  aat_literal_at++;
  if (opener == "(" && aat_top == mark + 1 && !has_comma) return aat_stack[aat_top--];
  return opener == "{" ? aat_map(mark, aat_new_keys(mark)) : opener == "[" ? aat_list(mark) : aat_tuple(aat_list(mark));
}

function aat_read_scalar_literal(quote,    parts, count, char, size, word) {
  if (quote != "'" && quote != "\"") {
    while (aat_literal_at <= aat_literal_size && aat_literal[aat_literal_at] ~ /^[-+.A-Za-z0-9_]$/)
      word = word aat_literal[aat_literal_at++];
    if (word ~ /^(True|False|None)$/) return "\001" tolower(substr(word, 1, 1));
    sub(/^[+]/, "", word);
    return aat_looks_numeric(word) && word !~ /^-?0[0-9]+$/ ? aat_number(word) : "\001u:";
  }
  while (++aat_literal_at <= aat_literal_size && (char = aat_literal[aat_literal_at]) != quote && char != "\n") {
    if (char == "\\" && (size = index("x u   U", char = aat_literal[++aat_literal_at]) + 1) > 1 && char != " ") {
      char = aat_utf8(aat_parse_digits(aat_concat(aat_literal, aat_literal_at + 1, aat_literal_at + size), 16));
      aat_literal_at += size;
    } else if (size)
      char = index("abtnvfr", char) ? sprintf("%c", 6 + index("abtnvfr", char)) : char ~ /['"]|\\/ ? char : "\\" char;
    parts[++count] = char;
    size = 0;
  }
  return aat_literal_at++ <= aat_literal_size && char == quote ? aat_string(aat_concat(parts, 1, count)) : "\001u:";
}
