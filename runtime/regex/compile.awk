# Compiles a pattern that is known only at run time, as src/compiler/regex/ does a literal one. match.awk tells the form.
# Each part gives its steps, and leaves the least and most characters that it takes in aat_re_least and aat_re_most.

function aat_compile_regex(pattern, flags, site,    key, steps) {
  if ((key = flags "/" pattern) in aat_re_compiled) return aat_re_compiled[key];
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
  return aat_re_compiled[key] = aat_re_count "/" aat_re_named "/" steps " x";
}

function aat_re_refuse(what) {
  aat_fail(aat_re_site " has a pattern with " what);
}

# Takes what a regex matches next in the pattern, and leaves it in aat_re_taken.
function aat_re_take(regex,    ahead) {
  ahead = aat_concat(aat_re_source, aat_re_at, aat_least(aat_re_at + 70, aat_re_end));
  aat_re_taken = substr(ahead, 1, aat_prefix(ahead, "^(" regex ")"));
  aat_re_at += aat_char_count(aat_re_taken);
  return aat_re_taken != "";
}

function aat_step_count(steps) {
  return gsub(/ /, "", steps);
}

function aat_re_choice(flags, depth,    others, count, least, most, size, i) {
  for (least = -1; least < 0 || aat_re_take("[|]"); ) {
    others[++count] = aat_re_sequence(flags, depth);
    if (least < 0 || aat_re_least < least) least = aat_re_least;
    if (aat_re_most > most) most = aat_re_most;
  }
  aat_re_least = least;
  aat_re_most = most + 0;
  for (size = aat_step_count(others[i = count]); --i; size += aat_step_count(others[i]))
    others[i] = " f:1:" (aat_step_count(others[i]) + 2) others[i] " j:" (size + 1);
  return aat_concat(others, 1, count);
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

function aat_re_skips(flags) {
  if (flags ~ /x/ && aat_re_take("[ \t-\r]+")) return 1;
  if (!(flags ~ /x/ && aat_re_take("#")) && !aat_re_take("[(][?]#")) return 0;
  while (aat_re_at <= aat_re_end && aat_re_source[aat_re_at++] != (aat_re_taken == "#" ? "\n" : ")")) continue;
  return 1;
}

function aat_re_atom(flags, depth,    char) {
  aat_re_least = aat_re_most = 0;
  if (aat_re_take("[(]")) return aat_re_parenthesis(flags, depth);
  if (aat_re_take("[$^]")) return " a:" (flags ~ /m/ ? aat_re_taken : aat_re_taken == "^" ? "A" : "E");
  if (flags ~ /a/ && aat_re_take("\\\\[bB]")) return aat_re_taken ~ /b/ ? " a:y" : " a:Y";
  if (aat_re_take("\\\\[AZbB]")) return " a:" substr(aat_re_taken, 2);
  if (aat_re_take_repeat()) aat_re_refuse("a repeat of nothing");
  aat_re_least = aat_re_most = 1;
  if (aat_re_take("[.]")) return flags ~ /s/ ? " s:^" : " s:^,10-10";
  char = aat_re_take("[[]") ? aat_re_set() : aat_re_member(0);
  if (char ~ /^[1-9][0-9]*$/ && flags !~ /i/) return " c:" char;
  return " s:" (char ~ /^[0-9]+$/ ? char "-" char : char) (flags ~ /i/ ? ",i" : "") (flags ~ /a/ ? ",a" : "");
}

# The code of a character, or the letter of a class.
function aat_re_member(in_set,    char) {
  if (aat_code(char = aat_re_source[aat_re_at++] "") < 0) aat_re_refuse("bytes that are not UTF-8");
  if (char != "\\") return aat_code(char);
  if (aat_re_take("[dswDSW]")) return aat_re_taken;
  if (aat_re_take("[abtnvfr]")) return 6 + index("abtnvfr", aat_re_taken);
  if (aat_re_take(in_set ? "[0-7]([0-7][0-7]?)?" : "0([0-7][0-7]?)?|[1-3][0-7][0-7]")) return aat_parse_digits(aat_re_taken, 8);
  char = "[0-9A-Fa-f][0-9A-Fa-f]";
  if (aat_re_take("x" char "|u" char char "|U00(0[0-9A-Fa-f]|10)" char char)) return aat_parse_digits(substr(aat_re_taken, 2), 16);
  if (aat_re_at > aat_re_end || aat_re_take("[A-Za-z0-9]")) aat_re_refuse("a back-reference or an unknown escape");
  return aat_code(aat_re_source[aat_re_at++] "");
}

function aat_re_set(    set, first, low, high) {
  set = aat_re_take("\\^") ? "^" : "";
  for (first = aat_re_at; aat_re_at == first || !aat_re_take("[]]"); set = set "," (low ~ /^[0-9]/ ? low "-" high : low)) {
    if (aat_re_at > aat_re_end) aat_re_refuse("a [ that is never closed");
    high = low = aat_re_member(1);
    if (aat_re_at >= aat_re_end || aat_re_source[aat_re_at] != "-" || aat_re_source[aat_re_at + 1] == "]") continue;
    aat_re_at++;
    if (low (high = aat_re_member(1)) !~ /^[0-9]+$/ || high < low) aat_re_refuse("a range that is not valid");
  }
  return set;
}

function aat_re_parenthesis(flags, depth,    kind, name, number, steps) {
  if (depth >= 20) aat_re_refuse("more than 20 groups inside each other");
  if (aat_re_take("[?]P<[A-Za-z_][A-Za-z0-9_]*>")) {
    name = " " substr(aat_re_taken, 4, length(aat_re_taken) - 4) "=";
    if (index(aat_re_named, name)) aat_re_refuse("two groups of one name");
    aat_re_named = aat_re_named name (aat_re_count + 1);
  } else if (aat_re_take("[?](<?[=!]|[aimsx]*(-[imsx]+)?:)")) kind = aat_re_taken;
  else if (aat_re_take("[?]")) aat_re_refuse("a kind of group that aat does not have");
  if (kind == "") number = ++aat_re_count;
  if (kind ~ /:/) flags = flags substr(kind, 1, index(kind "-", "-"));
  if (kind ~ /-/) gsub("[" substr(kind, index(kind, "-") + 1) "]", "", flags);
  steps = aat_re_choice(flags, depth + 1);
  if (!aat_re_take("[)]")) aat_re_refuse("a ( that is never closed");
  # An anchor may be repeated only inside a group, which this step that does nothing stands for.
  if (kind !~ /[=!]/) return number ? " m:" (2 * number) steps " m:" (2 * number + 1) : steps ~ /^ a:.$/ ? " j:1" steps : steps;
  if (kind ~ /</ && aat_re_least != aat_re_most) aat_re_refuse("a look-behind whose width varies");
  steps = " l:" (kind ~ /!/) ":" (kind ~ /</ ? aat_re_least : 0) ":" (aat_step_count(steps) + 1) steps " x";
  aat_re_least = aat_re_most = 0;
  return steps;
}

function aat_re_repeated(steps, flags,    bounds, least, most, is_lazy, size, needed, rounds, i) {
  while (aat_re_skips(flags)) continue;
  if (!aat_re_take_repeat()) return steps;
  if (steps ~ /^ a:.$/) aat_re_refuse("a repeat of nothing");
  if (aat_re_taken !~ /^[{]/) aat_re_taken = aat_re_taken == "*" ? "{,}" : aat_re_taken == "+" ? "{1,}" : "{,1}";
  size = split(substr(aat_re_taken, 2, length(aat_re_taken) - 2), bounds, ",");
  least = aat_decimal(bounds[1]);
  most = bounds[size] == "" ? -1 : aat_decimal(bounds[size]);
  is_lazy = aat_re_take("[?]");
  if (aat_re_take("[+]") || (most >= 0 && most < least)) aat_re_refuse("a repeat that is possessive or not valid");
  size = aat_step_count(steps);
  if ((size ? size : 1) * (most < 0 ? least + 1 : most) > 5000) aat_re_refuse("repeats that come to more than 5000 steps");
  needed = aat_repeat(steps, least);
  split("", rounds);
  size += aat_re_least ? 1 : 3;
  if (most < 0) rounds[++i] = aat_re_round(steps, size, size + 1, is_lazy) " j:" (-size);
  while (i < most - least) {
    i++;
    rounds[i] = aat_re_round(steps, size, (most - least - i + 1) * size, is_lazy);
  }
  aat_re_least *= least;
  aat_re_most = most < 0 && aat_re_most ? 1e9 : aat_re_most * (most < 0 ? 0 : most);
  return needed aat_concat(rounds, 1, i + 0);
}

function aat_re_take_repeat() {
  return aat_re_take("[*+?]|[{]([0-9]+(,[0-9]*)?|,[0-9]*)[}]");
}

# A round of `size` steps that may be left out, with all those after it, by going `skip` steps on. One that takes nothing is the last.
function aat_re_round(steps, size, skip, is_lazy) {
  return (is_lazy ? " f:" skip ":1" : " f:1:" skip) (aat_re_least ? steps : " r" steps " e:" (skip - size + 1));
}
