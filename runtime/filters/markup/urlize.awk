# Making links.

function aat_urlize(value, limit, nofollow, target, rel, site,    chars, size, attributes, words, count, start, i) {
  split("", chars);
  size = aat_chars(aat_escape_unless_safe(value, site), chars);
  rel = aat_split_method(aat_string((rel == "\001n" ? "" : aat_text(rel)) " noopener" (nofollow ? " nofollow" : "")),
    "\001n", -1, 0, site);
  attributes = " rel=\"" aat_escape_html(aat_join(aat_sort(aat_unique(rel, 1), 0, 1), " ")) "\"";
  if (aat_truth(target)) attributes = attributes " target=\"" aat_escape_unless_safe(target) "\"";
  for (i = start = 1; i <= size + 1; i++)
    if (i > size || aat_is_space(chars[i] "")) {
      words[++count] = aat_link_word(aat_concat(chars, start, i - 1), limit, attributes, site) chars[i];
      start = i + 1;
    }
  return aat_concat(words, 1, count);
}

function aat_link_word(word, limit, attributes, site,    head, tail, shown, brackets, missing, at, i) {
  if (word !~ /[.:]/) return word;
  word = substr(word, length(head = substr(word, 1, aat_prefix(word, "^([(<]|&lt;)+"))) + 1);
  tail = word;
  sub(/([)>.,]|&gt;)+$/, "", word);
  tail = substr(tail, length(word) + 1);
  # A closing bracket belongs to the address if that opens one.
  split("( ) < > &lt; &gt;", brackets, " ");
  for (i = 1; i < 6; i += 2) {
    missing = aat_count_text(word, brackets[i], "\001n", "\001n");
    if (missing <= aat_count_text(word, brackets[i + 1], "\001n", "\001n")) continue;
    for (; missing && (at = index(tail, brackets[i + 1])); missing--) {
      word = word substr(tail, 1, at + length(brackets[i + 1]) - 1);
      tail = substr(tail, at + length(brackets[i + 1]));
    }
  }
  shown = limit != "\001n" && aat_char_count(word) > limit ? aat_substring(word, 1, limit) "..." : word;
  if (aat_is_web_address(aat_ascii_shape(word)))
    word = "<a href=\"" (word ~ /^https?:\/\// ? "" : "https://") word "\"" attributes ">" shown "</a>";
  else if (aat_ascii_shape(word) !~ /^.+@[a-z0-9_][-a-z0-9_.]*[.][a-z0-9_]+$/) return head word tail;
  else if (word ~ /^mailto:.+@/) word = "<a href=\"" word "\">" substr(word, 8) "</a>";
  else if (word !~ /^www[.]|:/) word = "<a href=\"mailto:" word "\">" word "</a>";
  return head word tail;
}

# The word in small letters, with _ for each letter beyond ASCII and ! for any other such character.
function aat_ascii_shape(word,    chars, count, i) {
  split("", chars);
  count = aat_chars(word, chars);
  for (i = 1; i <= count; i++) chars[i] = aat_is_ascii(chars[i]) ? tolower(chars[i]) : aat_is_word_char(chars[i] "") ? "_" : "!";
  return aat_concat(chars, 1, count);
}

function aat_is_web_address(word,    scheme) {
  scheme = sub(/^https?:\/\//, "", word);
  sub(/(:[0-9][0-9]?[0-9]?[0-9]?[0-9]?)?((\/|[?#]).*)?$/, "", word);
  if ((scheme || word ~ /^www[.]/) && word ~ /^([-a-z0-9_%]+[.])*([a-z][a-z]+|xn--[a-z0-9_%][a-z0-9_%]+)$/) return 1;
  if (scheme)
    return word ~ /^[0-9][0-9]?[0-9]?[.][0-9][0-9]?[0-9]?[.][0-9][0-9]?[0-9]?[.][0-9][0-9]?[0-9]?$/ ||
      word ~ /^[[][0-9a-f]*:[0-9a-f]*:[0-9a-f:]*[]]$/;
  return word ~ /^([-a-z0-9_%][-a-z0-9_%]+[.])+(com|net|int|edu|gov|org|info|mil)$/;
}
