# IP addresses, read from text and written back. An address is a string of bits, 32 or 128 of them.
#
#   aat_ip                   the address that aat_ip_read saw last
#   aat_ip_prefix            the length of its prefix
#   aat_ip_is_network        whether that was given
#   aat_byte_bits[BYTE]      the eight bits of a byte
#   aat_bits_byte["b" BITS]  the reverse
#   aat_ip_starts[NETWORKS]  a regex for the addresses of some networks

function aat_init_byte_bits(    byte) {
  aat_byte_bits[0] = "00000000";
  for (byte = 1; byte < 256; byte++) aat_byte_bits[byte] = substr(aat_byte_bits[int(byte / 2)], 2) (byte % 2);
  for (byte = 0; byte < 256; byte++) aat_bits_byte["b" aat_byte_bits[byte]] = byte;
}

function aat_ip_is_v4(bits) { # inline
  return length(bits) == 32;
}

# How many bits the prefix leaves for hosts.
function aat_ip_spare() { # inline
  return length(aat_ip) - aat_ip_prefix;
}

function aat_ip_is_mask(bits) { # inline
  return bits ~ /^(1*0*|0*1*)$/;
}

function aat_ip_leading_zeros(bits) { # inline
  return index(bits "1", "1") - 1;
}

# Tells whether the value is an address. A whole number is an IPv4 address if it fits, unless `version` is 6.
function aat_ip_read(value, version,    text, slash) {
  text = aat_text(value);
  slash = index(text, "/");
  aat_ip_is_network = slash > 0;
  if (text ~ /^[0-9]+$/) aat_ip = aat_ip_from_decimal(text, version);
  else aat_ip = aat_ip_parse(slash ? substr(text, 1, slash - 1) : text);
  if (aat_ip == "" && text ~ /^[0-9]+\/[0-9]+$/) aat_ip = aat_ip_from_decimal(substr(text, 1, slash - 1), 0);
  aat_ip_prefix = length(aat_ip);
  if (aat_ip == "") return 0;
  return !slash || aat_ip_read_prefix(substr(text, slash + 1));
}

