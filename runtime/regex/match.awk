# Python's regexes. A pattern is compiled, by src/compiler/regex/ or by compile.awk, to "GROUPS/NAMES/STEPS":
#
#   c:CODE   that character               s:SET    a character of the set
#   f:A:B    try A steps on, then B       j:A      go A steps on
#   m:SLOT   note the position            e:SLOT:A go A steps on if the position is still that
#   a:KIND   an anchor                    l:NOT:BACK:SIZE   look around, with the next SIZE steps
#   x        a match
#
# The matcher backtracks, but never takes one fork twice at one position, so no text makes it exponential.

# Finds at most `limit` matches, or all with 0. aat_gap[i] is the text before each and after the last, and aat_group[i, g] a group
# that took part. `how` is "search", "match" or "fullmatch". `simple` is an awk regex that finds the same in short ASCII text.
function aat_find_matches(text, regex, simple, how, limit,    pieces, count, done, from, start, end, g) {
  split("", aat_group);
  if (regex != aat_regex) aat_load_regex(regex);
  if (simple != "" && text ~ /^[\t -~]*$/ && length(text) <= 1024) {
    count = limit == 1 ? sub(simple, "\001&\001", text) : gsub(simple, "\001&\001", text);
    split(text, pieces, /\001/);
    for (g = 1; g <= count; g++) {
      aat_gap[g] = pieces[2 * g - 1] "";
      aat_group[g, 0] = pieces[2 * g] "";
    }
    aat_gap[g] = pieces[2 * g - 1] "";
    return count;
  }
  split("", aat_re_char);
  split("", aat_re_tried);
  aat_re_size = aat_chars(text, aat_re_char);
  aat_re_is_full = how == "fullmatch";
  aat_re_not_at = 0;
  for (from = done = 1; from <= aat_re_size + 1 && (how == "search" || from == 1); ) {
    if (!(end = aat_run_regex(1, start = from, 0))) {
      from++;
      continue;
    }
    aat_gap[++count] = aat_concat(aat_re_char, done, start - 1);
    aat_group[count, 0] = aat_concat(aat_re_char, start, end - 1);
    for (g = 1; g <= aat_re_groups; g++) if (aat_re_slot[2 * g + 1]) aat_group[count, g] = aat_concat(aat_re_char, aat_re_slot[2 * g], aat_re_slot[2 * g + 1] - 1);
    split("", aat_re_slot);
    from = done = end;
    if (count == limit) break;
    # The forks on the way to this match did not fail, and the next may pass them again. After an empty match, it must get further.
    aat_re_epoch[end]++;
    aat_re_not_at = end == start ? end : 0;
  }
  aat_gap[count + 1] = aat_concat(aat_re_char, done, aat_re_size);
  split("", aat_re_epoch);
  return count + 0;
}

function aat_load_regex(regex,    sections, steps, fields, count, i) {
  split(aat_regex = regex, sections, "/");
  aat_re_groups = sections[1] + 0;
  aat_re_names = sections[2];
  aat_re_loops = 0;
  for (i = split(sections[3], steps, " "); i > 0; i--) {
    split(steps[i] ":0:0:0", fields, ":");
    aat_re_op[i] = fields[1];
    aat_re_a[i] = fields[1] ~ /[sa]/ ? fields[2] "" : fields[2] + 0;
    aat_re_b[i] = fields[3] + 0;
    aat_re_c[i] = fields[4] + 0;
    if (fields[1] == "e" && -fields[2] > aat_re_loops) aat_re_loops = -fields[2];
  }
}

