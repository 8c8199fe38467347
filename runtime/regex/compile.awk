# Compiles a pattern that is known only at run time, as src/compiler/library/regex/ does a literal one. match.awk
# tells the form. Each part of the parser gives its steps, with a blank before each.
#
#   aat_re_compiled[FLAGS/PATTERN]  the regexes compiled lately
#   aat_re_cached                   how many have been compiled in all
#   aat_re_site                     where the pattern is used
#   aat_re_source[N], aat_re_end    its characters, and how many there are
#   aat_re_at                       the position of the next
#   aat_re_taken                    what aat_re_take took last
#   aat_re_count                    how many groups it has had so far
#   aat_re_named                    " NAME=NUMBER" for each that has a name
#   aat_re_least, aat_re_most       the least and the most characters that the part parsed last can match

function aat_compile_regex(pattern, flags, site,    key, steps) {
  key = flags "/" pattern;
  if (key in aat_re_compiled) return aat_re_compiled[key];
  # Patterns that come from records would fill the memory.
  if (++aat_re_cached % 200 == 0) split("", aat_re_compiled);
  split("", aat_re_source);
  aat_re_end = aat_chars(pattern, aat_re_source);
  aat_re_at = 1;
  aat_re_site = site;
  aat_re_count = 0;
  aat_re_named = "";
  while (aat_re_take("[(][?][aimsxu]+[)]")) flags = flags aat_re_taken;
  steps = aat_re_choice(flags, 0);
  if (aat_re_at <= aat_re_end) aat_re_refuse("a ) that closes nothing");
  aat_re_compiled[key] = aat_re_count "/" aat_re_named "/" steps " x";
  return aat_re_compiled[key];
}

function aat_re_refuse(what) {
  aat_fail(aat_re_site " has a pattern with " what);
}

# How many characters aat_re_take can take at once, less one.
function aat_re_reach() { # inline
  return 70;
}

# Takes what an awk regex matches next in the pattern, and tells whether there was any.
function aat_re_take(regex,    ahead) {
  ahead = aat_concat(aat_re_source, aat_re_at, aat_least(aat_re_at + aat_re_reach(), aat_re_end));
  aat_re_taken = substr(ahead, 1, aat_prefix(ahead, "^(" regex ")"));
  aat_re_at += aat_char_count(aat_re_taken);
  return aat_re_taken != "";
}

function aat_re_take_repeat() {
  return aat_re_take("[*+?]|[{]([0-9]+(,[0-9]*)?|,[0-9]*)[}]");
}

function aat_step_count(steps) {
  return gsub(/ /, "", steps);
}

function aat_re_is_anchor(steps) { # inline
  return steps ~ /^ a:.$/;
}

# a|b|c
function aat_re_choice(flags, depth,    ways, count, least, most, after, i) {
  do {
    ways[++count] = aat_re_sequence(flags, depth);
    if (count == 1 || aat_re_least < least) least = aat_re_least;
    if (aat_re_most > most) most = aat_re_most;
  } while (aat_re_take("[|]"));
  aat_re_least = least;
  aat_re_most = most + 0;
  # Each way but the last opens with a fork to the next, and ends with a jump over the steps `after` it.
  for (i = count - 1; i > 0; i--) {
    after += aat_step_count(ways[i + 1]);
    ways[i] = " f:1:" (aat_step_count(ways[i]) + 2) ways[i] " j:" (after + 1);
  }
  return aat_concat(ways, 1, count);
}

function aat_re_sequence(flags, depth,    parts, count, least, most) {
  split("", parts);
  while (aat_re_at <= aat_re_end && aat_re_source[aat_re_at] != "|" && aat_re_source[aat_re_at] != ")") {
    if (aat_re_skips(flags)) continue;
    parts[++count] = aat_re_repeated(aat_re_atom(flags, depth), flags);
    least += aat_re_least;
    most += aat_re_most;
  }
  aat_re_least = least + 0;
  aat_re_most = most + 0;
  return aat_concat(parts, 1, count + 0);
}

