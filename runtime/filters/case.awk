# Upper and lower case. Awk's own functions are trusted with ASCII alone.
#
#   aat_form_of[FORM CHAR]  each character that was met, in the form "upper", "lower" or "title"
#   aat_odd_blanks          a regex for white space beyond ASCII

function aat_capital_sigma() { # inline
  return "\316\243";
}

function aat_final_sigma() { # inline
  return "\317\202";
}

function aat_upper(text) {
  return aat_is_ascii(text) ? toupper(text) : aat_recase(text, "upper");
}

function aat_lower(text) {
  return aat_is_ascii(text) ? tolower(text) : aat_recase(text, "lower");
}

function aat_recase_ascii(text, form) { # inline
  return form == "upper" ? toupper(text) : tolower(text);
}

# Short text is cut around each character beyond ASCII, and awk changes what lies between. A sigma needs its neighbours.
# A cut may hold stray bytes too, but is then no character that was met.
function aat_recase(text, form,    parts, count, entry, i) {
  if (!aat_can_cut(text) || index(text, aat_capital_sigma())) return aat_recase_slowly(text, form);
  gsub(aat_wide ? "[^\002-\177]" : "[^\002-\177][\200-\277]*", "\001&\001", text);
  count = split(text, parts, /\001/);
  text = aat_recase_ascii(parts[1], form);
  for (i = 2; i < count; i += 2) {
    entry = form parts[i];
    text = text (entry in aat_form_of ? aat_form_of[entry] : aat_recase_slowly(parts[i] "", form));
    if (parts[i + 1] != "") text = text aat_recase_ascii(parts[i + 1], form);
  }
  return text;
}

# Whether text is short, and can be cut up with one gsub.
function aat_can_cut(text) { # inline
  return length(text) <= aat_window_size() && (aat_regex_sees_bytes() ? text !~ /\001/ : aat_is_unmarked_wide(text));
}

function aat_is_unmarked_wide(text) { # inline
  return aat_wide && text ~ /^[^\001]*$/;
}

function aat_recase_slowly(text, form,    chars) {
  split("", chars);
  return aat_recase_chars(chars, 1, aat_chars(text, chars), form);
}

# The characters from one position to another. A capital sigma at the end of a word has a small form of its own.
function aat_recase_chars(chars, from, to, form,    changed, i) {
  for (i = from; i <= to; i++) {
    if (form == "lower" && chars[i] == aat_capital_sigma() && aat_ends_word(chars, i)) changed[i] = aat_final_sigma();
    else changed[i] = aat_form(chars[i] "", form);
  }
  return aat_concat(changed, from, to);
}

function aat_ends_word(chars, at) { # inline
  return at > 1 && aat_has_case(chars[at - 1]) && !aat_has_case(chars[at + 1]);
}

function aat_has_case(char) {
  return char != "" && (aat_form(char, "upper") != char "" || aat_form(char, "lower") != char "");
}

# A character in a form. The tables are searched once for each character that is met.
function aat_form(char, form,    found) {
  if ((form char) in aat_form_of) return aat_form_of[form char];
  found = aat_find_form(char, form);
  aat_form_of[form char] = found == "" ? char : found;
  return aat_form_of[form char];
}

# Gives "" for a character that has no such form.
function aat_find_form(char, form,    code, title) {
  code = aat_code(char);
  if (code < 0) return "";
  if (code < 128) return form == "lower" ? tolower(char) : toupper(char);
  if (form == "lower") return aat_look_up_form(code, aat_lower_table());
  if (form == "title") title = aat_look_up_form(code, aat_title_table());
  return title != "" ? title : aat_look_up_form(code, aat_upper_table());
}

