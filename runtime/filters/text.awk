# Filters that edit text.

function aat_py_string(value, site) {
  return aat_is_safe(value) ? value : aat_string(aat_text(value, site));
}

function aat_trim(text, unwanted) {
  return aat_trim_sides(text, unwanted, 1, 1);
}

function aat_trim_sides(text, unwanted, left, right,    chars, set, first, last, i) {
  if (unwanted == "\001n") {
    if (left) sub(/^[ \011-\015]+/, "", text);
    if (right) sub(/[ \011-\015]+$/, "", text);
    return text ""; # unless python
    if (text ~ /^([!-~](.*[!-~])?)?$/) return text ""; # if python
  }
  split("", chars);
  if (unwanted != "\001n") for (i = aat_chars(aat_text(unwanted), chars); i > 0; i--) set[chars[i]] = 1;
  last = aat_chars(text, chars);
  if (unwanted == "\001n") for (i = 1; i <= last; i++) if (aat_is_space(chars[i] "")) set[chars[i]] = 1; # if python
  for (first = 1; left && first <= last && chars[first] in set; first++) continue;
  while (right && last >= first && chars[last] in set) last--;
  return aat_concat(chars, first, last);
}

# The lines of text, by Python's line ends. With `keeps_ends`, each has its own.
function aat_split_lines(text, lines, keeps_ends,    chars, size, count, start, end, code, i) {
  if (!keeps_ends && text ~ /^[\t\n -~]*$/) return (count = split(text, lines, "\n")) - (lines[count] == "" && count > 0);
  split("", chars);
  size = aat_chars(text, chars);
  for (i = start = 1; i <= size; i++) {
    code = aat_code(chars[i] "");
    if (!((code >= 10 && code <= 13) || (code >= 28 && code <= 30) || code == 133 || code == 8232 || code == 8233)) continue;
    end = i - 1;
    if (code == 13 && chars[i + 1] == "\n") i++;
    lines[++count] = aat_concat(chars, start, keeps_ends ? i : end);
    start = i + 1;
  }
  if (start <= size) lines[++count] = aat_concat(chars, start, size);
  return count + 0;
}

function aat_replace(text, from, to, limit,    parts, count) {
  if (from != "" && !index(text, from)) return text "";
  if (limit < 0 && from ~ /^[-A-Za-z0-9 _,:;=@#%<>'"]+$/ && to !~ /&|\\/ && length(text) <= 1024) {
    gsub(from, to, text);
    return text;
  }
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

# Under autoescape, Markup anywhere makes all of it Markup. Otherwise the result is plain text.
function aat_py_replace(value, from, to, count, escapes, site) {
  count = count == "\001n" ? -1 : aat_py_to_int(count, site);
  if (escapes && (aat_is_safe(value) || aat_is_safe(from) || aat_is_safe(to))) { # if aat_py_escape
    return aat_safe(aat_replace(aat_py_escape(value, site), aat_py_escape(from, site), aat_py_escape(to, site), count));
  }
  return aat_string(aat_replace(aat_text(value, site), aat_text(from, site), aat_text(to, site), count));
}

function aat_split_list(text, separator, site,    parts, count, mark, i) {
  split("", parts);
  if (separator ~ /^[,.:;|]$/ && text !~ /^$|\n/) count = split(text, parts, separator);
  else if (aat_text(separator) != "") count = aat_split(text, aat_text(separator), parts);
  else if (separator != "\001n") aat_fail(site " needs a separator that is not empty");
  else count = split(text ~ /[\013-\015]/ ? aat_swap(aat_swap(aat_swap(text, "\r", " "), "\013", " "), "\014", " ") : \
    text, parts, " ");
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_stack[++aat_top] = parts[i] ~ /^[A-Za-z]/ ? parts[i] "" : aat_number_or_string(parts[i]);
  return aat_list(mark);
}

function aat_first_piece(text, separator) {
  return index(text, separator) ? substr(text, 1, index(text, separator) - 1) : text;
}

function aat_last_piece(text, separator,    parts, count) {
  split("", parts);
  count = aat_split(text, separator, parts);
  return parts[count] "";
}

function aat_truncate(text, limit, cut_words, ending, leeway, site,    chars, keep, i) {
  if (length(text) <= limit + leeway && limit >= length(ending)) return text;
  if ((keep = limit - aat_char_count(ending)) < 0) aat_fail(site " needs a length that leaves room for its ending");
  if (aat_is_ascii(text)) {
    if (length(text) <= limit + leeway) return text;
    text = substr(text, 1, keep);
    if (!cut_words) sub(/ [^ ]*$/, "", text);
    return text ending;
  }
  split("", chars);
  if (aat_chars(text, chars) <= limit + leeway) return text;
  for (i = keep; !cut_words && i > 0; i--) if (chars[i] == " ") return aat_concat(chars, 1, i - 1) ending;
  return aat_concat(chars, 1, keep) ending;
}

# The ending is counted as it is, and only then added as + would, which escapes what is not Markup.
function aat_py_truncate(value, limit, cut_words, ending, leeway, site,    text, filler, cut) {
  text = aat_defined(value) ? aat_need_text(value, site) : "";
  filler = aat_repeat("\002", aat_char_count(aat_need_text(ending, site)));
  if ((cut = aat_truncate(text, limit, cut_words, filler, leeway, site)) == text) return value;
  return aat_py_add(aat_like(value, substr(cut, 1, length(cut) - length(filler))), ending, site);
}

function aat_wordcount(text,    chars, words, in_word, i) {
  if (aat_is_ascii(text) && !aat_is_long(text)) return gsub(/[A-Za-z0-9_]+/, "", text);
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--)
    if (!aat_is_word_char(chars[i] "")) in_word = 0;
    else if (!in_word++) words++;
  return words + 0;
}
