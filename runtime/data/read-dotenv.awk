# .env files: NAME=value, with `export`, comments and quotes as in the shell, but no $ expansion.
#
# This file owns no globals.

function aat_read_dotenv(    mark, line, name) {
  mark = aat_top;
  while (aat_next_line()) {
    line = aat_current;
    if (line ~ /^[ \t]*(#|$)/) continue;
    sub(/^[ \t]*(export[ \t]+)?/, "", line);
    name = line;
    if (!sub(/^[A-Za-z0-9_][-A-Za-z0-9_.]*[ \t]*=/, "", line))
      aat_malformed("expected NAME=value, found " aat_excerpt(line));
    sub(/[ \t]*=.*/, "", name);
    aat_push(name);
    aat_push(aat_guess(aat_dotenv_value(line)));
  }
  return aat_map(mark);
}

# Reads a value from just after its = sign.
function aat_dotenv_value(line) {
  if (sub(/^[ \t]*"/, "", line)) return aat_dotenv_quoted(line, "\"");
  if (sub(/^[ \t]*'/, "", line)) return aat_dotenv_quoted(line, "'");
  if (aat_has_backticks(line) && sub(/^[ \t]*`/, "", line)) return aat_dotenv_quoted(line, "`");
  sub(/[ \t]#.*/, "", line);
  return aat_strip(line);
}

# Backticks are quotes only around a whole value.
function aat_has_backticks(line,    at) {
  if (!sub(/^[ \t]*`/, "", line)) return 0;
  for (at = aat_line + 1; !index(line, "`") && at <= aat_line_count; at++) line = aat_lines[at];
  return line ~ /^[^`]*`[ \t\r]*(#|$)/;
}

# Reads a value from just after its opening quote, over as many lines as it takes.
function aat_dotenv_quoted(line, quote,    first_line, chars, size, parts, count, escaped, i) {
  first_line = aat_line;
  while (1) {
    size = split(line, chars, "");
    for (i = 1; i <= size && chars[i] != quote; i++) {
      escaped = chars[i] == "\\" && i < size ? aat_dotenv_escape(chars, i + 1, size, quote) : "";
      parts[++count] = escaped == "" ? chars[i] : escaped;
      if (escaped != "") i++;
    }
    if (i <= size) break;
    if (!aat_next_line()) aat_malformed("a quoted value is never closed", first_line);
    parts[++count] = "\n";
    line = aat_current;
  }
  if (!aat_ends_value(chars, i + 1, size)) aat_malformed("text follows the closing quote of a value");
  return aat_concat(parts, 1, count);
}

# What the character `at` stands for after a backslash, or nothing if the two are no escape.
function aat_dotenv_escape(chars, at, size, quote,    escape) {
  if (quote == "'") return chars[at] == "'" && !aat_ends_value(chars, at + 1, size) ? "'" : "";
  escape = index("nrt\"\\$`", chars[at]);
  return quote == "\"" && escape ? substr("\n\r\t\"\\$`", escape, 1) : "";
}

# Whether only blanks or a comment follow.
function aat_ends_value(chars, at, size) {
  while (at <= size && chars[at] ~ /[ \t]/) at++;
  return at > size || chars[at] == "#";
}
