# How many columns a terminal gives to text.
#
#   aat_width_runs[]     the runs of aat_width_table, once one is needed
#   aat_width_of_code[]  the width of each code point that was looked up

function aat_display_width(text,    chars, count, total, last, joins, code, width, i) {
  if (aat_is_ascii(text)) return length(text);
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    code = aat_code(chars[i]);
    width = aat_code_width(code);
    # U+FE0F makes a wide emoji of a symbol. A skin tone, and what follows the joiner U+200D, merge into the one before.
    if (code == 65039 && last == 1) {
      total++;
      last = 2;
    } else if (width && !(last == 2 && (joins || (code >= 127995 && code <= 127999)))) {
      total += width;
      last = width;
    }
    joins = code == 8205;
  }
  return total + 0;
}

function aat_code_width(code,    letter) {
  if (code < 128) return 1;
  if (!(code in aat_width_of_code)) {
    if (!(1 in aat_width_runs)) aat_split_runs(aat_width_table(), aat_width_runs);
    letter = aat_run_letter(aat_width_runs, code);
    aat_width_of_code[code] = letter == "W" ? 2 : letter == "Z" ? 0 : 1;
  }
  return aat_width_of_code[code];
}
