# striptags, which turns HTML into text.
#
#   aat_entity[NAME]  the code of an entity, once the first has been met

function aat_striptags(text, site,    words, count) {
  if (text ~ /^[ -~]*$/ && length(text) <= 1024 && !index(text, "<!--")) {
    gsub(/<[^>]*>/, "", text);
    gsub(/  +/, " ", text);
    gsub(/^ | $/, "", text);
    return aat_unescape_html(text, site);
  }
  split("", words);
  count = aat_split_words(aat_drop_between(aat_drop_between(text, "<!--", "-->"), "<", ">"), -1, 0, words);
  return aat_unescape_html(aat_concat(words, 1, count, " "), site);
}

# Drops each stretch from an opener to the next closer. `open` is the part at which one began that has not ended.
function aat_drop_between(text, opener, closer,    parts, count, open, at, kept, size, i) {
  split("", parts);
  count = aat_split(text, opener, parts);
  kept[++size] = parts[1];
  for (i = 2; i <= count; i++) {
    if (!open) open = i;
    at = index(parts[i], closer);
    if (!at) continue;
    kept[++size] = substr(parts[i], at + length(closer));
    open = 0;
  }
  return aat_concat(kept, 1, size) (open ? opener aat_concat(parts, open, count, opener) : "");
}

function aat_unescape_html(text, site,    parts, count, i) {
  if (!index(text, "&")) return text;
  if (!("amp" in aat_entity)) aat_learn_entities();
  split("", parts);
  count = aat_split(text, "&", parts);
  for (i = 2; i <= count; i++) parts[i] = aat_unescape_entity(parts[i], site);
  return aat_concat(parts, 1, count);
}

# What an & and the text after it stand for.
function aat_unescape_entity(text, site,    size, name, code) {
  size = aat_prefix(text, "^(#[0-9]+|#[xX][0-9A-Fa-f]+|[A-Za-z][A-Za-z0-9]*)");
  name = substr(text, 1, size);
  if (name ~ /^#[xX]/) code = aat_parse_digits(substr(name, 3), 16);
  else if (name ~ /^#/) code = aat_parse_digits(substr(name, 2), 10);
  else if (substr(text, size + 1, 1) == ";" && size > 1) code = aat_entity[name];
  else {
    # The oldest names need no semicolon, and may have letters after them.
    while (name != "" && !aat_is_old_entity(name)) name = substr(name, 1, --size);
    if (name == "") return "&" text;
    code = aat_entity[name];
  }
  if (aat_is_control(code) || aat_is_no_character(code) || aat_is_reserved_code(code))
    aat_fail(site " meets an HTML entity that aat does not know");
  return aat_utf8(code) substr(text, size + 1 + (substr(text, size + 1, 1) == ";"));
}

function aat_is_old_entity(name) { # inline
  return (name in aat_entity) && aat_entity[name] <= 255 && name != "apos";
}

# A tab and a line end do not count.
function aat_is_control(code) { # inline
  return (code < 32 && code != 9 && code != 10) || (code > 126 && code < 160);
}

# U+FDD0 to U+FDEF, and the last two codes of each plane.
function aat_is_reserved_code(code) { # inline
  return (code >= 64976 && code < 65008) || code % 65536 > 65533;
}

# First the names of U+00A0 to U+00FF, in order.
function aat_learn_entities(    names, count, i) {
  count = split("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn " \
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc " \
    "Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute " \
    "Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml " \
    "aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde " \
    "ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml", names, " ");
  for (i = 1; i <= count; i++) aat_entity[names[i]] = 159 + i;
  count = split("amp 38 AMP 38 lt 60 LT 60 gt 62 GT 62 quot 34 QUOT 34 COPY 169 REG 174 apos 39 ensp 8194 emsp " \
    "8195 thinsp 8201 ndash 8211 mdash 8212 lsquo 8216 rsquo 8217 ldquo 8220 rdquo 8221 bull 8226 hellip 8230 " \
    "lsaquo 8249 rsaquo 8250 euro 8364 trade 8482 larr 8592 rarr 8594 hearts 9829", names, " ");
  for (i = 1; i < count; i += 2) aat_entity[names[i]] = names[i + 1] + 0;
}
