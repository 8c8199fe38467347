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
    # A skin tone, and what follows a joiner, merge into the emoji before.
    if (aat_makes_emoji(code) && last == 1) {
      total++;
      last = 2;
    } else if (width && !(last == 2 && (joins || aat_is_skin_tone(code)))) {
      total += width;
      last = width;
    }
    joins = aat_is_emoji_joiner(code);
  }
  return total + 0;
}

# U+FE0F makes a wide emoji of the symbol before it.
function aat_makes_emoji(code) { # inline
  return code == 65039;
}

function aat_is_skin_tone(code) { # inline
  return code >= 127995 && code <= 127999;
}

function aat_is_emoji_joiner(code) { # inline
  return code == 8205;
}

# The table's letters Z, O and W stand for 0, 1 and 2 columns.
function aat_code_width(code,    letter) {
  if (code < 128) return 1;
  if (!(code in aat_width_of_code)) {
    if (!(1 in aat_width_runs)) aat_split_runs(aat_width_table(), aat_width_runs);
    letter = aat_run_letter(aat_width_runs, code);
    aat_width_of_code[code] = index("ZOW", letter) - 1;
  }
  return aat_width_of_code[code];
}
