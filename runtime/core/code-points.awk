# From characters to code points and bytes, and back.
#
#   aat_code_of[]     the code point of each character that was looked up
#   aat_codes_of[]    the codes of its bytes, with blanks between them
#   aat_high_bytes[]  the bytes from 128 on, once one is needed

function aat_last_code_point() { # inline
  return 1114111;
}

# U+D800 to U+DFFF are the halves of UTF-16's pairs, and no characters.
function aat_first_surrogate() { # inline
  return 55296;
}

function aat_past_surrogates() { # inline
  return 57344;
}

function aat_is_surrogate(code) { # inline
  return code >= aat_first_surrogate() && code < aat_past_surrogates();
}

function aat_code_of_pair(high, low) { # inline
  return 65536 + (high - aat_first_surrogate()) * 1024 + low - 56320;
}

# U+FFFD stands for what is no character.
function aat_replacement_code() { # inline
  return 65533;
}

# The code point of a character. A byte that is not UTF-8 gives its own code, negated.
function aat_code(char,    bytes, count, code, i) {
  if (char in aat_code_of) return aat_code_of[char];
  split("", bytes);
  count = aat_bytes(char, bytes);
  # The first byte of a sequence gives five, four or three bits, and each later one six.
  if (count == 2) code = bytes[1] % 32;
  else if (count > 2) code = bytes[1] % (count == 3 ? 16 : 8);
  else code = bytes[1] < 128 ? bytes[1] : -bytes[1];
  for (i = 2; i <= count; i++) code = code * 64 + bytes[i] % 64;
  aat_code_of[char] = code;
  return code;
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
  if (aat_wide) {
    split("\200 \201 \202 \203 \204 \205 \206 \207 \210 \211 \212 \213 \214 \215 \216 \217 " \
      "\220 \221 \222 \223 \224 \225 \226 \227 \230 \231 \232 \233 \234 \235 \236 \237 " \
      "\240 \241 \242 \243 \244 \245 \246 \247 \250 \251 \252 \253 \254 \255 \256 \257 " \
      "\260 \261 \262 \263 \264 \265 \266 \267 \270 \271 \272 \273 \274 \275 \276 \277 " \
      "\300 \301 \302 \303 \304 \305 \306 \307 \310 \311 \312 \313 \314 \315 \316 \317 " \
      "\320 \321 \322 \323 \324 \325 \326 \327 \330 \331 \332 \333 \334 \335 \336 \337 " \
      "\340 \341 \342 \343 \344 \345 \346 \347 \350 \351 \352 \353 \354 \355 \356 \357 " \
      "\360 \361 \362 \363 \364 \365 \366 \367 \370 \371 \372 \373 \374 \375 \376 \377", aat_high_bytes, "[ ]");
  }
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
  if (aat_utf8(code) != char) for (code = 128; code < aat_last_code_point() && aat_utf8(code) != char; code++) continue;
  for (limit = 64; code >= limit; limit /= 2) {
    codes = " " (128 + code % 64) codes;
    code = int(code / 64);
  }
  return (256 - 2 * limit + code) codes;
}

function aat_sorts_before(code, char) {
  if (code > aat_last_code_point()) return 0;
  if (code >= aat_first_surrogate() && char < aat_utf8(aat_past_surrogates())) return 0;
  return aat_utf8(aat_is_surrogate(code) ? aat_first_surrogate() - 1 : code) <= char;
}
