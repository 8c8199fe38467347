# Characters and bytes, the same on awks that count either. A byte that is not UTF-8 is one character.

function aat_is_ascii(text) {
  return text ~ /^[\001-\177]*$/;
}

function aat_chars(text, chars,    bytes, size, count, end, char, i, j) {
  if (aat_wide || aat_is_ascii(text)) return split(text, chars, "");
  size = split(text, bytes, "");
  for (i = 1; i <= size; i++) {
    char = bytes[i] "";
    end = i + (char < "\302" || char > "\364" ? 0 : char < "\340" ? 1 : char < "\360" ? 2 : 3);
    for (j = i + 1; j <= end && j <= size && bytes[j] >= "\200" && bytes[j] < "\300"; j++) char = char bytes[j];
    chars[++count] = j > end ? char : bytes[i];
    if (j > end) i = end;
  }
  return count;
}

function aat_char_count(text,    chars) {
  split("", chars);
  return aat_is_ascii(text) ? length(text) : aat_chars(text, chars);
}

# The byte with a code from 1 to 255. Above 127, gawk would take %c for a code point.
function aat_byte(code) {
  if (code < 128) return sprintf("%c", code);
  if (!(1 in aat_high_bytes))
    split("\200 \201 \202 \203 \204 \205 \206 \207 \210 \211 \212 \213 \214 \215 \216 \217 " \
      "\220 \221 \222 \223 \224 \225 \226 \227 \230 \231 \232 \233 \234 \235 \236 \237 " \
      "\240 \241 \242 \243 \244 \245 \246 \247 \250 \251 \252 \253 \254 \255 \256 \257 " \
      "\260 \261 \262 \263 \264 \265 \266 \267 \270 \271 \272 \273 \274 \275 \276 \277 " \
      "\300 \301 \302 \303 \304 \305 \306 \307 \310 \311 \312 \313 \314 \315 \316 \317 " \
      "\320 \321 \322 \323 \324 \325 \326 \327 \330 \331 \332 \333 \334 \335 \336 \337 " \
      "\340 \341 \342 \343 \344 \345 \346 \347 \350 \351 \352 \353 \354 \355 \356 \357 " \
      "\360 \361 \362 \363 \364 \365 \366 \367 \370 \371 \372 \373 \374 \375 \376 \377", aat_high_bytes, "[ ]");
  return aat_high_bytes[code - 127];
}

function aat_utf8(code,    tail, limit) {
  if (code < 128) return aat_byte(code);
  for (limit = 64; code >= limit; limit /= 2) {
    tail = aat_byte(128 + code % 64) tail;
    code = int(code / 64);
  }
  return aat_byte(256 - 2 * limit + code) tail;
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
  return code < 1114112 && aat_utf8(code >= 55296 && code < 57344 ? 55295 : code) <= char && (code < 55296 || char >= aat_utf8(57344));
}