# Gives the position after a match from `at`, or 0. `look` tells the runs for looking around apart, and is 0 for the main one.
function aat_run_regex(step, at, look,    steps, ats, top, op, key, holds, i) {
  while (1) {
    holds = 1;
    if ((op = aat_re_op[step]) == "c") holds = at <= aat_re_size && aat_code(aat_re_char[at++] "") == aat_re_a[step];
    else if (op == "s") holds = at <= aat_re_size && ((key = aat_re_a[step] ":" aat_re_char[at++]) in aat_re_in ? aat_re_in[key] : aat_set_has(aat_re_a[step], aat_re_char[at - 1] ""));
    else if (op == "f") {
      key = look ":" step ":" at (at in aat_re_epoch ? "." aat_re_epoch[at] : "");
      for (i = 1; i <= aat_re_loops; i++) key = key (aat_re_slot[-i] == at ? "+" : "-");
      if ((holds = !(key in aat_re_tried))) {
        aat_re_tried[key] = 1;
        steps[++top] = step + aat_re_b[step];
        ats[top] = at;
        step += aat_re_a[step] - 1;
      }
    } else if (op == "m") {
      # A step of "" on the stack puts a slot back.
      steps[++top] = "m" aat_re_a[step];
      ats[top] = aat_re_slot[aat_re_a[step]] + 0;
      aat_re_slot[aat_re_a[step]] = at;
    } else if (op == "j") step += aat_re_a[step] - 1;
    else if (op == "e") step += aat_re_slot[aat_re_a[step]] == at ? aat_re_b[step] - 1 : 0;
    else if (op == "a") holds = aat_anchor_holds(aat_re_a[step], at);
    else if (op == "l") {
      for (i = 2; i <= 2 * aat_re_groups + 1; i++) {
        steps[++top] = "m" i;
        ats[top] = aat_re_slot[i] + 0;
      }
      holds = (at > aat_re_b[step] && aat_run_regex(step + 1, at - aat_re_b[step], ++aat_re_looks) > 0) != aat_re_a[step];
      step += aat_re_c[step];
    } else if (look || (at != aat_re_not_at && (!aat_re_is_full || at > aat_re_size))) return at;
    else holds = 0;
    step++;
    while (!holds) {
      if (!top) return 0;
      step = steps[top];
      if ((holds = step !~ /^m/)) at = ats[top];
      else aat_re_slot[substr(step, 2) + 0] = ats[top];
      top--;
    }
  }
}

# A, Z, ^ and $ for lines, E for the end or a last line end, and b, B, and y, Y for their ASCII forms.
function aat_anchor_holds(kind, at,    word) {
  if (kind == "A" || kind == "^") return at == 1 || (kind == "^" && aat_re_char[at - 1] == "\n");
  if (kind ~ /[ZE$]/) return at > aat_re_size || (kind != "Z" && aat_re_char[at] == "\n" && (kind == "$" || at == aat_re_size));
  word = kind ~ /[bB]/ ? "w" : "a,w";
  return aat_re_size && ((at > 1 && aat_set_has(word, aat_re_char[at - 1] "")) != (at <= aat_re_size && aat_set_has(word, aat_re_char[at] ""))) == (kind ~ /[by]/);
}

# A set has commas between its parts: ranges of codes such as 48-57, and the letters d, s, w, D, S and W.
# The parts ^, i and a negate it, ignore case, and keep those letters to ASCII.
function aat_set_has(set, char,    is_in) {
  if ((set ":" char) in aat_re_in) return aat_re_in[set ":" char];
  is_in = aat_set_lists(set, char);
  if (set ~ /i/ && (set !~ /a/ || aat_is_ascii(char))) is_in = is_in || aat_set_lists(set, aat_form(char, "lower")) || aat_set_lists(set, aat_form(char, "upper"));
  return aat_re_in[set ":" char] = is_in != (set ~ /\^/);
}

function aat_set_lists(set, char,    parts, count, code, ends, is_in) {
  if (aat_char_count(char) > 1) return 0;
  code = aat_code(char);
  for (count = split(set, parts, ","); count > 0; count--)
    if (split(parts[count], ends, "-") == 2) {
      if (code >= ends[1] + 0 && code <= ends[2] + 0) return 1;
    } else if (parts[count] ~ /[dswDSW]/) {
      is_in = parts[count] ~ /[dD]/ ? aat_class(char) == "D" : parts[count] ~ /[wW]/ ? aat_is_word_char(char) : aat_is_space(char) && (set !~ /a/ || code < 28 || code > 31);
      if ((is_in && (set !~ /a/ || code < 128)) == (parts[count] ~ /[dsw]/)) return 1;
    }
  return 0;
}
