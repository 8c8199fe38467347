# Filters that edit text.

function aat_trim(text, unwanted,    chars, set, first, last, i) {
  if (unwanted == "\001n") return aat_strip(text);
  split("", chars);
  for (i = aat_chars(aat_text(unwanted), chars); i > 0; i--) set[chars[i]] = 1;
  last = aat_chars(text, chars);
  for (first = 1; first <= last && chars[first] in set; first++) continue;
  while (last >= first && chars[last] in set) last--;
  return aat_concat(chars, first, last);
}

function aat_replace(text, from, to, limit,    parts, count) {
  split("", parts);
  if (from != "") count = aat_split(text, from, parts);
  else {
    # Nothing is found before and after each character.
    count = aat_chars(" " text " ", parts);
    parts[1] = parts[count] = "";
  }
  if (limit < 0 || limit + 1 >= count) return aat_concat(parts, 1, count, to);
  return aat_concat(parts, 1, limit + 1, to) from aat_concat(parts, limit + 2, count, from);
}

function aat_split_list(text, separator, site,    parts, count, mark, i) {
  split("", parts);
  if (aat_text(separator) != "") count = aat_split(text, aat_text(separator), parts);
  else if (separator != "\001n") aat_fail(site " needs a separator that is not empty");
  else count = split(text ~ /[\013-\015]/ ? aat_swap(aat_swap(aat_swap(text, "\r", " "), "\013", " "), "\014", " ") : text, parts, " ");
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_number_or_string(parts[i]));
  return aat_list(mark);
}

function aat_truncate(text, limit, cut_words, ending, leeway, site,    chars, keep, i) {
  if ((keep = limit - aat_char_count(ending)) < 0) aat_fail(site " needs a length that leaves room for '" ending "'");
  split("", chars);
  if (aat_chars(text, chars) <= limit + leeway) return text;
  for (i = keep; !cut_words && i > 0; i--) if (chars[i] == " ") return aat_concat(chars, 1, i - 1) ending;
  return aat_concat(chars, 1, keep) ending;
}

function aat_wordcount(text,    chars, words, in_word, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--)
    if (!aat_is_word_char(chars[i] "")) in_word = 0;
    else if (!in_word++) words++;
  return words + 0;
}

# Beyond ASCII, all counts as a letter but the blocks of punctuation, symbols and emoji.
function aat_is_word_char(char,    codes, start) {
  if (aat_is_ascii(char)) return char ~ /[A-Za-z0-9_]/;
  split("", codes);
  aat_bytes(char, codes);
  start = sprintf("%02X%02X", codes[1], codes[2]);
  return start >= "C380" && start != "C397" && start != "C3B7" && (start < "E200" || start >= "E381") && start < "F09F";
}
