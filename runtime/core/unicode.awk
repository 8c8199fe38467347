# Characters and bytes, the same on awks that count either. A byte that is not UTF-8 is one character.

# Most awks take a regex byte by byte. There aat_sequence_pattern matches one character beyond ASCII, and elsewhere it is empty.
# It is a string because gawk refuses such a regex even where it is never used.
function aat_init_sequence_pattern(    tail) {
  tail = "[\200-\277]";
  if (!aat_wide && "\303\251" ~ /^..$/)
    aat_sequence_pattern = "[\302-\337]" tail "|[\340-\357]" tail tail "|[\360-\364]" tail tail tail;
}

function aat_is_ascii(text) {
  return text ~ /^[\001-\177]*$/;
}

# Whether text can be cut up with one gsub, which marks the cuts with byte 1.
function aat_can_mark(text) {
  return aat_sequence_pattern != "" && length(text) <= 1024 && !index(text, "\001");
}

function aat_chars(text, chars,    bytes, size, count, end, char, i, j) {
  if (aat_wide || aat_is_ascii(text)) return split(text, chars, "");
  if (aat_can_mark(text)) {
    gsub(aat_sequence_pattern "|[^\001]", "&\001", text);
    return split(text, chars, /\001/) - 1;
  }
  size = split(text, bytes, "");
  for (i = 1; i <= size; i++) {
    char = bytes[i] "";
    end = i + aat_tail_size(aat_byte_code(char));
    for (j = i + 1; j <= end && j <= size && int(aat_byte_code(bytes[j]) / 64) == 2; j++) char = char bytes[j];
    chars[++count] = j > end ? char : bytes[i];
    if (j > end) i = end;
  }
  return count;
}

function aat_tail_size(lead) {
  return lead < 194 || lead > 244 ? 0 : lead < 224 ? 1 : lead < 240 ? 2 : 3;
}

# For an awk that counts bytes.
function aat_byte_code(byte,    code) {
  if (!("A" in aat_code_of_byte)) for (code = 1; code < 256; code++) aat_code_of_byte[sprintf("%c", code)] = code;
  return aat_code_of_byte[byte] + 0;
}

function aat_char_count(text,    chars) {
  if (aat_wide || text ~ /^[\001-\177]*$/) return length(text);
  if (aat_can_mark(text)) {
    gsub(aat_sequence_pattern, "x", text);
    return length(text);
  }
  split("", chars);
  return aat_chars(text, chars);
}

# The characters from one position to another, counted from 1.
function aat_substring(text, from, to,    chars) {
  if (aat_is_ascii(text)) return to < from ? "" : substr(text, from, to - from + 1);
  split("", chars);
  return aat_concat(chars, from, aat_least(to, aat_chars(text, chars)));
}

function aat_least(one, other) {
  return one < other ? one : other;
}

# The code point of a character. A byte that is not UTF-8 gives its own code, negated.
function aat_code(char,    bytes, count, code, i) {
  if (char in aat_code_of) return aat_code_of[char];
  split("", bytes);
  count = aat_bytes(char, bytes);
  code = count > 1 ? bytes[1] % (count == 2 ? 32 : count == 3 ? 16 : 8) : bytes[1] < 128 ? bytes[1] : -bytes[1];
  for (i = 2; i <= count; i++) code = code * 64 + bytes[i] % 64;
  return aat_code_of[char] = code;
}

# What Python counts as white space.
function aat_is_space(char,    code) {
  code = aat_code(char);
  if (code < 128) return (code >= 9 && code <= 13) || (code >= 28 && code <= 32);
  return (code >= 8192 && code <= 8202) || index(" 133 160 5760 8232 8233 8239 8287 12288 ", " " code " ") > 0;
}

# A letter for the class of a character (unicode-tables.awk).
function aat_class(char,    code) {
  if (char in aat_class_of_char) return aat_class_of_char[char];
  if ((code = aat_code(char)) < 128)
    return aat_class_of_char[char] = code < 0 ? "O" : char ~ /[0-9]/ ? "D" : char ~ /[A-Za-z]/ ? "A" : "O";
  if (!(1 in aat_class_runs)) aat_split_runs(aat_class_table(), aat_class_runs);
  return aat_class_of_char[char] = aat_run_letter(aat_class_runs, code);
}

