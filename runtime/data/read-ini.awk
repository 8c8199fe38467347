# INI, as Python's configparser reads it. Names above the first section are top-level names.
#
# This file owns no globals.

function aat_read_ini(    mark, section, line, name, seen) {
  mark = aat_top;
  while (aat_next_line()) {
    line = aat_strip(aat_current);
    if (line ~ /^([#;]|$)/) continue;
    if (line ~ /^\[.+\][ \t]*([#;].*)?$/) {
      if (section) aat_push(aat_map(section));
      sub(/\][ \t]*([#;].*)?$/, "", line);
      aat_push(aat_ini_name(substr(line, 2), 0, seen));
      section = aat_top;
      continue;
    }
    name = line;
    if (line ~ /^[=:[]/ || !sub(/^[^=:]+[=:]/, "", line))
      aat_malformed("expected [section] or name = value, found " aat_excerpt(line));
    sub(/[ \t]*[=:].*/, "", name);
    name = aat_lower(name); # if python
    aat_push(aat_ini_name(name, section + 0, seen));
    aat_push(aat_guess(aat_ini_value(aat_strip(line), aat_prefix(aat_current, "^[ \t]*"))));
  }
  if (section) aat_push(aat_map(section));
  return aat_with_ini_defaults(aat_map(mark));
}

function aat_ini_name(name, section, seen) {
  if ((section, name) in seen) aat_malformed(aat_excerpt(name) " is repeated from line " seen[section, name]);
  seen[section, name] = aat_line;
  return aat_string(name);
}

# Adds the lines that are indented further than the value's name.
function aat_ini_value(first, indent,    lines, count, last, line, at) {
  last = count = 1;
  lines[1] = first;
  for (at = aat_line + 1; at <= aat_line_count; at++) {
    line = aat_strip(aat_lines[at]);
    if (line ~ /^[#;]/) continue;
    if (line != "" && aat_prefix(aat_lines[at], "^[ \t]*") <= indent) break;
    lines[++count] = line;
    if (line != "") last = count;
  }
  aat_line = at - 1;
  return aat_concat(lines, 1, last, "\n");
}

# Each section starts with what [DEFAULT] holds.
function aat_with_ini_defaults(file,    defaults, mark, i) {
  defaults = aat_at(file, "DEFAULT");
  if (!aat_is_map(defaults)) return file;
  mark = aat_top;
  for (i = 1; i <= aat_size(file); i++) {
    aat_push(aat_key(file, i));
    aat_push(aat_is_map(aat_item(file, i)) ? aat_merge(defaults, aat_item(file, i)) : aat_item(file, i));
  }
  return aat_map(mark);
}
