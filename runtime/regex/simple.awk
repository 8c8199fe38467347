# The short cut for a literal pattern that an awk regex, `simple`, matches alike (src/compiler/library/regex/simple.ts).
# After its steps, such a regex has these lines:
#
#   "letters" if the short cut also holds for letters beyond ASCII, or else "ascii"
#   if groups are wanted, the numbers of the two cuts around each, counted from 0 at the start of a match
#   for each cut, where it is: +N after the one before, -N before the end, or after what an awk regex matches
#
# The cuts and the groups of a regex are filed under HEAD + N, the numbers of its first steps (match.awk).
#
#   aat_plain_letters          an awk regex for text beyond ASCII that may take the short cut, if this awk can tell
#   aat_re_cuts[HEAD]          how many cuts it has
#   aat_cut_ahead[HEAD + N]    how far cut N is after the one before, or
#   aat_cut_behind[HEAD + N]   how far it is before the end, or
#   aat_cut_regex[HEAD + N]    what lies between the one before and it
#   aat_group_start[HEAD + N]  the cut at which group N starts
#   aat_group_end[HEAD + N]    the cut at which it ends
#   aat_cut_at[N]              the position of cut N in the match at hand

# Long text is left to the matcher, since some awks take quadratic time.
function aat_may_cut_short(text, regex) {
  if (length(text) > 1024) return 0;
  if (text ~ /^[\t -~]*$/) return 1;
  return aat_plain_letters != "" && index(regex, "\nletters") && text ~ aat_plain_letters;
}

# One line of ASCII and of Latin, Cyrillic and Chinese letters, less those whose other case is an ASCII letter.
function aat_init_plain_letters(    tail) {
  if (aat_wide || "\303\251" !~ /^..$/) return;
  tail = "[\200-\277]";
  aat_plain_letters = "^[\t -~]*((\303[\200-\226\230-\266\270-\277]|\304[\200-\257\262-\277]|\305[\200-\276]|" \
    "[\306-\311\320\321]" tail "|[\345-\351]" tail tail ")[\t -~]*)*$";
}

# As aat_find_matches. RSTART and RLENGTH are the template's, and stay.
function aat_find_simply(text, simple, limit,    start, size, count, found) {
  start = RSTART;
  size = RLENGTH;
  if (simple ~ /^[$^]/) limit = 1;
  while (match(text, simple)) {
    aat_gap[++count] = substr(text, 1, RSTART - 1);
    aat_group[count * aat_re_row] = found = substr(text, RSTART, RLENGTH);
    text = substr(text, RSTART + RLENGTH);
    if (aat_re_row > 1) aat_cut_groups(found, count * aat_re_row, aat_re_first);
    if (count == limit) break;
  }
  aat_gap[count + 1] = text;
  RSTART = start;
  RLENGTH = size;
  return count + 0;
}

# Cuts the text of a match into its groups, which go into aat_group after `row`.
function aat_cut_groups(found, row, first,    at, i) {
  if (!(first in aat_re_cuts)) return;
  aat_cut_at[0] = at = 1;
  for (i = 1; i <= aat_re_cuts[first]; i++) {
    if ((first + i) in aat_cut_ahead) at += aat_cut_ahead[first + i];
    else if ((first + i) in aat_cut_behind) at = length(found) + 1 - aat_cut_behind[first + i];
    else if (match(substr(found, at), aat_cut_regex[first + i])) at += RLENGTH;
    aat_cut_at[i] = at;
  }
  for (i = 1; i < aat_re_row; i++) {
    at = aat_cut_at[aat_group_start[first + i]];
    aat_group[row + i] = substr(found, at, aat_cut_at[aat_group_end[first + i]] - at);
  }
}

function aat_load_cuts(lines, count, first,    ends, line, i) {
  aat_re_cuts[first] = count - 3;
  for (i = split(lines[3], ends, " ") / 2; i > 0; i--) {
    aat_group_start[first + i] = ends[2 * i - 1] + 0;
    aat_group_end[first + i] = ends[2 * i] + 0;
  }
  for (i = 1; i <= aat_re_cuts[first]; i++) {
    line = lines[3 + i] "";
    if (line ~ /^[+]/) aat_cut_ahead[first + i] = substr(line, 2) + 0;
    else if (line ~ /^-/) aat_cut_behind[first + i] = substr(line, 2) + 0;
    else aat_cut_regex[first + i] = line;
  }
}
