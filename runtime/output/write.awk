# Where text goes when that is only known at run time, and the captures and indentation on its way.
#
#   aat_sink            "" for the template's own output, or "capture", "file", "staged" (staging.awk) or "variable"
#   aat_target          the name of that file or variable
#   aat_buffer[]        the text of all open captures, in aat_buffered parts
#   aat_captures        how many captures are open
#   aat_capture_mark[]  the part before each one's first
#   aat_indent          the blanks that go before each line
#   aat_indented_sink   the sink and target that they apply to
#   aat_mid_line        whether this line has had them
#
# For each open capture, aat_outer_sink[], aat_outer_target[], aat_outer_indent[], aat_outer_indented_sink[] and
# aat_outer_mid_line[] hold what it set aside.

function aat_write(text) {
  if (aat_sink_is_indented()) text = aat_indent_lines(text); # if aat_indent_more
  if (aat_sink == "capture") aat_buffer[++aat_buffered] = text;
  else if (aat_sink == "staged") aat_hold_back(aat_target, text); # if stages
  else if (aat_sink == "file") aat_write_counted(text); # if reads_back
  else if (aat_sink == "file") printf "%s", text >> aat_target; # if aat_out_file
  else if (aat_sink == "variable") aat_pending[aat_next_pending_part()] = text; # if aat_out_variable
  else aat_hold_back(aat_own_file, text); # if folder
  else printf "%s", text; # unless folder
}

function aat_sink_is_indented() { # inline
  return aat_indent != "" && aat_indented_sink == aat_sink aat_target;
}

# Counts one more part of the text that waits for the variable (out.awk), and gives its subscript.
function aat_next_pending_part() { # inline
  return aat_target ":" (++aat_pending_count[aat_target]);
}

function aat_capture() {
  aat_capture_mark[++aat_captures] = aat_buffered;
  aat_outer_sink[aat_captures] = aat_sink;
  aat_sink = "capture";
  delete aat_holding_state[aat_captures]; # if aat_expect_value
  aat_outer_target[aat_captures] = aat_target; # if aat_out_file or aat_out_variable
  aat_target = ""; # if aat_out_file or aat_out_variable
  aat_set_indent_aside(); # if aat_indent_more
}

# Ends a capture, and gives its text less one last line end.
function aat_captured() {
  return aat_chomp(aat_release());
}

# Ends a capture, and gives its text.
function aat_release(    text) {
  text = aat_concat(aat_buffer, aat_capture_mark[aat_captures] + 1, aat_buffered);
  aat_leave_file(); # if aat_out_file
  aat_take_indent_back(); # if aat_indent_more
  delete aat_holding_state[aat_captures]; # if aat_release_value
  aat_target = aat_outer_target[aat_captures]; # if aat_out_file or aat_out_variable
  aat_sink = aat_outer_sink[aat_captures];
  aat_buffered = aat_capture_mark[aat_captures--];
  return text;
}

function aat_chomp(text) {
  sub(/\r?\n$/, "", text);
  return text "";
}

# After an `exit` from inside a macro, END prints where the template did.
function aat_drop_captures() {
  while (aat_captures > 0) aat_release();
}

function aat_set_indent_aside() {
  aat_outer_indent[aat_captures] = aat_indent;
  aat_outer_indented_sink[aat_captures] = aat_indented_sink;
  aat_outer_mid_line[aat_captures] = aat_mid_line;
  aat_indent = "";
}

function aat_take_indent_back() {
  aat_indent = aat_outer_indent[aat_captures];
  aat_indented_sink = aat_outer_indented_sink[aat_captures];
  aat_mid_line = aat_outer_mid_line[aat_captures];
}

function aat_indent_more(blanks) {
  if (aat_indent == "") {
    aat_indented_sink = aat_sink aat_target;
    aat_mid_line = 0;
  }
  aat_indent = aat_indent blanks;
}

function aat_indent_less(blanks) {
  aat_indent = substr(aat_indent, 1, length(aat_indent) - length(blanks));
}

function aat_indent_lines(text,    lines, count, i) {
  split("", lines);
  count = aat_split(text, "\n", lines);
  for (i = 1; i <= count; i++) {
    if (i > 1) aat_mid_line = 0;
    if (!aat_mid_line && lines[i] != "" && lines[i] != "\r") {
      lines[i] = aat_indent lines[i];
      aat_mid_line = 1;
    }
  }
  return aat_concat(lines, 1, count, "\n");
}
