# The data file being read: a real one, or text that is already in memory.

function aat_open_file(path) {
  aat_path_open = path;
  aat_reading = "file";
  aat_at_start = 1;
}

function aat_open_text(text) {
  aat_source_text = text;
  aat_reading = "text";
}

# Fills `pieces` with the next stretches between separators, and gives their count, 0 at the end.
function aat_read(separator, pieces,    path, saved, status, count) {
  if (aat_reading == "text") {
    aat_text_pieces = aat_split(aat_source_text, separator, aat_text_piece);
    aat_reading = aat_source_text = "";
    aat_text_taken = 0;
  }
  if (aat_reading != "file") {
    while (count < 200 && aat_text_taken < aat_text_pieces) pieces[++count] = aat_text_piece[++aat_text_taken];
    return count + 0;
  }
  if ((path = aat_path_open) == "") aat_fail("a data file has an empty name", 2);
  saved = RS;
  RS = separator;
  while (++count <= 200 && (status = (getline pieces[count] < path)) > 0) continue;
  count--;
  RS = saved;
  if (status < 0) {
    # busybox knows standard input only by its long name.
    if (path != "-") aat_fail(aat_file ": cannot read this data file; check its name and permissions");
    aat_path_open = "/dev/stdin";
    return aat_read(separator, pieces);
  }
  if (status == 0) {
    if (path != "-" && path != "/dev/stdin") close(path);
    aat_reading = "";
  }
  if (aat_at_start && count) pieces[1] = aat_without_mark(pieces[1]);
  aat_at_start = 0;
  return count + 0;
}

# The start of a file, less its byte-order mark.
function aat_without_mark(text) {
  if (text ~ /^(\377\376|\376\377)/)
    aat_fail(aat_file ":1: this file is UTF-16, which awk cannot read; save it as UTF-8, or use aat --run");
  sub(/^\357\273\277/, "", text);
  return text;
}

# Moves to the next line, left in aat_raw with its CR and in aat_current without.
function aat_next_line() {
  if (aat_lines_used == aat_lines_read) {
    aat_lines_used = 0;
    if (!(aat_lines_read = aat_read("\n", aat_lines))) return 0;
  }
  aat_current = aat_raw = aat_lines[++aat_lines_used] "";
  sub(/\r$/, "", aat_current);
  if (++aat_line == 1) aat_refuse_bare_cr(aat_current);
  return 1;
}

function aat_refuse_bare_cr(line) {
  if (line ~ /^[^"]*\r/) aat_malformed("lines end in CR alone; save the file with LF or CRLF line ends");
}

# Whether the first character is [ or {. The source may be a pipe, so it is kept in memory.
function aat_opens_with_bracket(    pieces, size, lines, count, i) {
  while ((size = aat_read("\n", pieces)) > 0) for (i = 1; i <= size; i++) lines[++count] = pieces[i];
  aat_open_text(aat_concat(lines, 1, count, "\n"));
  return aat_source_text ~ /^[ \t\r\n]*[[{]/;
}

function aat_malformed(cause, line) {
  aat_fail(aat_file ":" (line ? line : aat_line) ": " cause);
}

# The start of some text, for a message.
function aat_excerpt(text) {
  return "'" (length(text) > 40 ? substr(text, 1, 40) "..." : text) "'";
}
