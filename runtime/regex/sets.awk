# The sets of characters in a regex. A set has commas between its parts: ranges of codes such as 48-57, and the letters
# d, s, w, D, S and W. The parts ^, i and a negate it, ignore case, and keep those letters to ASCII.
#
#   aat_re_in[SET:CHAR]  whether the set has the character, once that has been asked

function aat_set_has(set, char,    key, is_in) {
  key = set ":" char;
  if (key in aat_re_in) return aat_re_in[key];
  is_in = aat_set_lists(set, char);
  if (!is_in && set ~ /i/ && (set !~ /a/ || aat_is_ascii(char)))
    is_in = aat_set_lists(set, aat_form(char, "lower")) || aat_set_lists(set, aat_form(char, "upper"));
  aat_re_in[key] = set ~ /\^/ ? !is_in : is_in;
  return aat_re_in[key];
}

# Whether one of its ranges or letters has the character.
function aat_set_lists(set, char,    parts, code, ends, i) {
  if (aat_char_count(char) > 1) return 0;
  code = aat_code(char);
  for (i = split(set, parts, ","); i > 0; i--) {
    if (split(parts[i], ends, "-") == 2) {
      if (code >= ends[1] + 0 && code <= ends[2] + 0) return 1;
    } else if (parts[i] ~ /[dswDSW]/) {
      if (aat_class_has(tolower(parts[i]), char, set ~ /a/) == (parts[i] ~ /[dsw]/)) return 1;
    }
  }
  return 0;
}

function aat_class_has(letter, char, only_ascii) {
  if (only_ascii && !aat_is_ascii(char)) return 0;
  if (letter == "d") return only_ascii ? char ~ "[0-9]" : aat_class(char) == "D";
  if (letter == "w") return only_ascii ? char ~ "[A-Za-z0-9_]" : aat_is_word_char(char);
  return only_ascii ? char ~ "[ \t-\r]" : aat_is_space(char);
}