# Skips a comment, or the blanks of a verbose pattern, and tells whether there was any.
function aat_re_skips(flags,    closer) {
  if (flags ~ /x/ && aat_re_take("[ \t-\r]+")) return 1;
  if (flags ~ /x/ && aat_re_take("#")) closer = "\n";
  else if (aat_re_take("[(][?]#")) closer = ")";
  else return 0;
  while (aat_re_at <= aat_re_end && aat_re_source[aat_re_at++] != closer) continue;
  return 1;
}

function aat_re_atom(flags, depth,    set) {
  aat_re_least = aat_re_most = 0;
  if (aat_re_take("[(]")) return aat_re_parenthesis(flags, depth);
  if (aat_re_take("[$^]")) {
    if (flags ~ /m/) return " a:" aat_re_taken;
    return aat_re_taken == "^" ? " a:A" : " a:E";
  }
  if (flags ~ /a/ && aat_re_take("\\\\[bB]")) return aat_re_taken ~ /b/ ? " a:y" : " a:Y";
  if (aat_re_take("\\\\[AZbB]")) return " a:" substr(aat_re_taken, 2);
  if (aat_re_take_repeat()) aat_re_refuse("a repeat of nothing");
  aat_re_least = aat_re_most = 1;
  if (aat_re_take("[.]")) return flags ~ /s/ ? " s:^" : " s:^,10-10";
  set = aat_re_take("[[]") ? aat_re_set() : aat_re_member(0);
  if (set ~ /^[1-9][0-9]*$/ && flags !~ /i/) return " c:" set;
  if (set ~ /^[0-9]+$/) set = set "-" set;
  return " s:" set (flags ~ /i/ ? ",i" : "") (flags ~ /a/ ? ",a" : "");
}

# The code of a character, or the letter of a class.
function aat_re_member(in_set,    char, byte) {
  char = aat_re_source[aat_re_at++] "";
  if (aat_code(char) < 0) aat_re_refuse("bytes that are not UTF-8");
  if (char != "\\") return aat_code(char);
  if (aat_re_take("[dswDSW]")) return aat_re_taken;
  if (aat_re_take("[abtnvfr]")) return aat_py_control_code(aat_re_taken);
  if (aat_re_take(in_set ? "[0-7]([0-7][0-7]?)?" : "0([0-7][0-7]?)?|[1-3][0-7][0-7]"))
    return aat_parse_digits(aat_re_taken, 8);
  byte = "[0-9A-Fa-f][0-9A-Fa-f]";
  if (aat_re_take("x" byte "|u" byte byte "|U00(0[0-9A-Fa-f]|10)" byte byte))
    return aat_parse_digits(substr(aat_re_taken, 2), 16);
  if (aat_re_at > aat_re_end || aat_re_take("[A-Za-z0-9]")) aat_re_refuse("a back-reference or an unknown escape");
  return aat_code(aat_re_source[aat_re_at++] "");
}

# What follows a [. A ] that comes first is a member.
function aat_re_set(    set, low, high) {
  set = aat_re_take("\\^") ? "^" : "";
  do {
    if (aat_re_at > aat_re_end) aat_re_refuse("a [ that is never closed");
    high = low = aat_re_member(1);
    if (aat_re_at < aat_re_end && aat_re_source[aat_re_at] == "-" && aat_re_source[aat_re_at + 1] != "]") {
      aat_re_at++;
      high = aat_re_member(1);
      if ((low high) !~ /^[0-9]+$/ || high < low) aat_re_refuse("a range that is not valid");
    }
    set = set "," (low ~ /^[0-9]/ ? low "-" high : low);
  } while (!aat_re_take("[]]"));
  return set;
}

