# Filters that edit, cut and count text.
#
# This file owns no globals.

function aat_py_string(value, site) {
  return aat_is_safe(value) ? value : aat_string(aat_text(value, site));
}

function aat_trim(text, unwanted) {
  return aat_trim_sides(text, unwanted, 1, 1);
}

# `unwanted` is the characters to drop, or null for white space, of which Python knows more than ASCII has.
function aat_trim_sides(text, unwanted, left, right,    chars, set, first, last, i) {
  if (aat_is_null(unwanted)) {
    if (left) sub(/^[ \011-\015]+/, "", text);
    if (right && text ~ /[ \011-\015]$/) text = aat_without_end(text, "[ \011-\015]+$");
    return text ""; # unless python
    if (text ~ /^([!-~](.*[!-~])?)?$/) return text ""; # if python
  }
  split("", chars);
  if (!aat_is_null(unwanted)) {
    for (i = aat_chars(aat_text(unwanted), chars); i > 0; i--) set[chars[i]] = 1;
  }
  last = aat_chars(text, chars);
  if (aat_is_null(unwanted)) { # if python
    for (i = 1; i <= last; i++) if (aat_is_space(chars[i] "")) set[chars[i]] = 1;
  }
  first = 1;
  while (left && first <= last && chars[first] in set) first++;
  while (right && last >= first && chars[last] in set) last--;
  return aat_concat(chars, first, last);
}

# The lines of text, by Python's line ends. With `keeps_ends`, each has its own.
function aat_split_lines(text, lines, keeps_ends,    chars, size, count, start, end, code, i) {
  if (!keeps_ends && (text ~ /^[\t\n -~]*$/ || !aat_has_odd_line_end(text))) {
    count = split(text, lines, "\n");
    return count - (lines[count] == "" && count > 0);
  }
  split("", chars);
  size = aat_chars(text, chars);
  for (i = start = 1; i <= size; i++) {
    code = aat_code(chars[i] "");
    if (!aat_ends_line(code)) continue;
    end = i - 1;
    if (chars[i] == "\r" && chars[i + 1] == "\n") i++;
    lines[++count] = aat_concat(chars, start, keeps_ends ? i : end);
    start = i + 1;
  }
  if (start <= size) lines[++count] = aat_concat(chars, start, size);
  return count + 0;
}

# Whether it has one of those below, other than LF.
function aat_has_odd_line_end(text) {
  if (text ~ /[\013-\015\034-\036]/) return 1;
  return index(text, "\302\205") || index(text, "\342\200\250") || index(text, "\342\200\251");
}

# LF, VT, FF and CR; the separators of files, groups and records; and U+0085, U+2028 and U+2029.
function aat_ends_line(code) { # inline
  return (code >= 10 && code <= 13) || (code >= 28 && code <= 30) || code == 133 || code == 8232 || code == 8233;
}

# A `limit` below 0 replaces all.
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
  count = aat_is_null(count) ? -1 : aat_py_to_int(count, site);
  if (escapes && (aat_is_safe(value) || aat_is_safe(from) || aat_is_safe(to))) { # if aat_py_escape
    return aat_safe(aat_replace(aat_py_escape(value, site), aat_text(from, site), aat_py_escape(to, site), count));
  }
  return aat_string(aat_replace(aat_text(value, site), aat_text(from, site), aat_text(to, site), count));
}

# A null separator stands for any run of white space.
function aat_split_list(text, separator, site,    parts, count, list, i) {
  split("", parts);
  if (separator ~ /^[,.:;|]$/ && text !~ /^$|\n/) count = split(text, parts, separator);
  else if (aat_text(separator) != "") count = aat_split(text, aat_text(separator), parts);
  else {
    if (!aat_is_null(separator)) aat_fail(site " needs a separator that is not empty");
    # Not every awk splits at these.
    if (text ~ /[\013-\015]/) text = aat_swap(aat_swap(aat_swap(text, "\r", " "), "\013", " "), "\014", " ");
    count = split(text, parts, " ");
  }
  list = aat_open_list(count);
  for (i = 1; i <= count; i++) aat_add_item(aat_opens_word(parts[i]) ? parts[i] "" : aat_number_or_string(parts[i]));
  return list;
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
  keep = limit - aat_char_count(ending);
  if (keep < 0) aat_fail(site " needs a length that leaves room for its ending");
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
  cut = aat_truncate(text, limit, cut_words, filler, leeway, site);
  if (cut == text) return value;
  return aat_py_add(aat_like(value, substr(cut, 1, length(cut) - length(filler))), ending, site);
}

function aat_wordcount(text,    chars, words, in_word, i) {
  if (aat_is_ascii(text) && !aat_is_long(text)) return gsub(/[A-Za-z0-9_]+/, "", text);
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--) {
    if (!aat_is_word_char(chars[i] "")) in_word = 0;
    else if (!in_word++) words++;
  }
  return words + 0;
}
