# The filters and tests that take one of Python's regexes (regex/match.awk).
# `simple` is an awk regex that finds the same, or "".
#
#   aat_replacement, aat_replaced_regex  the last replacement and its regex. It is kept cut into parts:
#   aat_re_holes                         how many groups it names
#   aat_re_hole[N]                       the number of each
#   aat_re_literal[N]                    the text after each, and under 0 the text before the first

function aat_regex_test(text, regex, simple, how) {
  if (simple != "" && aat_may_cut_short(text, regex)) return text ~ simple;
  return aat_find_matches(text, regex, "", how, 1);
}

# A group of a match, where 0 is all of it. Matches are counted from 1.
function aat_group_of(match_number, group) { # inline
  return aat_group[match_number * aat_re_row + group];
}

# The number of a group of the last regex, by its number or name.
function aat_group_number(name, site,    at) {
  if (name ~ /^[0-9]+$/ && aat_decimal(name) < aat_re_row) return aat_decimal(name);
  at = index(aat_re_b[aat_re_first], " " name "=");
  if (!at) aat_fail(site " names a group that its pattern does not have");
  return substr(aat_re_b[aat_re_first], at + length(name) + 2) + 0;
}

# The first match, or a list of those of its groups that are `wanted`, as \1 or \g<name>. Without a match, null.
function aat_regex_search(text, regex, simple, wanted, site,    count, name, group, mark, i) {
  count = aat_find_matches(text, regex, simple, "search", 1);
  if (wanted == "") return count ? aat_string(aat_group_of(1, 0)) : aat_null();
  mark = aat_top;
  for (i = 1; i <= aat_size(wanted); i++) {
    name = aat_text(aat_item(wanted, i));
    if (name !~ /^\\([0-9]+|g<[^0-9].*>)$/) aat_fail(site " takes groups as \\\\1 or \\\\g<name>");
    if (!count) continue;
    group = aat_group_number(name ~ />/ ? substr(name, 4, length(name) - 4) : substr(name, 2), site);
    aat_push(index(aat_re_absent, " " group " ") ? aat_null() : aat_string(aat_group_of(1, group)));
  }
  return count ? aat_list(mark) : aat_null();
}

# Each match gives its text, or its one group, or a tuple of its groups.
function aat_regex_findall(text, regex, simple,    count, groups, group, mark, i) {
  count = aat_find_matches(text, regex, simple, "search", 0);
  groups = aat_re_row - 1;
  mark = aat_top;
  for (i = 1; i <= count; i++) {
    for (group = groups ? 1 : 0; group <= groups; group++) aat_push(aat_string(aat_group_of(i, group)));
    if (groups > 1) aat_push(aat_tuple(aat_list(aat_top - groups)));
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
  if (replacement "" != aat_replacement "" || regex != aat_replaced_regex)
    aat_read_replacement(regex, replacement, site);
  for (i = 1; i <= count; i++) {
    part = aat_gap[i] aat_re_literal[0];
    for (j = 1; j <= aat_re_holes; j++) part = part aat_group_of(i, aat_re_hole[j]) aat_re_literal[j];
    if (count == 1) return part aat_gap[2];
    parts[i] = part;
  }
  return count ? aat_concat(parts, 1, count) aat_gap[count + 1] : text;
}

# Cuts a replacement into literal text and the numbers of groups.
function aat_read_replacement(regex, replacement, site,    parts, count, literal, i) {
  aat_replacement = replacement;
  aat_replaced_regex = regex;
  split("", parts);
  count = aat_split(replacement, "\\", parts);
  aat_re_holes = 0;
  aat_re_literal[0] = parts[1] "";
  for (i = 2; i <= count; i++) {
    if (parts[i] == "" && i < count) literal = "\\" parts[++i];
    else literal = aat_read_replacement_escape(parts[i] "", site);
    aat_re_literal[aat_re_holes] = aat_re_literal[aat_re_holes] literal;
  }
}

# Gives the literal text for what follows a backslash. If that names a group, it adds a hole first.
function aat_read_replacement_escape(text, site,    size, name) {
  if (text ~ /^(0|[0-7][0-7][0-7])/) {
    size = aat_prefix(text, "^[0-7]([0-7][0-7]?)?");
    return aat_character(aat_parse_digits(substr(text, 1, size), 8), site) substr(text, size + 1);
  }
  size = aat_prefix(text, "^([0-9][0-9]?|g<[^>]+>)");
  if (size) {
    name = text ~ /^g/ ? substr(text, 3, size - 3) : substr(text, 1, size);
    aat_re_hole[++aat_re_holes] = aat_group_number(name, site);
    aat_re_literal[aat_re_holes] = "";
    return substr(text, size + 1);
  }
  if (text ~ /^[abtnvfr]/) return sprintf("%c", aat_py_control_code(substr(text, 1, 1))) substr(text, 2);
  if (text ~ /^([A-Za-z]|$)/) aat_fail(site " has a replacement with an unknown escape; write a backslash as two");
  return "\\" text;
}

function aat_regex_escape(text, syntax, site) {
  if (aat_is_long(text))
    return aat_regex_escape(aat_first_half(text), syntax, site) aat_regex_escape(aat_second_half(text), syntax, site);
  if (syntax == "python") gsub(/[][(){}?*+|^$.&~# \011-\015\\-]/, "\\\\&", text);
  else if (syntax == "posix_basic") gsub(/[].^$*\\[]/, "\\\\&", text);
  else aat_fail(site " takes the re_type python or posix_basic");
  return text;
}
