# The data file being read: a real one, or text that is already in memory.
#
#   aat_file         its name, for messages
#   aat_source_path  where to read it, or "" if it is in memory
#   aat_source_text  its text in that case
#   aat_lines[]      the lines that are still to come, up to aat_line_count
#   aat_line         the number of the current line
#   aat_raw          that line, with its CR
#   aat_current      the same without
#   aat_advice       what to add to a message about malformed data

function aat_open_text(text) {
  aat_source_path = "";
  aat_source_text = text;
}

# Fills `pieces` with the stretches between separators, and gives their count. That uses the source up.
function aat_read(separator, pieces,    path, saved, status, count) {
  split("", pieces); # if aat_next_line
  path = aat_source_path;
  if (path == "") { # if aat_open_text
    count = aat_source_text == "" ? 0 : aat_split(aat_source_text, separator, pieces);
    aat_source_text = "";
    return count - (separator == "\n" && count && pieces[count] == "");
  }
  saved = RS;
  RS = separator;
  while ((status = (getline pieces[count + 1] < path)) > 0) count++;
  # busybox knows standard input only by its long name.
  if (status < 0 && path == "-") while ((status = (getline pieces[count + 1] < "/dev/stdin")) > 0) count++;
  RS = saved;
  aat_source_path = ""; # if aat_open_text
  if (status < 0) aat_fail(aat_file ": cannot read this data file; check its name and permissions");
  if (path != "-" && path != "/dev/stdin") close(path);
  pieces[1] = aat_without_mark(pieces[1] "", pieces[1] pieces[2], path);
  return count + 0;
}

# The first piece of a file, less its byte-order mark. Refuses UTF-16, by the `start` of the file.
function aat_without_mark(text, start, path,    nul, has_nul) {
  if (aat_wide ? start ~ /^(\377\376|\376\377)/ : index(start, "\377\376") == 1 || index(start, "\376\377") == 1)
    aat_fail(aat_file ":1: this file is UTF-16, which awk cannot read; save it as UTF-8, or use aat --run");
  # Without a mark, a NUL gives UTF-16 away. Some awks end the text there, and then the shell has to look.
  nul = sprintf("%c", 0);
  if (length(nul)) has_nul = aat_wide ? start ~ ("^.?" nul) : index(substr(start, 1, 2), nul);
  else if (start ~ /^.?.?$/ && path !~ /^(-?$|\/dev\/)|'/)
    has_nul = !system("f='" path "'; test -f \"$f\" && dd bs=2 count=1 <\"$f\" 2>&- | tr 'x\\000' .x | grep -q x");
  if (has_nul) aat_fail(aat_file ":1: this file holds NUL bytes, as UTF-16 does; save it as UTF-8");
  # The mark is a string, since newer awks take a regex's escapes for characters.
  sub("^\357\273\277", "", text);
  return text;
}

# Moves to the next line, and tells whether there is one.
function aat_next_line() {
  if (!aat_line) aat_line_count = aat_read("\n", aat_lines);
  if (aat_line == aat_line_count) return 0;
  aat_current = aat_raw = aat_lines[++aat_line] "";
  aat_lines[aat_line] = "";
  sub(/\r$/, "", aat_current);
  if (aat_line == 1) aat_refuse_bare_cr(aat_current);
  return 1;
}

# Only between quotes is a CR part of the first line.
function aat_refuse_bare_cr(line) {
  if (line ~ /\r/ && line ~ /^(#.*|[^"]*("[^"]*"[^"]*)*)\r/)
    aat_malformed("lines end in CR alone; save the file with LF or CRLF line ends");
}

# Whether the first character is [ or {. The source may be a pipe, so it is kept in memory.
function aat_opens_with_bracket(    lines, count) {
  count = aat_read("\n", lines);
  aat_open_text(aat_concat(lines, 1, count, "\n") (count ? "\n" : ""));
  return aat_source_text ~ /^[ \t\r\n]*[[{]/;
}

function aat_malformed(cause, line) {
  aat_fail(aat_file ":" (line ? line : aat_line) ": " cause aat_advice);
}

# The start of some text, for a message.
function aat_excerpt(text) {
  return aat_shown("'" (length(text) > 40 ? substr(text, 1, 40) "..." : text) "'");
}
