# The methods of Python's str that pad text, change its characters, or tell what kind they are.
#
# This file owns no globals.

# Stops the run unless the value is text. Unlike aat_need_text, it gives the value, which may be Markup.
function aat_text_receiver(value, site) {
  aat_need_text(value, site);
  return value;
}

function aat_justify(text, width, fill, align, site,    spare) {
  if (aat_char_count(fill) != 1) aat_fail(site " fills with exactly one character");
  spare = width - aat_char_count(text);
  # In an odd width, center puts the odd character on the left.
  if (align == "^" && spare > 0 && spare % 2 && width % 2) text = fill text;
  return aat_pad(text, width, fill, align);
}

function aat_zfill(text, width) {
  if (text !~ /^[-+]/) return aat_pad(text, width, "0", ">");
  return substr(text, 1, 1) aat_pad(substr(text, 2), width - 1, "0", ">");
}

function aat_expandtabs(text, size,    chars, count, column, i) {
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    if (chars[i] == "\t") {
      chars[i] = size > 0 ? aat_blanks(size - column % size) : "";
      column += length(chars[i]);
    } else column = chars[i] == "\n" || chars[i] == "\r" ? 0 : column + 1;
  }
  return aat_concat(chars, 1, count);
}

# str.title starts a word after whatever has no case, which the filter does not. `form` is "title" or "swap".
function aat_case_method(text, form,    chars, count, changed, wanted, i) {
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    if (form == "title") wanted = i > 1 && aat_has_case(chars[i - 1]) ? "lower" : "title";
    else wanted = aat_form(chars[i] "", "lower") == chars[i] "" ? "upper" : "lower";
    changed[i] = aat_recase_chars(chars, i, i, wanted);
  }
  return aat_concat(changed, 1, count);
}

# A final sigma folds to the ordinary one.
function aat_casefold(text) {
  return aat_swap(aat_lower(aat_upper(text)), "\317\202", "\317\203");
}

# Whether there are characters, and all are of these classes (core/unicode-tables.awk), or with " ", white space.
function aat_is_all(text, classes,    chars, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--) {
    if (classes == " " ? !aat_is_space(chars[i] "") : !index(classes, aat_class(chars[i] ""))) return 0;
  }
  return text != "";
}

# `form` is "upper", "lower" or "title".
function aat_is_in_case(text, form) {
  if (aat_upper(text) == aat_lower(text)) return 0;
  if (form == "upper") return text == aat_upper(text);
  if (form == "lower") return text == aat_lower(text);
  return text == aat_case_method(text, form);
}

function aat_isidentifier(text) {
  return text !~ /^[0-9]/ && aat_is_all(aat_swap(text, "_", "a"), "ABD");
}

function aat_isprintable(text,    chars, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--) {
    if (chars[i] !~ /^[ -~]$/ && aat_py_show_char(chars[i] "") != chars[i]) return 0;
  }
  return 1;
}

# `table` maps the code of a character to another code, to text, or to null, which drops it.
function aat_translate(text, table, site,    chars, count, found, i) {
  table = aat_receiver(table, "map", site);
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    found = aat_find(table, aat_code(chars[i] ""));
    if (!aat_defined(found)) continue;
    if (aat_is_null(found)) chars[i] = "";
    else if (aat_is_number(found)) chars[i] = aat_character(aat_to_number(found), site);
    else chars[i] = aat_need_text(found, site);
  }
  return aat_concat(chars, 1, count);
}

function aat_maketrans(unused, from, to, dropped, site,    chars, count, mark, i) {
  if (aat_char_count(from) != aat_char_count(to)) aat_fail(site " needs two texts of the same length");
  split("", chars);
  count = aat_chars(from dropped, chars);
  mark = aat_top;
  for (i = 1; i <= count; i++) {
    aat_push(aat_code(chars[i] ""));
    aat_push(i <= aat_char_count(to) ? aat_code(aat_substring(to, i, i)) : aat_null());
  }
  return aat_map(mark, aat_new_keys(mark));
}