# What follows the slash is a length, a netmask or a hostmask.
function aat_ip_read_prefix(text,    mask) {
  aat_ip_prefix = aat_ip_number(text);
  if (aat_ip_prefix >= 0) return aat_ip_prefix <= length(aat_ip);
  if (text ~ /[ _+]|(^|[.])0[0-9]/) return 0;
  mask = aat_ip_parse(text);
  if (length(mask) != length(aat_ip) || !aat_ip_is_mask(mask)) return 0;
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

# Gives "" for what is no address.
function aat_ip_parse(text) {
  return index(text, ":") ? aat_ip_parse_v6(text) : aat_ip_parse_v4(text);
}

# As in Python's netaddr, 10.1 is 10.1.0.0.
function aat_ip_parse_v4(text,    parts, count, bits, byte, i) {
  count = split(text, parts, /[.]/);
  if (text == "" || count > 4) return "";
  for (i = 1; i <= 4; i++) {
    byte = i > count ? 0 : aat_ip_number(parts[i] "");
    if (byte < 0 || byte > 255) return "";
    bits = bits aat_byte_bits[byte];
  }
  return bits;
}

# A bar holds the place of the zeros that :: stands for.
function aat_ip_parse_v6(text,    halves, count, bits) {
  count = split(text, halves, /::/);
  if (count > 2 || text ~ /:::|[.].*:/) return "";
  bits = aat_ip_groups(halves[1] "") (count == 2 ? "|" aat_ip_groups(halves[2] "") : "");
  if (count == 2 && length(bits) < 128) sub(/[|]/, aat_repeat("0", 129 - length(bits)), bits);
  return length(bits) == 128 && bits ~ /^[01]*$/ ? bits : "";
}

function aat_ip_is_plain_v4(text) {
  return text ~ /^[0-9]+[.][0-9]+[.][0-9]+[.][0-9]+$/ && text !~ /(^|[.])0[0-9]/ && aat_ip_parse(text) != "";
}

# The bits of groups that have colons between them, with a ? for each that is not valid.
function aat_ip_groups(text,    groups, count, bits, word, i) {
  count = split(text, groups, /:/);
  for (i = 1; i <= count; i++) {
    word = length(groups[i]) < 5 ? aat_parse_digits(groups[i] "", 16) : -1;
    if (word >= 0) bits = bits aat_byte_bits[int(word / 256)] aat_byte_bits[word % 256];
    else bits = bits (aat_ip_is_plain_v4(groups[i] "") ? aat_ip_parse(groups[i] "") : "?");
  }
  return bits "";
}

# The number may be too long for awk, so its digits are halved by long division, once for each bit.
function aat_ip_from_decimal(digits, version,    bits, half, carry, i) {
  sub(/^0+/, "", digits);
  while (digits != "" && length(bits) <= 128) {
    half = "";
    carry = 0;
    for (i = 1; i <= length(digits); i++) {
      carry = carry % 2 * 10 + substr(digits, i, 1);
      if (half != "" || carry > 1) half = half int(carry / 2);
    }
    bits = (carry % 2) bits;
    digits = half;
  }
  if (length(bits) > 128) return "";
  return aat_repeat("0", (length(bits) > 32 || version == 6 ? 128 : 32) - length(bits)) bits;
}

# The reverse: the digits, lowest first, are doubled for each bit.
function aat_ip_decimal(bits,    digits, count, carry, text, i, j) {
  for (i = 1; i <= length(bits); i++) {
    carry = substr(bits, i, 1) + 0;
    for (j = 1; j <= count || carry; j++) {
      carry += 2 * digits[j];
      digits[j] = carry % 10;
      carry = int(carry / 10);
    }
    count = j - 1;
  }
  for (j = 1; j <= count; j++) text = digits[j] text;
  return text == "" ? "0" : text;
}

function aat_ip_text(bits,    zeros, text, i) {
  if (aat_ip_is_v4(bits))
    return aat_ip_byte(bits, 1) "." aat_ip_byte(bits, 9) "." aat_ip_byte(bits, 17) "." aat_ip_byte(bits, 25);
  # An IPv4 address inside keeps its dots.
  zeros = aat_ip_leading_zeros(bits);
  if (zeros >= 80 && substr(bits, 81, 16) !~ /0/) return "::ffff:" aat_ip_text(substr(bits, 97));
  if (zeros >= 96 && zeros < 112) return "::" aat_ip_text(substr(bits, 97));
  for (i = 1; i < 128; i += 16) text = text sprintf(":%x", 256 * aat_ip_byte(bits, i) + aat_ip_byte(bits, i + 8));
  return aat_ip_shortened(text ":");
}

# Writes the longest run of zeros as ::. Each group comes with a colon on both sides.
function aat_ip_shortened(text,    run, at) {
  for (run = ":0:0:0:0:0:0:0:0:"; run != ":0:" && !at; run = substr(run, 3)) {
    at = index(text, run);
    if (at) text = substr(text, 1, at) substr(text, at + length(run) - 1);
  }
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
    digit = (count % 2 + 2) % 2;
    sum = digit sum;
    count = (count - digit) / 2;
  }
  return count ? "" : substr(bits, 1, i) sum;
}

# The first or last address of the network, with a `bit` of "0" or "1".
function aat_ip_edge(bit) {
  return substr(aat_ip, 1, aat_ip_prefix) aat_repeat(bit, aat_ip_spare());
}

function aat_ip_with_prefix(bits) {
  return aat_ip_text(bits) "/" aat_ip_prefix;
}

# Whether the first `prefix` bits lie in one of these networks, which have blanks between them.
function aat_ip_lies_in(networks, prefix) {
  if (!(networks in aat_ip_starts)) aat_ip_learn_networks(networks);
  return aat_ip_start(aat_ip, prefix) ~ aat_ip_starts[networks];
}

function aat_ip_learn_networks(networks,    list, count, parts, bits, starts, i) {
  count = split(networks, list, " ");
  for (i = 1; i <= count; i++) {
    split(list[i], parts, "/");
    bits = aat_ip_parse(parts[1] "");
    starts = starts "|" aat_ip_start(bits, parts[2]);
  }
  aat_ip_starts[networks] = "^(" substr(starts, 2) ")";
}

function aat_ip_start(bits, prefix) { # inline
  return (aat_ip_is_v4(bits) ? "v4" : "v6") substr(bits, 1, prefix);
}

# Whether the address that was read lies in one network, which starts with the first `prefix` of `bits`.
function aat_ip_is_within(bits, prefix) {
  if (length(bits) != length(aat_ip) || prefix > aat_ip_prefix) return 0;
  return substr(bits, 1, prefix) == substr(aat_ip, 1, prefix);
}
