# Python's regexes. A pattern is compiled, by src/compiler/library/regex/ or by compile.awk, to "GROUPS/NAMES/STEPS":
#
#   c:CODE   that character               s:SET    a character of the set (sets.awk)
#   f:A:B    try A steps on, then B       j:A      go A steps on
#   r        start a round of a repeat    e:A      go A steps on if that round took nothing
#   m:SLOT   note the position            a:KIND   an anchor
#   x        a match                      l:NOT:BACK:SIZE   look around, with the next SIZE steps
#
# The matcher backtracks, but never tries one fork twice at one position, so its time is linear in the text.
#
# The steps of all regexes lie in a row. Before those of each comes a head, whose first operand is its count of groups,
# with the whole match, and whose second is their names.
#
#   aat_re_loaded[REGEX]       the STEP that is its head
#   aat_re_steps               how many steps there are
#   aat_re_op[STEP]            its letter
#   aat_re_a[STEP], aat_re_b[STEP], aat_re_c[STEP]   its operands
#   aat_re_marks_before[STEP]  how many steps m come before it
#
# While a search is under way:
#
#   aat_re_char[N]             the characters of the text
#   aat_re_size                how many there are
#   aat_re_is_full             whether a match must reach the end
#   aat_re_not_at              a position at which a match may not end, or 0
#   aat_re_slot[SLOT]          where group G starts, in slot 2 * G, and where it ends, in the next
#   aat_re_tried[STEP:AT]      "failed" or "matched", for a fork that was tried at that position
#
# What a search leaves:
#
#   aat_re_first               the head of its regex
#   aat_re_row                 its count of groups, with the whole match
#   aat_gap[N]                 the text before match N, or after the last
#   aat_group[N * ROW + G]     group G of match N
#   aat_re_absent              " G " for each group that took no part in the first match

# Finds at most `limit` matches, or all with 0, and gives their count. `how` is "search", "match" or "fullmatch".
function aat_find_matches(text, regex, simple, how, limit) {
  if (!(regex in aat_re_loaded)) aat_load_regex(regex);
  aat_re_first = aat_re_loaded[regex];
  aat_re_row = aat_re_a[aat_re_first];
  aat_re_absent = "";
  if (simple != "" && aat_may_cut_short(text, regex)) return aat_find_simply(text, simple, limit);
  return aat_find_by_steps(text, how, limit);
}

function aat_find_by_steps(text, how, limit,    count, done, from, end, g) {
  split("", aat_re_char);
  split("", aat_re_tried);
  aat_re_size = aat_chars(text, aat_re_char);
  aat_re_is_full = how == "fullmatch";
  aat_re_not_at = 0;
  from = done = 1;
  while (from <= aat_re_size + 1 && (how == "search" || from == 1)) {
    end = aat_run_regex(aat_re_first + 1, from, 0);
    if (!end) {
      from++;
      continue;
    }
    aat_gap[++count] = aat_concat(aat_re_char, done, from - 1);
    aat_group[count * aat_re_row] = aat_concat(aat_re_char, from, end - 1);
    for (g = 1; g < aat_re_row; g++) {
      aat_group[count * aat_re_row + g] = aat_concat(aat_re_char, aat_re_slot[2 * g] + 0, aat_re_slot[2 * g + 1] - 1);
      if (count == 1 && !aat_re_slot[2 * g + 1]) aat_re_absent = aat_re_absent " " g " ";
      aat_re_slot[2 * g] = aat_re_slot[2 * g + 1] = 0;
    }
    # After an empty match, the next must get further.
    aat_re_not_at = end == from ? end : 0;
    from = done = end;
    if (count == limit) break;
  }
  aat_gap[count + 1] = aat_concat(aat_re_char, done, aat_re_size);
  return count + 0;
}

function aat_load_regex(regex,    lines, size, sections, steps, fields, count, step, i) {
  if (aat_re_steps > 20000) aat_forget_regexes(); # if aat_compile_regex
  size = split(regex, lines, "\n");
  split(lines[1], sections, "/");
  aat_re_loaded[regex] = step = ++aat_re_steps;
  aat_re_a[step] = sections[1] + 1;
  aat_re_b[step] = sections[2] "";
  if (size > 2) aat_load_cuts(lines, size, step);
  count = split(sections[3], steps, " ");
  for (i = 1; i <= count; i++) {
    split(steps[i] ":0:0:0", fields, ":");
    step = ++aat_re_steps;
    aat_re_op[step] = fields[1] "";
    if (fields[1] == "c") aat_re_a[step] = aat_utf8(fields[2] + 0);
    else aat_re_a[step] = fields[1] ~ /[sa]/ ? fields[2] "" : fields[2] + 0;
    aat_re_b[step] = fields[3] + 0;
    aat_re_c[step] = fields[4] + 0;
    aat_re_marks_before[step + 1] = aat_re_marks_before[step] + (fields[1] == "m");
  }
}