# A table of runs has a capital letter for each, and then its length in base 36. It starts at U+0080.
function aat_split_runs(table, runs) {
  gsub(/[ABDENOWZ]/, " &", table);
  split(table, runs, " ");
}

function aat_run_letter(runs, code,    i) {
  for (code -= 128; code >= 0 && (++i in runs); ) code -= aat_parse_digits(substr(runs[i], 2), 36);
  return code < 0 ? substr(runs[i], 1, 1) : "O";
}

function aat_is_word_char(char) {
  return char == "_" || aat_class(char) != "O";
}

# The byte with a code from 1 to 255. Above 127, gawk would take %c for a code point.
function aat_byte(code) {
  if (code < 128) return sprintf("%c", code);
  if (!(1 in aat_high_bytes)) aat_learn_high_bytes();
  return aat_high_bytes[code - 127];
}

# Where %c gives one byte, that will do. No regex may cut these bytes apart, since Apple's awk dies of it.
function aat_learn_high_bytes(    code) {
  for (code = 128; !aat_wide && code < 256; code++) aat_high_bytes[code - 127] = sprintf("%c", code);
  if (aat_wide)
    split("\200 \201 \202 \203 \204 \205 \206 \207 \210 \211 \212 \213 \214 \215 \216 \217 " \
      "\220 \221 \222 \223 \224 \225 \226 \227 \230 \231 \232 \233 \234 \235 \236 \237 " \
      "\240 \241 \242 \243 \244 \245 \246 \247 \250 \251 \252 \253 \254 \255 \256 \257 " \
      "\260 \261 \262 \263 \264 \265 \266 \267 \270 \271 \272 \273 \274 \275 \276 \277 " \
      "\300 \301 \302 \303 \304 \305 \306 \307 \310 \311 \312 \313 \314 \315 \316 \317 " \
      "\320 \321 \322 \323 \324 \325 \326 \327 \330 \331 \332 \333 \334 \335 \336 \337 " \
      "\340 \341 \342 \343 \344 \345 \346 \347 \350 \351 \352 \353 \354 \355 \356 \357 " \
      "\360 \361 \362 \363 \364 \365 \366 \367 \370 \371 \372 \373 \374 \375 \376 \377", aat_high_bytes, "[ ]");
}

# An awk that counts characters takes %c for a code point.
function aat_utf8(code,    tail, limit) {
  if (code < 128 || aat_wide) return sprintf("%c", code + 0);
  for (limit = 64; code >= limit; limit /= 2) {
    tail = sprintf("%c", 128 + code % 64) tail;
    code = int(code / 64);
  }
  return sprintf("%c", 256 - 2 * limit + code) tail;
}

# Fills codes[1..n] with the bytes of text, and gives n.
function aat_bytes(text, codes,    chars, size, known, count, i, j) {
  size = split(text, chars, "");
  for (i = 1; i <= size; i++) {
    if (!(chars[i] in aat_codes_of)) aat_codes_of[chars[i]] = aat_find_codes(chars[i] "");
    for (j = 1; j <= split(aat_codes_of[chars[i]], known, " "); j++) codes[++count] = known[j] + 0;
  }
  return count + 0;
}

# No awk function gives the code of a character, so it is searched for.
function aat_find_codes(char,    code, step, codes, limit) {
  for (code = 1; code < 256; code++) if (aat_byte(code) == char) return code;
  # Only gawk comes here, with a whole UTF-8 sequence. Under --posix it may sort in another order.
  code = 0;
  for (step = 1048576; step >= 1; step /= 2) if (aat_sorts_before(code + step, char)) code += step;
  if (aat_utf8(code) != char) for (code = 128; code < 1114111 && aat_utf8(code) != char; code++) continue;
  for (limit = 64; code >= limit; limit /= 2) {
    codes = " " (128 + code % 64) codes;
    code = int(code / 64);
  }
  return (256 - 2 * limit + code) codes;
}

function aat_sorts_before(code, char) {
  return code < 1114112 && aat_utf8(code >= 55296 && code < 57344 ? 55295 : code) <= char &&
    (code < 55296 || char >= aat_utf8(57344));
}
