# regex_replace, which takes one of awk's regexes. It goes by characters also on awks whose regexes match bytes.
#
#   aat_pattern_char[CHAR]  the characters beyond ASCII in the last pattern

# The replacement is literal. Matches are marked first, so that every awk treats & and \ alike.
function aat_regex_replace(text, pattern, to, site,    chars, is_narrowed, mark, parts, count, i) {
  if (pattern == "") return aat_replace(text, "", to, -1);
  is_narrowed = aat_sequence_pattern != "" && !aat_is_ascii(text pattern);
  if (is_narrowed) {
    aat_learn_pattern(pattern, site);
    split("", chars);
    pattern = aat_narrow(pattern, chars);
    text = aat_narrow(text, chars);
  }
  mark = "\001" "0\002";
  while (index(text, mark)) mark = "\001" (++i) "\002";
  gsub(pattern, mark "&" mark, text);
  split("", parts);
  count = aat_split(text, mark, parts);
  if (is_narrowed) aat_widen(parts, count, chars);
  return aat_join_around_matches(parts, count, to);
}

# Every second part is a match, and `to` takes its place.
function aat_join_around_matches(parts, count, to,    kept, before, spurious, i) {
  kept[1] = before = parts[1];
  for (i = 2; i < count; i += 2) {
    # busybox finds an empty match straight after another match, and gawk one inside a character.
    spurious = parts[i] == "" && ((i > 2 && before == "") || (aat_wide && before !~ /^.*$/));
    kept[i / 2 + 1] = (spurious ? "" : to) parts[i + 1];
    before = (spurious ? before : "") parts[i + 1];
  }
  return aat_concat(kept, 1, (count + 1) / 2);
}

function aat_learn_pattern(pattern, site,    chars, count, i) {
  split("", aat_pattern_char);
  split("", chars);
  for (i = aat_chars(pattern, chars); i > 0; i--) {
    if (!aat_is_ascii(chars[i]) && !aat_pattern_char[chars[i]]++) count++;
  }
  if (count > 63) aat_fail(site " takes at most 63 different characters beyond ASCII in its pattern");
}

# Text with one byte for each character, which go to `chars`. Beyond ASCII, the byte tells only
# where a character sorts among those of the pattern, and that is all that a match depends on.
function aat_narrow(text, chars,    bytes, count, char, other, code, i) {
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    bytes[i] = char = chars[i] "";
    if (aat_is_ascii(char)) continue;
    code = 128;
    for (other in aat_pattern_char) code += (char >= other "") + (char > other "");
    bytes[i] = aat_byte(code);
  }
  return aat_concat(bytes, 1, count);
}

# Gives the parts of narrowed text their characters back.
function aat_widen(parts, count, chars,    at, size, i) {
  for (i = 1; i <= count; i++) {
    size = length(parts[i]);
    parts[i] = aat_concat(chars, at + 1, at + size);
    at += size;
  }
}
