# IP addresses. An address is a string of bits, 32 or 128 of them.
# aat_ip_read leaves one in aat_ip, the length of its prefix in aat_ip_prefix, and in aat_ip_is_network whether that was given.

function aat_init_byte_bits(    byte) {
  aat_byte_bits[0] = "00000000";
  for (byte = 1; byte < 256; byte++) aat_byte_bits[byte] = substr(aat_byte_bits[int(byte / 2)], 2) (byte % 2);
  for (byte = 0; byte < 256; byte++) aat_bits_byte["b" aat_byte_bits[byte]] = byte;
}

# A whole number is an IPv4 address if it fits, unless `version` is 6.
function aat_ip_read(value, version,    text, slash, mask) {
  aat_ip_is_network = (slash = index(text = aat_text(value), "/")) > 0;
  aat_ip = text ~ /^[0-9]+$/ ? aat_ip_from_decimal(text, version) : aat_ip_parse(slash ? substr(text, 1, slash - 1) : text);
  if (aat_ip == "" && text ~ /^[0-9]+\/[0-9]+$/) aat_ip = aat_ip_from_decimal(substr(text, 1, slash - 1), 0);
  aat_ip_prefix = length(aat_ip);
  if (!slash || aat_ip == "") return aat_ip != "";
  if ((aat_ip_prefix = aat_ip_number(mask = substr(text, slash + 1))) >= 0) return aat_ip_prefix <= length(aat_ip);
  if (mask ~ /[ _+]|(^|[.])0[0-9]/ || length(mask = aat_ip_parse(mask)) != length(aat_ip) || mask !~ /^(1*0*|0*1*)$/) return 0;
  aat_ip_prefix = aat_prefix(mask, mask ~ /^1*0*$/ ? "^1*" : "^0*");
  return 1;
}

# What Python's int() makes of text, or -1.
function aat_ip_number(text) {
  if (text ~ /^[1-9][0-9]*$/) return text + 0;
  if (text !~ /^[ \t\r\n]*[+]?[0-9]+(_[0-9]+)*[ \t\r\n]*$/) return -1;
  gsub(/[^0-9]/, "", text);
  return aat_decimal(text);
}

# Gives "" for what is no address. As in Python's netaddr, 10.1 is 10.1.0.0.
function aat_ip_parse(text,    parts, count, bits, byte, i) {
  if (!index(text, ":")) {
    if (text == "" || (count = split(text, parts, /[.]/)) > 4) return "";
    for (i = 1; i <= 4; i++)
      if ((byte = i > count ? 0 : aat_ip_number(parts[i] "")) < 0 || byte > 255) return "";
      else bits = bits aat_byte_bits[byte];
    return bits;
  }
  if ((count = split(text, parts, /::/)) > 2 || text ~ /:::|[.].*:/) return "";
  bits = aat_ip_groups(parts[1] "") (count == 2 ? "|" aat_ip_groups(parts[2] "") : "");
  if (count == 2 && length(bits) < 128) sub(/[|]/, aat_repeat("0", 129 - length(bits)), bits);
  return length(bits) == 128 && bits ~ /^[01]*$/ ? bits : "";
}

function aat_ip_is_plain_v4(text) {
  return text ~ /^[0-9]+[.][0-9]+[.][0-9]+[.][0-9]+$/ && text !~ /(^|[.])0[0-9]/ && aat_ip_parse(text) != "";
}

function aat_ip_groups(text,    groups, count, bits, word, i) {
  count = split(text, groups, /:/);
  for (i = 1; i <= count; i++)
    if (length(groups[i]) < 5 && (word = aat_parse_digits(groups[i] "", 16)) >= 0)
      bits = bits aat_byte_bits[int(word / 256)] aat_byte_bits[word % 256];
    else bits = bits (aat_ip_is_plain_v4(groups[i] "") ? aat_ip_parse(groups[i] "") : "?");
  return bits "";
}

