# What kind of character one is, as Python tells.
#
#   aat_class_runs[]     the runs of aat_class_table, once one is needed
#   aat_class_of_char[]  the class of each character that was looked up

# What Python counts as white space.
function aat_is_space(char,    code) {
  code = aat_code(char);
  if (code < 128) return (code >= 9 && code <= 13) || (code >= 28 && code <= 32);
  return (code >= 8192 && code <= 8202) || index(" 133 160 5760 8232 8233 8239 8287 12288 ", " " code " ") > 0;
}

# A letter for the class of a character (unicode-tables.awk).
function aat_class(char) {
  if (!(char in aat_class_of_char)) aat_class_of_char[char] = aat_look_up_class(char);
  return aat_class_of_char[char];
}

function aat_look_up_class(char,    code) {
  code = aat_code(char);
  if (code < 0) return "O";
  if (code < 128 && char ~ /[0-9]/) return "D";
  if (code < 128) return char ~ /[A-Za-z]/ ? "A" : "O";
  if (!(1 in aat_class_runs)) aat_split_runs(aat_class_table(), aat_class_runs);
  return aat_run_letter(aat_class_runs, code);
}

# A table of runs has a capital letter for each, and then its length in base 36. It starts at U+0080.
function aat_split_runs(table, runs) {
  gsub(/[ABDENOWZ]/, " &", table);
  split(table, runs, " ");
}

function aat_run_letter(runs, code,    i) {
  code -= 128;
  for (i = 1; i in runs; i++) {
    code -= aat_parse_digits(substr(runs[i], 2), 36);
    if (code < 0) return substr(runs[i], 1, 1);
  }
  return "O";
}

function aat_is_word_char(char) {
  return char == "_" || aat_class(char) != "O";
}
