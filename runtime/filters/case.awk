# Upper and lower case. Awk's own functions are trusted with ASCII alone.

function aat_upper(text) {
  return text ~ /^[\001-\177]*$/ ? toupper(text) : aat_recase(text, "upper");
}

function aat_lower(text) {
  return text ~ /^[\001-\177]*$/ ? tolower(text) : aat_recase(text, "lower");
}

# Whether toupper and tolower leave all but ASCII alone, as they do in the C locale.
function aat_init_keeps_high_bytes() {
  aat_keeps_high_bytes = toupper("\303\251") tolower("\303\211") == "\303\251\303\211";
}

function aat_recase(text, form,    parts, count, key, i) {
  split("", parts);
  if (aat_keeps_high_bytes && aat_can_mark(text) && !index(text, "\316\243")) {
    gsub(aat_sequence_pattern, "\001&\001", text);
    count = split(form == "upper" ? toupper(text) : tolower(text), parts, /\001/);
    text = parts[1];
    for (i = 2; i < count; i += 2) text = text ((key = form parts[i]) in aat_form_of ? aat_form_of[key] : aat_form(parts[i], form)) parts[i + 1];
    return text;
  }
  count = aat_chars(text, parts);
  return aat_recase_chars(parts, 1, count, form);
}

# The characters from one position to another. A capital sigma at the end of a word has a small form of its own.
function aat_recase_chars(chars, from, to, form,    changed, i) {
  for (i = from; i <= to; i++)
    changed[i] = form == "lower" && chars[i] == "\316\243" && i > 1 && aat_has_case(chars[i - 1]) && !aat_has_case(chars[i + 1]) ? "\317\202" : aat_form(chars[i] "", form);
  return aat_concat(changed, from, to);
}

function aat_has_case(char) {
  return char != "" && (aat_form(char, "upper") != char "" || aat_form(char, "lower") != char "");
}

# A character in the form "upper", "lower" or "title". The tables are searched once for each character that is met.
function aat_form(char, form,    code, found) {
  if ((form char) in aat_form_of) return aat_form_of[form char];
  if ((code = aat_code(char)) < 128) found = code < 0 ? char : form == "lower" ? tolower(char) : toupper(char);
  else if (form == "lower") found = aat_look_up_form(code, aat_lower_table());
  else if (form == "upper" || (found = aat_look_up_form(code, aat_title_table())) == "") found = aat_look_up_form(code, aat_upper_table());
  return aat_form_of[form char] = found == "" ? char : found;
}

function aat_look_up_form(code, table,    entries, count, numbers, size, text, i) {
  for (count = split(table, entries, " "); count > 0; count--) {
    if (entries[count] + 0 > code) continue;
    size = split(entries[count], numbers, /[:=.]/);
    if (entries[count] ~ /:/) {
      if ((code - numbers[1]) % numbers[3] == 0 && code < numbers[1] + numbers[2] * numbers[3]) return aat_utf8(code + numbers[4]);
    } else if (numbers[1] == code) for (i = 2; i <= size; i++) text = text aat_utf8(numbers[i] + 0);
  }
  return text "";
}

function aat_capitalize(text,    chars, count) {
  if (text ~ /^[\001-\177]*$/) return toupper(substr(text, 1, 1)) tolower(substr(text, 2));
  split("", chars);
  count = aat_chars(text, chars);
  return aat_form(chars[1] "", "title") aat_recase_chars(chars, 2, count, "lower");
}

# A word starts after white space, a hyphen or an opening bracket.
function aat_title(text,    words, count, word, size, i) {
  if (length(text) > 1024 || index(text, "\001") || (!aat_is_ascii(text) && (aat_sequence_pattern == "" || text ~ aat_odd_blanks()))) return aat_title_slowly(text);
  gsub(/[-[ \011-\015\034-\037({<]+/, "&\001", text);
  count = split(text, words, /\001/);
  text = "";
  for (i = 1; i <= count; i++)
    if ((word = words[i]) ~ /^[\001-\177]*$/) text = text toupper(substr(word, 1, 1)) tolower(substr(word, 2));
    else {
      size = 1 + aat_tail_size(aat_byte_code(substr(word, 1, 1)));
      text = text aat_form(substr(word, 1, size), "upper") aat_lower(substr(word, size + 1));
    }
  return text;
}

# The first bytes of white space beyond ASCII, and of a little else.
function aat_odd_blanks() {
  return "\302[\205\240]|\341\232|\342[\200\201]|\343\200";
}

function aat_title_slowly(text,    chars, count, words, found, start, i) {
  split("", chars);
  count = aat_chars(text, chars);
  for (i = start = 1; i <= count; i++)
    if (i == count || index("-[({<", chars[i]) || aat_is_space(chars[i] "")) {
      words[++found] = aat_form(chars[start] "", "upper") aat_lower(aat_concat(chars, start + 1, i));
      start = i + 1;
    }
  return aat_concat(words, 1, found);
}