function aat_ip_from_decimal(digits, version,    bits, half, carry, i) {
  for (sub(/^0+/, "", digits); digits != "" && length(bits) <= 128; digits = half) {
    half = "";
    carry = 0;
    for (i = 1; i <= length(digits); i++) {
      carry = carry % 2 * 10 + substr(digits, i, 1);
      if (half != "" || carry > 1) half = half int(carry / 2);
    }
    bits = (carry % 2) bits;
  }
  return length(bits) > 128 ? "" : aat_repeat("0", (length(bits) > 32 || version == 6 ? 128 : 32) - length(bits)) bits;
}

function aat_ip_decimal(bits,    digits, count, carry, text, i, j) {
  for (i = 1; i <= length(bits); i++) {
    carry = substr(bits, i, 1) + 0;
    for (j = 1; j <= count || carry; j++) {
      digits[j] = (carry += 2 * digits[j]) % 10;
      carry = int(carry / 10);
    }
    count = j - 1;
  }
  for (j = 1; j <= count; j++) text = digits[j] text;
  return text == "" ? "0" : text;
}

function aat_ip_text(bits,    text, run, i) {
  if (length(bits) == 32) return aat_ip_byte(bits, 1) "." aat_ip_byte(bits, 9) "." aat_ip_byte(bits, 17) "." aat_ip_byte(bits, 25);
  if (index(bits "1", "1") > 80 && substr(bits, 81, 16) !~ /0/) return "::ffff:" aat_ip_text(substr(bits, 97));
  if (index(bits, "1") > 96 && index(bits, "1") <= 112) return "::" aat_ip_text(substr(bits, 97));
  for (i = 1; i < 128; i += 16) text = text sprintf(":%x", 256 * aat_ip_byte(bits, i) + aat_ip_byte(bits, i + 8));
  text = text ":";
  for (run = ":0:0:0:0:0:0:0:0:"; length(run) > 3 && !(i = index(text, run)); run = substr(run, 3)) continue;
  if (length(run) > 3) text = substr(text, 1, i) substr(text, i + length(run) - 1);
  if (text !~ /^::/) text = substr(text, 2);
  return text ~ /::$/ ? text : substr(text, 1, length(text) - 1);
}

function aat_ip_byte(bits, at) {
  return aat_bits_byte["b" substr(bits, at, 8)];
}

# The address `count` further on, or "" if there is none.
function aat_ip_add(bits, count,    sum, digit, i) {
  for (i = length(bits); i > 0 && count; i--) {
    count += substr(bits, i, 1);
    sum = (digit = (count % 2 + 2) % 2) sum;
    count = (count - digit) / 2;
  }
  return count ? "" : substr(bits, 1, i) sum;
}

# The first or last address of the network, with a `bit` of "0" or "1".
function aat_ip_edge(bit) {
  return substr(aat_ip, 1, aat_ip_prefix) aat_repeat(bit, length(aat_ip) - aat_ip_prefix);
}

function aat_ip_with_prefix(bits) {
  return aat_ip_text(bits) "/" aat_ip_prefix;
}

# Whether the first `prefix` bits lie in one of these networks, which have blanks between them.
function aat_ip_lies_in(networks, prefix,    list, count, parts, bits, start, i) {
  if (!(networks in aat_ip_starts)) {
    count = split(networks, list, " ");
    for (i = 1; i <= count; i++) {
      split(list[i], parts, "/");
      start = start "|" (length(bits = aat_ip_parse(parts[1] "")) == 32 ? "v4" : "v6") substr(bits, 1, parts[2]);
    }
    aat_ip_starts[networks] = "^(" substr(start, 2) ")";
  }
  return ((length(aat_ip) == 32 ? "v4" : "v6") substr(aat_ip, 1, prefix)) ~ aat_ip_starts[networks];
}

# Whether the address that was read lies in one network, which starts with the first `prefix` of `bits`.
function aat_ip_is_within(bits, prefix) {
  return length(bits) == length(aat_ip) && prefix <= aat_ip_prefix && substr(bits, 1, prefix) == substr(aat_ip, 1, prefix);
}
