# SHA-256, SHA-1 and MD5. POSIX awk has no bit operations, so words are numbers below 2^32, and `and` goes by a table.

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

function aat_hash(text, algorithm, site) {
  if (algorithm !~ /^(sha256|sha1|md5)$/) aat_fail(site " takes sha256, sha1 or md5");
  return algorithm == "md5" ? aat_md5(text) : algorithm == "sha1" ? aat_sha1(text) : aat_sha256(text);
}

# A UUID of version 5.
function aat_to_uuid(text, space, site,    hex) {
  gsub(/[-{}]/, "", space);
  if (length(space) != 32 || space ~ /[^0-9A-Fa-f]/) aat_fail(site " needs a UUID for its namespace");
  hex = aat_sha1(text, space);
  return substr(hex, 1, 8) "-" substr(hex, 9, 4) "-5" substr(hex, 14, 3) "-" \
    substr("89ab", aat_parse_digits(substr(hex, 17, 1), 16) % 4 + 1, 1) substr(hex, 18, 3) "-" substr(hex, 21, 12);
}

# The digest of the bytes that `hex` spells, and then of the text.
function aat_digest(hex, text, algorithm,    bytes, size, state, count, words, is_md5, digest, i, j) {
  is_md5 = algorithm == "md5";
  split("", bytes);
  split("", words);
  size = aat_padded_bytes(hex, text, is_md5, bytes);
  count = split("1732584193 4023233417 2562383102 271733878" (is_md5 ? "" : " 3285377520"), state, " ");
  if (algorithm == "sha256") { # if aat_sha256
    count = split("1779033703 3144134277 1013904242 2773480762 1359893119 2600822924 528734635 1541459225", state, " ");
  }
  for (i = 1; i < size; ) {
    for (j = 0; j < 16; j++) {
      if (is_md5) words[j] = ((bytes[i + 3] * 256 + bytes[i + 2]) * 256 + bytes[i + 1]) * 256 + bytes[i];
      else words[j] = ((bytes[i] * 256 + bytes[i + 1]) * 256 + bytes[i + 2]) * 256 + bytes[i + 3];
      i += 4;
    }
    if (is_md5) aat_md5_block(words, state); # if aat_md5
    if (algorithm == "sha1") aat_sha1_block(words, state); # if aat_sha1
    if (algorithm == "sha256") aat_sha256_block(words, state); # if aat_sha256
    for (j = 1; j <= count; j++) state[j] %= 4294967296;
  }
  for (i = 0; i < 4 * count; i++)
    digest = digest sprintf("%02x", aat_shift(state[int(i / 4) + 1], 8 * (is_md5 ? i % 4 : 3 - i % 4)) % 256);
  return digest;
}

# Fills whole blocks, which end in the count of bits.
function aat_padded_bytes(hex, text, is_md5, bytes,    size, lead, bits, i) {
  size = aat_bytes(text, bytes) + (lead = length(hex) / 2);
  for (i = size; lead && i > 0; i--) bytes[i] = i > lead ? bytes[i - lead] : aat_parse_digits(substr(hex, 2 * i - 1, 2), 16);
  bits = 8 * size;
  for (bytes[++size] = 128; size % 64 != 56; ) bytes[++size] = 0;
  for (i = 1; i <= 8; i++) bytes[size + (is_md5 ? i : 9 - i)] = i > 5 ? 0 : aat_shift(bits, 8 * (i - 1)) % 256;
  return size + 8;
}