# Patterns that come from records would fill the memory.
function aat_forget_regexes() {
  split("", aat_re_loaded);
  split("", aat_re_cuts);
  split("", aat_cut_ahead);
  split("", aat_cut_behind);
  split("", aat_re_in);
  aat_re_steps = 0;
}

# Gives the position after a match from `at`, or 0. For looking around, `look` is 1, or 2 if there are groups in it.
# `idle` counts the rounds that are open and have taken nothing yet. To come back to, there is a stack of forks,
# whose step is 0 once their second way is taken, and of slots to put back, whose step is the slot negated.
# It is one function because a call costs more than most steps do.
function aat_run_regex(step, at, look,    idle, steps, ats, idles, keys, top, op, key, holds, has_groups, i) {
  while (1) {
    holds = 1;
    op = aat_re_op[step];
    if (op == "c") {
      holds = at <= aat_re_size && aat_re_char[at++] "" == aat_re_a[step];
      idle = 0;
    } else if (op == "s") {
      key = aat_re_a[step] ":" aat_re_char[at];
      if (at > aat_re_size) holds = 0;
      else holds = key in aat_re_in ? aat_re_in[key] : aat_set_has(aat_re_a[step], aat_re_char[at] "");
      at++;
      idle = 0;
    } else if (op == "f") {
      key = step ":" at (idle ? ":" idle : "");
      if (key in aat_re_tried) {
        if (aat_re_tried[key] == "matched") break;
        holds = 0;
      } else {
        aat_re_tried[key] = "failed";
        keys[++top] = key;
        steps[top] = step + aat_re_b[step];
        ats[top] = at;
        idles[top] = idle;
        step += aat_re_a[step] - 1;
      }
    } else if (op == "j") step += aat_re_a[step] - 1;
    else if (op == "m") {
      steps[++top] = -aat_re_a[step];
      ats[top] = aat_re_slot[aat_re_a[step]] + 0;
      aat_re_slot[aat_re_a[step]] = at;
    } else if (op == "r") idle++;
    else if (op == "e") {
      if (idle) {
        idle--;
        step += aat_re_a[step] - 1;
      }
    } else if (op == "a") holds = aat_anchor_holds(aat_re_a[step], at);
    else if (op == "l") {
      has_groups = aat_re_marks_before[step + aat_re_c[step]] > aat_re_marks_before[step] + 0;
      for (i = 2; has_groups && i < 2 * aat_re_row; i++) {
        steps[++top] = -i;
        ats[top] = aat_re_slot[i] + 0;
      }
      holds = at > aat_re_b[step] && aat_run_regex(step + 1, at - aat_re_b[step], 1 + has_groups);
      if (aat_re_a[step]) holds = !holds;
      step += aat_re_c[step];
    } else if (look || (at != aat_re_not_at && (!aat_re_is_full || at > aat_re_size))) break;
    else holds = 0;
    step++;
    # Back to the last fork that has a way left.
    while (!holds) {
      if (!top) return 0;
      step = steps[top];
      if (step > 0) {
        at = ats[top];
        idle = idles[top];
        steps[top] = 0;
        break;
      }
      if (step) aat_re_slot[-step] = ats[top];
      top--;
    }
  }
  # The forks on the way here did not fail. Where the groups and the end do not matter, they need no second try either.
  for (; top; top--) {
    if (steps[top] < 0) continue;
    if (look == 1) aat_re_tried[keys[top]] = "matched";
    else delete aat_re_tried[keys[top]];
  }
  return at;
}

# A, Z, ^ and $ for lines, E for the end or a last line end, and b, B, and y, Y for their ASCII forms.
function aat_anchor_holds(kind, at,    word, before, after) {
  if (kind == "A") return at == 1;
  if (kind == "^") return at == 1 || aat_re_char[at - 1] == "\n";
  if (kind == "Z") return at > aat_re_size;
  if (kind == "$") return at > aat_re_size || aat_re_char[at] == "\n";
  if (kind == "E") return at > aat_re_size || (at == aat_re_size && aat_re_char[at] == "\n");
  word = kind ~ /[bB]/ ? "w" : "a,w";
  before = at > 1 && aat_set_has(word, aat_re_char[at - 1] "");
  after = at <= aat_re_size && aat_set_has(word, aat_re_char[at] "");
  return aat_re_size && (before != after) == (kind ~ /[by]/);
}
