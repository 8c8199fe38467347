# Text as characters, the same on awks that count those and on awks that count bytes. A byte that is not UTF-8 is one
# character.
#
#   aat_sequence_pattern  a regex for one character beyond ASCII, where regexes see bytes. Elsewhere it is empty
#   aat_pair_pattern      the part of that for two bytes, which is several times as quick to search for
#   aat_code_of_byte[]    the code of each byte, once one is needed
#   aat_indexed_text      the last text that aat_char_at cut up, since a loop mostly asks for the same again
#   aat_indexed_char[]    its characters, with aat_indexed_size of them

# The pattern is a string because gawk refuses such a regex even where it is never used.
function aat_init_sequence_pattern(    tail) {
  tail = "[\200-\277]";
  if (!aat_wide && "\303\251" ~ /^..$/)
    aat_sequence_pattern = "[\302-\337]" tail "|[\340-\357]" tail tail "|[\360-\364]" tail tail tail;
}

function aat_init_pair_pattern() {
  aat_pair_pattern = "[\302-\337][\200-\277]";
}

# Where a regex sees characters, neither a dot nor [^x] matches a stray byte.
function aat_regex_sees_bytes() { # inline
  return aat_sequence_pattern != "";
}

# mawk searches for one byte eight times as fast as it matches a run.
function aat_is_ascii(text) { # inline
  return aat_regex_sees_bytes() ? text !~ /[^\001-\177]/ : text ~ /^[\001-\177]*$/;
}

# Whether text can be cut up with one gsub, which marks the cuts with byte 1.
function aat_can_mark(text) {
  return aat_regex_sees_bytes() && length(text) <= aat_window_size() && !index(text, "\001");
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
    for (j = i + 1; j <= end && j <= size && aat_is_tail_byte(bytes[j]); j++) char = char bytes[j];
    chars[++count] = j > end ? char : bytes[i];
    if (j > end) i = end;
  }
  return count;
}

# How many bytes follow the one with this code in a character.
function aat_tail_size(lead) {
  if (lead < 194 || lead > 244) return 0;
  return 1 + (lead >= 224) + (lead >= 240);
}

# Whether a byte can only continue a character.
function aat_is_tail_byte(byte) { # inline
  return int(aat_byte_code(byte) / 64) == 2;
}

# For an awk that counts bytes.
function aat_byte_code(byte,    code) {
  if (!("A" in aat_code_of_byte)) for (code = 1; code < 256; code++) aat_code_of_byte[sprintf("%c", code)] = code;
  return aat_code_of_byte[byte] + 0;
}

function aat_is_utf8(text) {
  if (!aat_regex_sees_bytes()) return text ~ /^.*$/;
  if (text !~ /[^\001-\177]/) return 1;
  if (length(text) <= aat_window_size()) gsub(aat_pair_pattern, "x", text);
  return text !~ /[^\001-\177]/ || text ~ ("^[\001-\177]*((" aat_sequence_pattern ")[\001-\177]*)*$");
}

function aat_char_count(text,    chars) {
  if (aat_wide || aat_is_ascii(text)) return length(text);
  if (aat_can_mark(text)) {
    gsub(aat_pair_pattern, "x", text);
    if (!aat_is_ascii(text)) gsub(aat_sequence_pattern, "x", text);
    return length(text);
  }
  split("", chars);
  return aat_chars(text, chars);
}

# The character at an offset from 0, or back from the end. Empty if there is none.
function aat_char_at(text, offset,    size) {
  if (text != aat_indexed_text) {
    size = length(text);
    if (size <= aat_window_size() && aat_is_ascii(text))
      return offset < -size || offset >= size ? "" : substr(text, offset + 1 + (offset < 0 ? size : 0), 1);
    split("", aat_indexed_char);
    aat_indexed_text = text;
    aat_indexed_size = aat_chars(text, aat_indexed_char);
  }
  if (offset < 0) offset += aat_indexed_size;
  return offset >= 0 && offset < aat_indexed_size + 0 ? aat_indexed_char[offset + 1] "" : "";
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