# An entry is FIRST:COUNT:STEP:SHIFT for a run of characters, or CODE=CODE.CODE for one that becomes several.
function aat_look_up_form(code, table,    entries, count, numbers, size, text, i) {
  for (count = split(table, entries, " "); count > 0; count--) {
    if (entries[count] + 0 > code) continue;
    size = split(entries[count], numbers, /[:=.]/);
    if (entries[count] ~ /:/) {
      if ((code - numbers[1]) % numbers[3] == 0 && code < numbers[1] + numbers[2] * numbers[3])
        return aat_utf8(code + numbers[4]);
    } else if (numbers[1] == code) {
      for (i = 2; i <= size; i++) text = text aat_utf8(numbers[i] + 0);
    }
  }
  return text "";
}

function aat_capitalize_ascii(text) { # inline
  return toupper(substr(text, 1, 1)) tolower(substr(text, 2));
}

function aat_upper_first(text) { # inline
  return toupper(substr(text, 1, 1)) substr(text, 2);
}

function aat_capitalize(text,    chars, count) {
  if (aat_is_ascii(text)) return aat_capitalize_ascii(text);
  split("", chars);
  count = aat_chars(text, chars);
  return aat_form(chars[1] "", "title") aat_recase_chars(chars, 2, count, "lower");
}

# A word starts after white space, a hyphen or an opening bracket.
# Taking each word off the front is quadratic, but quickest for a name or a heading.
function aat_title(text,    titled, at) {
  if (length(text) > 100 || !aat_is_ascii(text) || aat_has_other_breaks(text)) return aat_title_words(text);
  text = tolower(text);
  for (at = index(text, " "); at; at = index(text, " ")) {
    titled = titled toupper(substr(text, 1, 1)) substr(text, 2, at - 1);
    text = substr(text, at + 1);
  }
  return titled aat_upper_first(text);
}

# Whether anything in ASCII but a blank starts a word.
function aat_has_other_breaks(text) { # inline
  return text ~ /[-[\011-\015\034-\037({<]/;
}

function aat_title_words(text,    glue, words, count, word, first, i) {
  if (!aat_can_cut(text) || text ~ aat_odd_blanks) return aat_title_slowly(text);
  if (aat_has_other_breaks(text)) {
    gsub(/[-[ \011-\015\034-\037({<]+/, "&\001", text);
    count = split(text, words, /\001/);
  } else {
    count = split(text, words, /[ ]/);
    glue = " ";
  }
  for (i = 1; i <= count; i++) {
    word = words[i];
    if (aat_is_ascii(word)) word = aat_capitalize_ascii(word);
    else if (word ~ /^[\001-\177]/) word = toupper(substr(word, 1, 1)) aat_lower(substr(word, 2));
    else {
      first = substr(word, 1, aat_wide ? 1 : 1 + aat_tail_size(aat_byte_code(substr(word, 1, 1))));
      if (("upper" first) in aat_form_of) word = aat_form_of["upper" first] aat_lower(substr(word, length(first) + 1));
      else word = aat_title_slowly(word);
    }
    text = i > 1 ? text glue word : word;
  }
  return text;
}

function aat_init_odd_blanks(    code) {
  aat_odd_blanks = "\302\205|\302\240|\341\232\200|\342\200\250|\342\200\251|\342\200\257|\342\201\237|\343\200\200";
  # U+2000 to U+200A.
  for (code = 8192; code <= 8202; code++) aat_odd_blanks = aat_odd_blanks "|" aat_utf8(code);
  # Where regexes take bytes, a few first bytes are much quicker to look for.
  if (aat_sequence_pattern != "") aat_odd_blanks = "\302[\205\240]|\341\232|\342[\200\201]|\343\200";
}

function aat_title_slowly(text,    chars, count, words, found, start, i) {
  split("", chars);
  count = aat_chars(text, chars);
  for (i = start = 1; i <= count; i++) {
    if (i < count && !index("-[({<", chars[i]) && !aat_is_space(chars[i] "")) continue;
    words[++found] = aat_form(chars[start] "", "upper") aat_lower(aat_concat(chars, start + 1, i));
    start = i + 1;
  }
  return aat_concat(words, 1, found);
}
