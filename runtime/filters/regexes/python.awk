# The filters and tests that take one of Python's regexes.

function aat_regex_test(text, regex, simple, how) {
  if (simple != "" && aat_may_cut_short(text, regex)) return text ~ simple;
  return aat_find_matches(text, regex, "", how, 1);
}

# The number of a group of the last regex, by its number or name.
function aat_group_number(name, site,    at) {
  if (name ~ /^[0-9]+$/ && aat_decimal(name) < aat_re_row) return aat_decimal(name);
  if (!(at = index(aat_re_b[aat_re_first], " " name "="))) aat_fail(site " names a group that its pattern does not have");
  return substr(aat_re_b[aat_re_first], at + length(name) + 2) + 0;
}

# The first match, or a list of those of its groups that are `wanted`, as \1 or \g<name>. Without a match, null.
function aat_regex_search(text, regex, simple, wanted, site,    count, name, mark, i) {
  count = aat_find_matches(text, regex, simple, "search", 1);
  if (wanted == "") return count ? aat_string(aat_group[aat_re_row]) : "\001n";
  mark = aat_top;
  for (i = 1; i <= aat_size(wanted); i++) {
    if ((name = aat_text(aat_item(wanted, i))) !~ /^\\([0-9]+|g<[^0-9].*>)$/)
      aat_fail(site " takes groups as \\\\1 or \\\\g<name>");
    if (!count) continue;
    name = aat_group_number(name ~ />/ ? substr(name, 4, length(name) - 4) : substr(name, 2), site);
    aat_push(index(aat_re_absent, " " name " ") ? "\001n" : aat_string(aat_group[aat_re_row + name]));
  }
  return count ? aat_list(mark) : "\001n";
}

function aat_regex_findall(text, regex, simple,    count, mark, i, g) {
  count = aat_find_matches(text, regex, simple, "search", 0);
  mark = aat_top;
  for (i = 1; i <= count; i++) {
    for (g = aat_re_row > 1; g < aat_re_row; g++) aat_push(aat_string(aat_group[i * aat_re_row + g]));
    if (aat_re_row > 2) aat_push(aat_tuple(aat_list(aat_top - aat_re_row + 1)));
  }
  return aat_list(mark);
}

function aat_regex_sub(text, regex, simple, replacement, limit, site,    count, parts, part, i, j) {
  if (simple != "" && !limit && replacement !~ /[&\\]/ && aat_may_cut_short(text, regex)) {
    if (simple ~ /^[$^]/) sub(simple, replacement, text);
    else gsub(simple, replacement, text);
    return text "";
  }
  if (limit < 0) return text;
  count = aat_find_matches(text, regex, simple, "search", limit);
  if (replacement "" != aat_replacement "" || regex != aat_replaced_regex) aat_read_replacement(regex, replacement, site);
  for (i = 1; i <= count; i++) {
    part = aat_gap[i] aat_re_literal[0];
    for (j = 1; j <= aat_re_holes; j++) part = part aat_group[i * aat_re_row + aat_re_hole[j]] aat_re_literal[j];
    if (count == 1) return part aat_gap[2];
    parts[i] = part;
  }
  return count ? aat_concat(parts, 1, count) aat_gap[count + 1] : text;
}

# Cuts a replacement into literal text and the numbers of groups.
function aat_read_replacement(regex, replacement, site,    parts, count, part, size, i) {
  aat_replacement = replacement;
  aat_replaced_regex = regex;
  split("", parts);
  count = aat_split(replacement, "\\", parts);
  aat_re_literal[aat_re_holes = 0] = parts[1] "";
  for (i = 2; i <= count; i++) {
    if ((part = parts[i] "") == "" && i < count) part = "\\" parts[++i];
    else if (part ~ /^(0|[0-7][0-7][0-7])/) {
      size = aat_prefix(part, "^[0-7]([0-7][0-7]?)?");
      part = aat_character(aat_parse_digits(substr(part, 1, size), 8), site) substr(part, size + 1);
    } else if ((size = aat_prefix(part, "^([0-9][0-9]?|g<[^>]+>)"))) {
      aat_re_hole[++aat_re_holes] = aat_group_number(part ~ /^g/ ? substr(part, 3, size - 3) : substr(part, 1, size), site);
      aat_re_literal[aat_re_holes] = "";
      part = substr(part, size + 1);
    } else if (part ~ /^[abtnvfr]/) part = sprintf("%c", 6 + index("abtnvfr", substr(part, 1, 1))) substr(part, 2);
    else if (part ~ /^([A-Za-z]|$)/) aat_fail(site " has a replacement with an unknown escape; write a backslash as two");
    else part = "\\" part;
    aat_re_literal[aat_re_holes] = aat_re_literal[aat_re_holes] part;
  }
}

function aat_regex_escape(text, syntax, site) {
  if (aat_is_long(text))
    return aat_regex_escape(aat_first_half(text), syntax, site) aat_regex_escape(aat_second_half(text), syntax, site);
  if (syntax == "python") gsub(/[][(){}?*+|^$.&~# \011-\015\\-]/, "\\\\&", text);
  else if (syntax == "posix_basic") gsub(/[].^$*\\[]/, "\\\\&", text);
  else aat_fail(site " takes the re_type python or posix_basic");
  return text;
}
