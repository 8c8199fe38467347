# .env files: NAME=value, with `export`, comments and quotes as in the shell, but no $ expansion.

function aat_read_dotenv(    mark, line, name) {
  mark = aat_top;
  while (aat_next_line()) {
    line = aat_current;
    if (line ~ /^[ \t]*(#|$)/) continue;
    sub(/^[ \t]*(export[ \t]+)?/, "", line);
    name = line;
    if (!sub(/^[A-Za-z0-9_][-A-Za-z0-9_.]*[ \t]*=/, "", line)) aat_malformed("expected NAME=value, found " aat_excerpt(line));
    sub(/[ \t]*=.*/, "", name);
    aat_push(name);
    if (sub(/^[ \t]*"/, "", line)) line = aat_dotenv_quoted(line, "\"");
    else if (sub(/^[ \t]*'/, "", line)) line = aat_dotenv_quoted(line, "'");
    else if (aat_has_backticks(line) && sub(/^[ \t]*`/, "", line)) line = aat_dotenv_quoted(line, "`");
    else {
      sub(/[ \t]#.*/, "", line);
      line = aat_strip(line);
    }
    aat_push(aat_guess(line));
  }
  return aat_map(mark);
}

# Backticks are quotes only around a whole value.
function aat_has_backticks(line,    at) {
  if (!sub(/^[ \t]*`/, "", line)) return 0;
  for (at = aat_line + 1; !index(line, "`") && at <= aat_line_count; at++) line = aat_lines[at];
  return line ~ /^[^`]*`[ \t\r]*(#|$)/;
}

# Reads a value from just after its opening quote, over as many lines as it takes.
function aat_dotenv_quoted(line, quote,    first_line, chars, size, parts, count, escape, i) {
  first_line = aat_line;
  while (1) {
    size = split(line, chars, "");
    for (i = 1; i <= size && chars[i] != quote; i++)
      if (quote == "\"" && chars[i] == "\\" && i < size && (escape = index("nrt\"\\$`", chars[i + 1])) > 0) {
        parts[++count] = substr("\n\r\t\"\\$`", escape, 1);
        i++;
      } else if (quote == "'" && chars[i] == "\\" && i < size && chars[i + 1] == "'" && !aat_ends_value(chars, i + 2, size))
        parts[++count] = chars[++i];
      else parts[++count] = chars[i];
    if (i <= size) break;
    if (!aat_next_line()) aat_malformed("a quoted value is never closed", first_line);
    parts[++count] = "\n";
    line = aat_current;
  }
  if (!aat_ends_value(chars, i + 1, size)) aat_malformed("text follows the closing quote of a value");
  return aat_concat(parts, 1, count);
}

# Whether only blanks or a comment follow.
function aat_ends_value(chars, at, size) {
  while (at <= size && chars[at] ~ /[ \t]/) at++;
  return at > size || chars[at] == "#";
}
