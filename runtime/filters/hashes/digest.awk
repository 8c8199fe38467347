# The filters for SHA-512, SHA-256, SHA-1 and MD5, and what they share: text is padded, and taken in blocks of 16 words.
#
# This file owns no globals.

# A program that names its algorithm links only that one.
function aat_md5(text) {
  return aat_digest("", text, "md5");
}

function aat_sha1(text, hex) {
  return aat_digest(hex, text, "sha1");
}

function aat_sha256(text) {
  return aat_digest("", text, "sha256");
}

function aat_sha512(text) {
  return aat_digest("", text, "sha512");
}

function aat_hash(text, algorithm, site) {
  if (algorithm == "md5") return aat_md5(text);
  if (algorithm == "sha1") return aat_sha1(text);
  if (algorithm == "sha512") return aat_sha512(text);
  if (algorithm != "sha256") aat_fail(site " takes sha512, sha256, sha1 or md5");
  return aat_sha256(text);
}

# A UUID of version 5.
function aat_to_uuid(text, space, site,    hex, variant) {
  gsub(/[-{}]/, "", space);
  if (length(space) != 32 || space ~ /[^0-9A-Fa-f]/) aat_fail(site " needs a UUID for its namespace");
  hex = aat_sha1(text, space);
  variant = substr("89ab", aat_parse_digits(substr(hex, 17, 1), 16) % 4 + 1, 1);
  return substr(hex, 1, 8) "-" substr(hex, 9, 4) "-5" substr(hex, 14, 3) "-" variant substr(hex, 18, 3) "-" \
    substr(hex, 21, 12);
}

# The digest of the bytes that `hex` spells, and then of the text. In MD5, the lowest byte of a word comes first.
function aat_digest(hex, text, algorithm,    bytes, size, state, count, words, is_md5, block, digest, i, j) {
  is_md5 = algorithm == "md5";
  block = algorithm == "sha512" ? 128 : 64;
  split("", bytes);
  split("", words);
  size = aat_padded_bytes(hex, text, is_md5, block, bytes);
  count = split(is_md5 ? aat_md5_start() : aat_sha1_start(), state, " ");
  if (algorithm == "sha256") count = split(aat_sha256_start(), state, " "); # if aat_sha256
  if (algorithm == "sha512") count = split(aat_sha512_start(), state, " "); # if aat_sha512
  i = 1;
  while (i < size) {
    for (j = 0; j < block / 4; j++) {
      if (is_md5) words[j] = aat_word_of(bytes[i + 3], bytes[i + 2], bytes[i + 1], bytes[i]);
      else words[j] = aat_word_of(bytes[i], bytes[i + 1], bytes[i + 2], bytes[i + 3]);
      i += 4;
    }
    if (is_md5) aat_md5_block(words, state); # if aat_md5
    if (algorithm == "sha1") aat_sha1_block(words, state); # if aat_sha1
    if (algorithm == "sha256") aat_sha256_block(words, state); # if aat_sha256
    if (algorithm == "sha512") aat_sha512_block(words, state); # if aat_sha512
    for (j = 1; j <= count; j++) state[j] %= aat_word_limit();
  }
  for (i = 0; i < 4 * count; i++)
    digest = digest sprintf("%02x", aat_byte_of(state[int(i / 4) + 1], is_md5 ? i % 4 : 3 - i % 4));
  return digest;
}

function aat_word_of(highest, high, low, lowest) { # inline
  return ((highest * 256 + high) * 256 + low) * 256 + lowest;
}

# Place 0 is the lowest.
function aat_byte_of(word, place) { # inline
  return aat_shift(word, 8 * place) % 256;
}

# Fills whole blocks: the message, a bit that is 1, zeros, and the count of its bits in the last eighth of a block.
function aat_padded_bytes(hex, text, is_md5, block, bytes,    size, lead, bits, i) {
  lead = length(hex) / 2;
  size = lead + aat_bytes(text, bytes);
  for (i = size; lead && i > 0; i--)
    bytes[i] = i > lead ? bytes[i - lead] : aat_parse_digits(substr(hex, 2 * i - 1, 2), 16);
  bits = 8 * size;
  bytes[++size] = 128;
  while (size % block != block - block / 8) bytes[++size] = 0;
  while (size % block != block - 8) bytes[++size] = 0;
  for (i = 1; i <= 8; i++) bytes[size + (is_md5 ? i : 9 - i)] = i > 5 ? 0 : aat_byte_of(bits, i - 1);
  return size + 8;
}
