# wordwrap, which fills lines with chunks (words and runs of blanks) as Python's textwrap does.
#
# This file owns no globals.

function aat_wordwrap(text, width, cut_words, line_end, at_hyphens, site,    lines, count, i) {
  if (width < 1) aat_fail(site " needs a width of 1 or more");
  if (length(text) <= width && text ~ /^[ -~]*[!-~]$/) return text;
  if (aat_is_plain_prose(text)) return aat_wrap_plain(text, width, cut_words, line_end, at_hyphens);
  split("", lines);
  count = aat_split(aat_chomp(text), "\n", lines); # unless python
  count = aat_split_lines(text, lines); # if python
  for (i = 1; i <= count; i++) {
    sub(/\r$/, "", lines[i]);
    lines[i] = aat_wrap_long(lines[i] "", width, cut_words, line_end, at_hyphens);
  }
  return aat_concat(lines, 1, count, line_end);
}

function aat_is_plain_prose(text) { # inline
  return length(text) <= aat_window_size() && text ~ /^[!-~]+( [!-~]+)*$/ && text !~ /--|-[A-Za-z_]-/;
}

function aat_wrap_stretch(text, width, cut_words, line_end, at_hyphens) {
  if (aat_is_plain_prose(text)) return aat_wrap_plain(text, width, cut_words, line_end, at_hyphens);
  return aat_wrap_line(text, width, cut_words, line_end, at_hyphens);
}

# Wraps a long line a stretch of whole words at a time, since to hold all its characters takes hundreds of bytes each.
# A stretch's last line opens the next, if it starts at a word. If not, the stretch is tried again at twice the size.
function aat_wrap_long(text, width, cut_words, line_end, at_hyphens,
    words, total, from, size, wanted, lines, count, done, stretches, i) {
  if (length(text) <= aat_window_size()) return aat_wrap_stretch(text, width, cut_words, line_end, at_hyphens);
  split("", words);
  split("", lines);
  total = aat_split(text, " ", words);
  from = 1;
  for (i = 1; i < total; i++) {
    size += length(words[i]) + 1;
    if (size < wanted + aat_window_size() * 3 / 4 || words[i] ~ /^$|\t$/) continue;
    text = aat_concat(words, from, i, " ");
    count = aat_split(aat_wrap_stretch(text, width, cut_words, "\n", at_hyphens), "\n", lines);
    wanted = 2 * size;
    if (count == 1 || substr(text, length(text) - length(lines[count]), 1) != " ") continue;
    done[++stretches] = aat_concat(lines, 1, count - 1, line_end);
    words[i] = lines[count];
    from = i;
    size = length(words[i]);
    wanted = 0;
  }
  done[++stretches] = aat_wrap_stretch(aat_concat(words, from, total, " "), width, cut_words, line_end, at_hyphens);
  return aat_concat(done, 1, stretches, line_end);
}

# Wraps ASCII words with single blanks between them, a chunk at a time. The rest is left to aat_wrap_line.
function aat_wrap_plain(text, width, cut_words, line_end, at_hyphens,
    marked, chunks, count, line, word, head, done, i) {
  marked = at_hyphens ? aat_mark_hyphens(text) : text;
  gsub(/ /, "\001 ", marked);
  count = split(marked, chunks, "\001");
  for (i = 1; i <= count; i++) {
    if (length(line) + length(chunks[i]) <= width) {
      line = line chunks[i];
      continue;
    }
    word = chunks[i] ~ /^ / ? substr(chunks[i], 2) : chunks[i] "";
    if (length(word) <= width) done = done line line_end;
    else {
      if (chunks[i] ~ /^ /) line = line " ";
      if (length(line) >= width || !cut_words) return aat_wrap_line(text, width, cut_words, line_end, at_hyphens);
    }
    while (length(word) > width) {
      head = substr(word, 1, width - length(line));
      if (at_hyphens && head ~ /[^-].*-/) sub(/[^-]+$/, "", head);
      done = done line head line_end;
      word = substr(word, length(head) + 1);
      line = "";
    }
    line = word;
  }
  return done line;
}

# A line may end after a hyphen that has two letters on each side.
function aat_mark_hyphens(text,    parts, count, may_break, i) {
  count = split(text, parts, "-");
  text = parts[1] "";
  for (i = 2; i <= count; i++) {
    may_break = parts[i - 1] ~ /[A-Za-z_][A-Za-z_]$/ && parts[i] ~ /^[A-Za-z_][A-Za-z_]/;
    text = text (may_break ? "-\001" : "-") parts[i];
  }
  return text;
}

# A line takes the characters `from` to `to`, and its last chunk starts at `last`. Blanks at a break are dropped.
function aat_wrap_line(text, width, cut_words, line_end, at_hyphens,
    chars, size, ends, lines, count, from, to, last) {
  split("", chars);
  size = aat_chars(text, chars);
  split("", ends);
  aat_find_chunks(chars, size, at_hyphens, ends);
  for (from = 1; from <= size; from = to + 1) {
    if (count && chars[from] ~ /[ \t]/) from = ends[from] + 1;
    for (to = from - 1; to < size && ends[to + 1] - from < width; to = ends[to + 1]) last = to + 1;
    # The next chunk would not fit on any line.
    if (to < size && ends[to + 1] - to > width && (cut_words || to < from)) {
      last = to + 1;
      to = cut_words ? aat_cut_point(chars, last, from + width - 1, at_hyphens) : ends[last];
    }
    last = last <= to && last >= from && chars[last] ~ /[ \t]/ ? last - 1 : to;
    if (last >= from) lines[++count] = aat_concat(chars, from, last);
  }
  return aat_concat(lines, 1, count, line_end);
}

# Where to cut a word that is longer than a line: after its last hyphen that fits, if it has one.
function aat_cut_point(chars, from, to, at_hyphens,    i) {
  while (from <= to && chars[from] == "-") from++;
  for (i = to; at_hyphens && i > from; i--) if (chars[i] == "-") return i;
  return to;
}

# ends[i] is the last character of the chunk that holds character i.
# The kind of a character is a blank, a hyphen, 0 for a digit, a for a letter, a dot for punctuation, or else ?.
function aat_find_chunks(chars, size, at_hyphens, ends,    kinds, hyphens, at_dash, near, i) {
  for (i = 1; i <= size; i++) {
    if (chars[i] ~ /[ \t]/) kinds[i] = " ";
    else if (chars[i] ~ /[-0-9]/) kinds[i] = chars[i] == "-" ? "-" : "0";
    else if (aat_is_word_char(chars[i] "")) kinds[i] = "a";
    else kinds[i] = chars[i] ~ /[!"'&.,?]/ ? "." : "?";
    # Two or more hyphens between words are a dash, which is a chunk of its own.
    if (hyphens > 1 && (kinds[i - hyphens - 1] kinds[i]) ~ /^[a0.][a0]$/) at_dash[i - hyphens - 1] = at_dash[i - 1] = 1;
    hyphens = kinds[i] == "-" ? hyphens + 1 : 0;
  }
  for (i = size; i > 0; i--) {
    near = kinds[i - 3] kinds[i - 2] kinds[i - 1] kinds[i] "|" kinds[i + 1] kinds[i + 2] kinds[i + 3];
    if (i == size || near ~ / [|][^ ]|[^ ][|] /) ends[i] = i;
    else if (at_hyphens && ((i in at_dash) || near ~ /(aa|a-a)-[|]a-?a/)) ends[i] = i;
    else ends[i] = ends[i + 1];
  }
}
