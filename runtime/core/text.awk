# Text primitives that are linear on every awk. Appending to a long string is not, and on
# busybox neither is gsub or a regex split, so long text is joined in halves and cut in windows.
# gawk in a UTF-8 locale is linear by itself, but its substr damages bytes that are not UTF-8.
#
# A local array is made with split("", array) before a function fills it. Otherwise the one true
# awk leaks a little at each call.
#
#   aat_wide  whether this awk counts characters rather than bytes

function aat_init_wide() {
  aat_wide = length("\303\251") == 1;
}

function aat_is_long(text) {
  return !aat_wide && length(text) > aat_window_size();
}

function aat_window_size() { # inline
  return 1024;
}

# A place between two characters, since Apple's awk dies when a regex meets part of one.
function aat_middle(text,    at, i) {
  at = int(length(text) / 2);
  for (i = 0; i < 3 && aat_is_tail_byte(substr(text, at + 1, 1)); i++) at--;
  return at;
}

function aat_first_half(text) {
  return substr(text, 1, aat_middle(text));
}

function aat_second_half(text) {
  return substr(text, aat_middle(text) + 1);
}

# Adds short slices of text to `windows` after the first `count`, and gives the new count.
function aat_windows(text, windows, count) {
  if (aat_is_long(text))
    return aat_windows(aat_second_half(text), windows, aat_windows(aat_first_half(text), windows, count));
  windows[++count] = text;
  return count;
}

function aat_concat(parts, from, to, glue,    text, middle) {
  if (to - from > 8) {
    middle = int((from + to) / 2);
    return aat_concat(parts, from, middle, glue) glue aat_concat(parts, middle + 1, to, glue);
  }
  if (from <= to) text = parts[from];
  while (++from <= to) text = text glue parts[from];
  return text "";
}

# Splits at a literal separator, which is not empty. Empty text gives one empty part.
function aat_split(text, separator, parts,    count) {
  if (separator ~ /^[\t\n",.:;|]$/ && (separator == "\n" || text !~ /\n/)) count = split(text, parts, separator);
  else if (separator == "\\" && !aat_is_long(text)) count = split(text, parts, /\\/);
  else if (aat_wide) {
    gsub(/[][\\^$.|?*+(){}]/, "\\\\&", separator);
    count = split(text, parts, "(" separator ")");
  } else return aat_split_windows(text, separator, parts);
  if (count == 0) parts[++count] = "";
  return count;
}

function aat_split_windows(text, separator, parts,    windows, last, rest, at, held, holding, count, i) {
  split("", windows);
  last = aat_windows(text, windows, 0);
  for (i = 1; i <= last; i++) {
    rest = rest windows[i];
    for (at = index(rest, separator); at; at = index(rest, separator)) {
      parts[++count] = (holding ? aat_concat(held, 1, holding) : "") substr(rest, 1, at - 1);
      rest = substr(rest, at + length(separator));
      holding = 0;
    }
    # The end of this window may be the start of a separator.
    at = length(rest) - length(separator) + 1;
    if (at > 0) {
      held[++holding] = substr(rest, 1, at);
      rest = substr(rest, at + 1);
    }
  }
  parts[++count] = aat_concat(held, 1, holding) rest;
  return count;
}

# Replaces a literal with a literal.
function aat_swap(text, from, to,    parts, count) {
  split("", parts);
  count = aat_split(text, from, parts);
  return aat_concat(parts, 1, count, to);
}

function aat_strip(text) {
  sub(/^[ \011-\015]+/, "", text);
  return text ~ /[ \011-\015]$/ ? aat_without_end(text, "[ \011-\015]+$") : text "";
}

# Drops the run of single bytes that a pattern finds at the end. sub tries each start, and so is quadratic in a long
# run that is not at the end.
function aat_without_end(text, pattern,    rest) {
  if (length(text) <= aat_window_size() || (aat_wide && text !~ /^.*$/)) {
    sub(pattern, "", text);
    return text "";
  }
  rest = aat_without_end(aat_second_half(text), pattern);
  return rest == "" ? aat_without_end(aat_first_half(text), pattern) : aat_first_half(text) rest;
}

function aat_longest_text() { # inline
  return 64000000;
}

function aat_repeat(text, count, site,    result) {
  if (count * length(text) > aat_longest_text())
    aat_fail((site == "" ? "a width" : site) " would make text longer than the limit of 64,000,000 characters");
  if (text == "") return "";
  for (count = int(count); count > 0; count = int(count / 2)) {
    if (count % 2) result = result text;
    if (count > 1) text = text text;
  }
  return result "";
}

# The length of what a pattern matches at the start of text. RSTART and RLENGTH are the template's, and stay.
function aat_prefix(text, pattern,    size) {
  size = length(text);
  sub(pattern, "", text);
  return size - length(text);
}
