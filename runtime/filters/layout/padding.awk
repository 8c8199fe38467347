# Filters that pad, indent and frame text.
#
# This file owns no globals.

function aat_blanks(count) {
  if (count <= 0) return "";
  return count <= aat_most_few_blanks() ? aat_few_blanks(int(count)) : aat_repeat(" ", count);
}

function aat_few_blanks(count) { # inline
  return substr("                                                                ", 1, count);
}

function aat_most_few_blanks() { # inline
  return 64;
}

function aat_ljust(text, width) {
  return text aat_blanks(width - aat_char_count(text));
}

function aat_rjust(text, width) {
  return aat_blanks(width - aat_char_count(text)) text;
}

# As in Python, an odd blank goes to the left only if the width is odd.
function aat_center(text, width,    spare, left) {
  spare = width - (aat_is_ascii(text) ? length(text) : aat_char_count(text));
  if (spare <= 0) return text;
  left = int(spare / 2) + (width % 2 && spare % 2);
  if (spare <= aat_most_few_blanks()) return aat_few_blanks(left) text aat_few_blanks(int(spare - left));
  return aat_blanks(left) text aat_blanks(spare - left);
}

# `first` and `blank` tell whether the first line, and blank lines, are indented too.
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
  inner = width - 2;
  if (aat_char_count(edge) != 1 || inner < 1) aat_fail(site " needs a width of 3 or more, and one character");
  split("", lines);
  count = aat_split(aat_wordwrap(text, inner, 1, "\n", 1), "\n", lines);
  for (i = 1; i <= count; i++) lines[i] = edge aat_center(lines[i], inner) edge;
  rule = aat_repeat(edge, width);
  return rule "\n" aat_concat(lines, 1, count, "\n") "\n" rule;
}

# Ansible's comment. A null argument takes the style's own. `bare` is the decoration of a line that has no text.
function aat_comment(text, style, decoration, prefix, postfix, prefix_count, postfix_count, opener, closer, eol, site,
    bare) {
  decoration = aat_text_or(decoration, aat_comment_decoration(style, site));
  if (eol == "") aat_fail(site " needs a newline that is not empty");
  bare = decoration;
  sub(/[ \011-\015]+$/, "", bare);
  text = decoration (index(text, eol) ? aat_swap(text, eol, eol decoration) : text);
  if (index(text, decoration eol)) text = aat_swap(text, decoration eol, bare eol);
  prefix = aat_text_or(prefix, bare);
  if (prefix != "") text = aat_repeat(prefix == eol ? prefix : prefix eol, prefix_count) text;
  text = text aat_repeat(eol aat_text_or(postfix, bare), postfix_count);
  if (style == "cblock" || style == "xml") {
    if (aat_is_null(opener)) opener = style == "xml" ? "<!--" : "/*";
    if (aat_is_null(closer)) closer = style == "xml" ? "-->" : " */";
  }
  opener = aat_text_or(opener, "");
  closer = aat_text_or(closer, "");
  return (opener == "" ? "" : opener eol) text (closer == "" ? "" : eol closer);
}

function aat_comment_decoration(style, site) {
  if (style == "plain") return "# ";
  if (style == "erlang") return "% ";
  if (style == "c") return "// ";
  if (style == "cblock") return " * ";
  if (style == "xml") return " - ";
  aat_fail(site " takes the style plain, erlang, c, cblock or xml");
}
