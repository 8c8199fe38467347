# Jinja's urlize, which makes links of the addresses in text.
#
# This file owns no globals.

function aat_urlize(value, limit, nofollow, target, rel, site,    chars, size, attributes, words, count, start, i) {
  split("", chars);
  size = aat_chars(aat_escape_unless_safe(value, site), chars);
  attributes = aat_link_attributes(nofollow, target, rel, site);
  for (i = start = 1; i <= size + 1; i++) {
    if (i <= size && !aat_is_space(chars[i] "")) continue;
    words[++count] = aat_link_word(aat_concat(chars, start, i - 1), limit, attributes, site) chars[i];
    start = i + 1;
  }
  return aat_concat(words, 1, count);
}

function aat_link_attributes(nofollow, target, rel, site,    words) {
  rel = aat_text_or(rel, "") " noopener" (nofollow ? " nofollow" : "");
  words = aat_split_method(aat_string(rel), aat_null(), -1, 0, site);
  rel = " rel=\"" aat_escape_html(aat_join(aat_sort(aat_unique(words, 1), 0, 1), " ")) "\"";
  return aat_truth(target) ? rel " target=\"" aat_escape_unless_safe(target) "\"" : rel;
}

# For the search, &gt; is spelt as four bytes of punctuation.
function aat_without_punctuation(address) {
  return substr(address, 1, length(aat_without_end(aat_swap(address, "&gt;", ">>>>"), "[)>.,]+$")));
}

# The punctuation around an address, its `head` and `tail`, stays outside the link.
function aat_link_word(word, limit, attributes, site,    head, address, tail, brackets, missing, at, i) {
  if (word !~ /[.:]/) return word;
  head = substr(word, 1, aat_prefix(word, "^([(<]|&lt;)+"));
  address = substr(word, length(head) + 1);
  address = aat_without_punctuation(address);
  tail = substr(word, length(head) + length(address) + 1);
  # A closing bracket belongs to the address if that opens one.
  split("( ) < > &lt; &gt;", brackets, " ");
  for (i = 1; i < 6; i += 2) {
    missing = aat_count_text(address, brackets[i], aat_null(), aat_null());
    if (missing <= aat_count_text(address, brackets[i + 1], aat_null(), aat_null())) continue;
    for (; missing && index(tail, brackets[i + 1]); missing--) {
      at = index(tail, brackets[i + 1]) + length(brackets[i + 1]);
      address = address substr(tail, 1, at - 1);
      tail = substr(tail, at);
    }
  }
  return head aat_link_address(address, limit, attributes) tail;
}

# What is no address, for the web or for mail, passes as it is.
function aat_link_address(word, limit, attributes,    shape, shown) {
  shape = aat_ascii_shape(word);
  shown = !aat_is_null(limit) && aat_char_count(word) > limit ? aat_substring(word, 1, limit) "..." : word;
  if (aat_is_web_address(shape))
    return "<a href=\"" (word ~ /^https?:\/\// ? "" : "https://") word "\"" attributes ">" shown "</a>";
  if (shape !~ /^.+@[a-z0-9_][-a-z0-9_.]*[.][a-z0-9_]+$/) return word;
  if (word ~ /^mailto:.+@/) return "<a href=\"" word "\">" substr(word, 8) "</a>";
  return word ~ /^www[.]|^@|:/ ? word : "<a href=\"mailto:" word "\">" word "</a>";
}

# The word in small letters, with _ for each letter beyond ASCII and ! for any other such character.
function aat_ascii_shape(word,    chars, count, i) {
  split("", chars);
  count = aat_chars(word, chars);
  for (i = 1; i <= count; i++) {
    if (aat_is_ascii(chars[i])) chars[i] = tolower(chars[i]);
    else chars[i] = aat_is_word_char(chars[i] "") ? "_" : "!";
  }
  return aat_concat(chars, 1, count);
}

# The host decides. After a scheme it may be any name or an IP address, and after www any name.
function aat_is_web_address(word,    has_scheme) {
  has_scheme = sub(/^https?:\/\//, "", word);
  sub(/(:[0-9][0-9]?[0-9]?[0-9]?[0-9]?)?((\/|[?#]).*)?$/, "", word);
  if ((has_scheme || word ~ /^www[.]/) && word ~ /^([-a-z0-9_%]+[.])*([a-z][a-z]+|xn--[a-z0-9_%][a-z0-9_%]+)$/)
    return 1;
  if (!has_scheme) return word ~ /^([-a-z0-9_%][-a-z0-9_%]+[.])+(com|net|int|edu|gov|org|info|mil)$/;
  return word ~ /^[0-9][0-9]?[0-9]?[.][0-9][0-9]?[0-9]?[.][0-9][0-9]?[0-9]?[.][0-9][0-9]?[0-9]?$/ ||
    word ~ /^[[][0-9a-f]*:[0-9a-f]*:[0-9a-f:]*[]]$/;
}
