# Filters that pad, indent and frame text.

function aat_blanks(count) {
  return count <= 0 ? "" : count <= 64 ? substr("                                                                ", 1,
    int(count)) : aat_repeat(" ", count);
}

function aat_ljust(text, width) {
  return text aat_blanks(width - aat_char_count(text));
}

function aat_rjust(text, width) {
  return aat_blanks(width - aat_char_count(text)) text;
}

# As in Python, an odd blank goes to the left only if the width is odd.
function aat_center(text, width,    spare, left) {
  if ((spare = width - aat_char_count(text)) <= 0) return text;
  left = int(spare / 2) + (spare % 2 && width % 2);
  return aat_blanks(left) text aat_blanks(spare - left);
}

function aat_indent_text(text, width, first, blank,    indent, lines, count, i) {
  if (!first && text ~ /^[ -~]*$/) return text;
  indent = aat_is_number(width) ? aat_blanks(aat_scalar(width)) : aat_text(width);
  split("", lines);
  count = aat_split(text, "\n", lines); # unless python
  count = aat_split_lines(text "\n", lines); # if python
  for (i = 1; i <= count; i++) if (i == 1 ? first : blank || lines[i] !~ /^\r?$/) lines[i] = indent lines[i];
  return aat_concat(lines, 1, count, "\n");
}

function aat_box(text, width, edge, site,    inner, lines, count, rule, i) {
  if (aat_char_count(edge) != 1 || (inner = width - 2) < 1) aat_fail(site " needs a width of 3 or more, and one character");
  split("", lines);
  count = aat_split(aat_wordwrap(text, inner, 1, "\n", 1), "\n", lines);
  for (i = 1; i <= count; i++) lines[i] = edge aat_center(lines[i], inner) edge;
  rule = aat_repeat(edge, width);
  return rule "\n" aat_concat(lines, 1, count, "\n") "\n" rule;
}

# A null argument takes the style's own.
function aat_comment(text, style, decoration, prefix, postfix, prefix_count, postfix_count, beginning, end, newline, site,    mark) {
  mark = style == "plain" ? "# " : style == "erlang" ? "% " : style == "c" ? "// " : style == "cblock" ? " * " : " - ";
  if (mark == " - " && style != "xml") aat_fail(site " takes the style plain, erlang, c, cblock or xml");
  if (newline == "") aat_fail(site " needs a newline that is not empty");
  mark = decoration = aat_text_or(decoration, mark);
  sub(/[ \011-\015]+$/, "", mark);
  if (index(text, newline)) text = aat_swap(text, newline, newline decoration);
  if (index(text = decoration text, decoration newline)) text = aat_swap(text, decoration newline, mark newline);
  if ((prefix = aat_text_or(prefix, mark)) != "") text = aat_repeat(prefix == newline ? prefix : prefix newline, prefix_count) text;
  text = text aat_repeat(newline aat_text_or(postfix, mark), postfix_count);
  beginning = aat_text_or(beginning, style == "cblock" ? "/*" : style == "xml" ? "<!--" : "");
  end = aat_text_or(end, style == "cblock" ? " */" : style == "xml" ? "-->" : "");
  return (beginning == "" ? "" : beginning newline) text (end == "" ? "" : newline end);
}
