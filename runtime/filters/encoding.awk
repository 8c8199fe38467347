# Filters that encode and decode.

# As in Jinja, the result is safe inside a <script> element or a single-quoted attribute.
function aat_tojson(value, indent,    text) {
  text = aat_json(value);
  if (indent != "\001n") text = aat_indent_json(text, aat_repeat(" ", aat_scalar(indent)));
  return aat_hide_markup(text);
}

function aat_tojson_scalar(scalar) {
  return scalar ~ /^[A-Za-z][] !#-[^-~]*$/ ? aat_hide_markup("\"" scalar "\"") : aat_tojson(aat_value(scalar), "\001n");
}

function aat_hide_markup(json) {
  if (json !~ /[<>&']/) return json;
  if (aat_is_long(json)) return aat_hide_markup(aat_first_half(json)) aat_hide_markup(aat_second_half(json));
  gsub(/</, "\\u003c", json);
  gsub(/>/, "\\u003e", json);
  gsub(/&/, "\\u0026", json);
  gsub(/'/, "\\u0027", json);
  return json;
}

# Lays out what aat_json wrote, one item to a line.
function aat_indent_json(text, indent,    chars, count, in_string, depth, i) {
  count = split(text, chars, "");
  for (i = 1; i <= count; i++)
    if (chars[i] == "\\") i++;
    else if (chars[i] == "\"") in_string = !in_string;
    else if (in_string) continue;
    else if (chars[i] == ",") chars[++i] = "\n" aat_repeat(indent, depth);
    else if (chars[i] == "]" || chars[i] == "}") chars[i] = "\n" aat_repeat(indent, --depth) chars[i];
    else if (chars[i] != "[" && chars[i] != "{") continue;
    else if (chars[i + 1] == "]" || chars[i + 1] == "}") i++;
    else chars[i] = chars[i] "\n" aat_repeat(indent, ++depth);
  return aat_concat(chars, 1, count);
}

# Text keeps its slashes; a map or a list of pairs becomes a query string.
function aat_urlencode(value, site,    pairs, i) {
  if (!aat_is_collection(value)) return aat_urlencode_text(aat_text(value));
  for (i = 1; i <= aat_size(value); i++)
    pairs[i] = aat_escape_url(aat_text(aat_unpack(value, i, 1, 2, site))) "=" \
      aat_escape_url(aat_text(aat_unpack(value, i, 2, 2, site)));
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
  return aat_url_form[char] = aat_escape_url(char);
}

function aat_init_base64() {
  aat_base64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
}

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

function aat_b64decode(text, site,    chars, size, digit, bits, unit, code, bytes, count, padded, i) {
  size = split(text, chars, "");
  unit = 1;
  for (i = 1; i <= size; i++) {
    if (chars[i] ~ /[= \t\r\n]/) {
      padded = padded || chars[i] == "=";
      continue;
    }
    if (padded || !(digit = index(aat_base64, chars[i]))) aat_fail(site " got text that is not base64");
    bits = bits * 64 + digit - 1;
    if ((unit *= 64) < 256) continue;
    unit /= 256;
    if (!(code = int(bits / unit))) aat_fail(site " met a NUL byte, which awk cannot keep");
    bytes[++count] = aat_byte(code);
    bits %= unit;
  }
  if (unit == 64) aat_fail(site " got base64 that is cut short");
  return aat_concat(bytes, 1, count);
}
