# Text for URLs, in base64, and for the shell.
#
#   aat_url_form[CHAR]  the escape of each ASCII character that was met
#   aat_base64          the digits of base64

# Text keeps its slashes; a map or a list of pairs becomes a query string.
function aat_urlencode(value, site,    pairs, name, i) {
  if (!aat_is_collection(value)) return aat_urlencode_text(aat_text(value));
  for (i = 1; i <= aat_size(value); i++) {
    name = aat_escape_url(aat_text(aat_unpack(value, i, 1, 2, site)));
    pairs[i] = name "=" aat_escape_url(aat_text(aat_unpack(value, i, 2, 2, site)));
  }
  return aat_swap(aat_concat(pairs, 1, i - 1, "&"), "%20", "+");
}

function aat_urlencode_text(text,    parts, count, i) {
  if (text !~ /^[ -~]*$/ || length(text) > 1024) return aat_swap(aat_escape_url(text), "%2F", "/");
  if (!gsub("[^-A-Za-z0-9_.~/]", "\001&\001", text)) return text;
  count = split(text, parts, "\001");
  text = parts[1];
  for (i = 2; i < count; i += 2)
    text = text (parts[i] in aat_url_form ? aat_url_form[parts[i]] : aat_learn_url_form(parts[i] "")) parts[i + 1];
  return text;
}

function aat_learn_url_form(char) {
  aat_url_form[char] = aat_escape_url(char);
  return aat_url_form[char];
}

function aat_urldecode(text, site,    parts, count, code, i) {
  if (text !~ /[%+]/) return text;
  split("", parts);
  count = aat_split(index(text, "+") ? aat_swap(text, "+", " ") : text, "%", parts);
  for (i = 2; i <= count; i++) {
    code = length(parts[i]) < 2 ? -1 : aat_parse_digits(substr(parts[i], 1, 2), 16);
    if (!code) aat_fail(site " met a NUL byte, which awk cannot keep");
    parts[i] = code < 0 ? "%" parts[i] : aat_byte(code) substr(parts[i], 3);
  }
  text = aat_concat(parts, 1, count);
  if (aat_has_stray_byte(text)) aat_fail(site " gives text that is not UTF-8");
  return text;
}

function aat_has_stray_byte(text,    chars, i) {
  if (aat_is_ascii(text)) return 0;
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--) if (aat_code(chars[i] "") < 0) return 1;
  return 0;
}

function aat_init_base64() {
  aat_base64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
}

# Three bytes make four digits. `unit` is the worth of the next digit, at first 64 * 64 * 64.
function aat_b64encode(text,    codes, size, bits, digits, count, unit, i, j) {
  split("", codes);
  size = aat_bytes(text, codes);
  for (i = 1; i <= size; i += 3) {
    bits = codes[i] * 65536 + codes[i + 1] * 256 + codes[i + 2];
    unit = 262144;
    for (j = 0; j < 4; j++) {
      digits[++count] = i + j > size + 1 ? "=" : substr(aat_base64, int(bits / unit) % 64 + 1, 1);
      unit /= 64;
    }
  }
  return aat_concat(digits, 1, count);
}

# `bits` holds what no byte has taken yet, and is less than `unit`.
function aat_b64decode(text, site,    chars, size, digit, bits, unit, code, bytes, count, padded, i) {
  size = split(text, chars, "");
  unit = 1;
  for (i = 1; i <= size; i++) {
    if (chars[i] ~ /[= \t\r\n]/) {
      padded = padded || chars[i] == "=";
      continue;
    }
    digit = index(aat_base64, chars[i]);
    if (padded || !digit) aat_fail(site " got text that is not base64");
    bits = bits * 64 + digit - 1;
    unit *= 64;
    if (unit < 256) continue;
    unit /= 256;
    code = int(bits / unit);
    if (!code) aat_fail(site " met a NUL byte, which awk cannot keep");
    bytes[++count] = aat_byte(code);
    bits %= unit;
  }
  if (unit == 64) aat_fail(site " got base64 that is cut short");
  return aat_concat(bytes, 1, count);
}

# As Python's shlex.quote, which leaves a harmless word bare.
function aat_quote_if_needed(value,    text) {
  text = aat_text_or(value, "");
  if (text ~ "^[-A-Za-z0-9_@%+=:,./]+$" && aat_is_ascii(text)) return text;
  return "'" (index(text, "'") ? aat_swap(text, "'", "'\"'\"'") : text) "'";
}