# What follows a (.
function aat_re_parenthesis(flags, depth,    kind, number, steps) {
  if (depth >= 20) aat_re_refuse("more than 20 groups inside each other");
  kind = aat_re_group_kind();
  if (kind == "") number = ++aat_re_count;
  # (?i-s: turns i on and s off.
  if (kind ~ /:/) flags = flags substr(kind, 1, index(kind "-", "-"));
  if (kind ~ /-/) gsub("[" substr(kind, index(kind, "-") + 1) "]", "", flags);
  steps = aat_re_choice(flags, depth + 1);
  if (!aat_re_take("[)]")) aat_re_refuse("a ( that is never closed");
  if (number) return " m:" (2 * number) steps " m:" (2 * number + 1);
  if (kind ~ /[=!]/) return aat_re_look(kind, steps);
  # An anchor may be repeated only inside a group, which this step that does nothing stands for.
  return aat_re_is_anchor(steps) ? " j:1" steps : steps;
}

# Takes what opens a group, such as ?: or ?<=, and gives it. A group that captures gives "", even if it has a name.
function aat_re_group_kind(    name) {
  if (aat_re_take("[?]P<[A-Za-z_][A-Za-z0-9_]*>")) {
    name = " " substr(aat_re_taken, 4, length(aat_re_taken) - 4) "=";
    if (index(aat_re_named, name)) aat_re_refuse("two groups of one name");
    aat_re_named = aat_re_named name (aat_re_count + 1);
  } else if (aat_re_take("[?](<?[=!]|[aimsx]*(-[imsx]+)?:)")) return aat_re_taken;
  else if (aat_re_take("[?]")) aat_re_refuse("a kind of group that aat does not have");
  return "";
}

function aat_re_look(kind, steps,    back) {
  if (kind ~ /</ && aat_re_least != aat_re_most) aat_re_refuse("a look-behind whose width varies");
  back = kind ~ /</ ? aat_re_least : 0;
  aat_re_least = aat_re_most = 0;
  return " l:" (kind ~ /!/) ":" back ":" (aat_step_count(steps) + 1) steps " x";
}

# The steps of an atom, with the repeat that may follow it. `most` is -1 for one that has no end.
function aat_re_repeated(steps, flags,    bounds, count, least, most, is_lazy) {
  while (aat_re_skips(flags)) continue;
  if (!aat_re_take_repeat()) return steps;
  if (aat_re_is_anchor(steps)) aat_re_refuse("a repeat of nothing");
  count = split(aat_re_bounds(aat_re_taken), bounds, ",");
  least = aat_decimal(bounds[1]);
  most = bounds[count] == "" ? -1 : aat_decimal(bounds[count]);
  is_lazy = aat_re_take("[?]");
  if (aat_re_take("[+]") || (most >= 0 && most < least)) aat_re_refuse("a repeat that is possessive or not valid");
  steps = aat_re_unrolled(steps, least, most, is_lazy);
  aat_re_least *= least;
  if (most >= 0) aat_re_most *= most;
  else if (aat_re_most) aat_re_most = 1e9;
  return steps;
}

# A repeat as it would be written between braces.
function aat_re_bounds(repeat) {
  if (repeat == "*") return ",";
  if (repeat == "+") return "1,";
  return repeat == "?" ? ",1" : substr(repeat, 2, length(repeat) - 2);
}

# The rounds that must match, and then those that may.
function aat_re_unrolled(steps, least, most, is_lazy,    size, needed, rounds, i) {
  size = aat_step_count(steps);
  if ((size ? size : 1) * (most < 0 ? least + 1 : most) > 5000)
    aat_re_refuse("repeats that come to more than 5000 steps");
  needed = aat_repeat(steps, least);
  # The steps that aat_re_round adds.
  size += aat_re_least ? 1 : 3;
  if (most < 0) return needed aat_re_round(steps, size, size + 1, is_lazy) " j:" (-size);
  split("", rounds);
  for (i = 1; i <= most - least; i++) rounds[i] = aat_re_round(steps, size, (most - least - i + 1) * size, is_lazy);
  return needed aat_concat(rounds, 1, most - least);
}

# A round of `size` steps that may be left out, with all those after it, by going `skip` steps on.
# One that takes nothing is the last.
function aat_re_round(steps, size, skip, is_lazy) {
  return (is_lazy ? " f:" skip ":1" : " f:1:" skip) (aat_re_least ? steps : " r" steps " e:" (skip - size + 1));
}
