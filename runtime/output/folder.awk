# A folder's program: it runs one template after another, each into a staged file of its own (staging.awk).
#
#   aat_own_file                  the path of the template that is running
#   aat_is_output[PATH]           the files that templates have as their own, and do not reach by @out
#   aat_is_program[PATH]          those whose source is executable
#   aat_was_compared[PATH]        those that are known to differ from what is there
#   aat_operand[1..aat_operands]  what is left of ARGV, for each load of the data
#   aat_usual[NAME]               awk's variables, as each template finds them
#   aat_has_quit                  whether the template has run `exit`

function aat_open_folder(    i) {
  aat_take_file_options();
  if (aat_output_folder == "") aat_fail("name the folder to write: awk -f THIS_FILE -- -o FOLDER", 2);
  aat_operands = ARGC - 1;
  for (i = 1; i < ARGC; i++) aat_operand[i] = ARGV[i];
  aat_usual["FS"] = FS;
  aat_usual["RS"] = RS;
  aat_usual["OFS"] = OFS;
  aat_usual["ORS"] = ORS;
  aat_usual["OFMT"] = OFMT;
  aat_usual["CONVFMT"] = CONVFMT;
  aat_usual["SUBSEP"] = SUBSEP;
}

function aat_restore_operands() {
  for (ARGC = 1; ARGC <= aat_operands; ARGC++) ARGV[ARGC] = aat_operand[ARGC];
}

# Starts the file that `source` makes. No value, safe or not, leads out of the folder.
function aat_begin_output(name, source, is_computed, is_program,    path) {
  if (name ~ /^\/|(^|\/)[.][.](\/|$)/) aat_fail(source ": " aat_shown("'" name "'") " would lead out of the folder");
  path = aat_file_path(name, is_computed, source ":");
  if (path in aat_sink_of) aat_refuse_twin(path, path, source ":");
  aat_is_output[path] = 1;
  if (is_program) aat_is_program[path] = 1;
  aat_stage(path, 0, source ":");
  aat_own_file = path;
}

# Leaves nothing of a template for the next one to find.
function aat_end_output() {
  aat_drop_captures(); # if aat_capture
  aat_out(); # if aat_out_file or aat_out_variable
  if (aat_own_file in aat_destination) close(aat_own_command()); # if aat_own_stream
  aat_own_file = "";
  FS = aat_usual["FS"];
  RS = aat_usual["RS"];
  OFS = aat_usual["OFS"];
  ORS = aat_usual["ORS"];
  OFMT = aat_usual["OFMT"];
  CONVFMT = aat_usual["CONVFMT"];
  SUBSEP = aat_usual["SUBSEP"];
  aat_own_names = ""; # if aat_own_names
  aat_indent = ""; # if aat_indent_more
  aat_loops = 0; # if aat_loops
  split("", aat_variable); # if aat_out_variable
  split("", aat_pending_count); # if aat_out_variable
  split("", aat_rendered); # if aat_begin_variable
}

# The command that `print` in a template's code writes to. Awk cannot count what that prints.
function aat_own_stream() {
  if (aat_held_back || aat_spilled < aat_files) aat_spill();
  return aat_own_command();
}

function aat_own_command(    destination) {
  destination = aat_destination[aat_own_file];
  if (destination in aat_pipe_to) return aat_pipe_to[destination];
  return "cat >>" aat_word(destination == "" ? "/dev/null" : destination);
}

# `exit` ends only its template, unless it reports a failure.
function aat_quit(status) {
  if (status + 0) exit status;
  aat_has_quit = 1;
}

function aat_quit_from_function(status) {
  if (!(status + 0))
    aat_fail(aat_site_of[aat_own_file] " exit in a macro or function would end the whole folder; " \
      "set a variable, and test it after the call");
  return status;
}

# A value in a file's path.
function aat_path_part(value, opens_name, site) {
  if (!aat_defined(value)) aat_need(value, site);
  if (!aat_defined(value)) aat_fail(site " is undefined, and a file's path needs it");
  return aat_file_part(value, opens_name, site);
}

# The site of a template's own file ends in a colon.
function aat_refuse_twin(path, first, site,    other) {
  other = substr(aat_site_of[first], 1, length(aat_site_of[first]) - (first in aat_is_output));
  aat_fail(site " " aat_label_of[path] " is also written by " other);
}

# Finds the batch's finished files that hold their text already, without starting a command for each.
function aat_drop_unchanged(    texts, path, first, last, i) {
  for (first = 1; first <= aat_held_back; first = last + 1) {
    path = aat_held_path[first];
    last = aat_end_of_run(first);
    texts[path] = texts[path] aat_concat(aat_held_text, first, last);
  }
  for (i = aat_spilled + 1; i <= aat_files; i++) {
    path = aat_file_list[i];
    if (!(path in aat_is_output) || path == aat_own_file || aat_kind_of[path] !~ /^(old|locked)$/) continue;
    aat_was_compared[path] = 1;
    if (aat_file_holds(path, texts[path], "\n") && aat_file_holds(path, texts[path], "\001"))
      aat_kind_of[path] = "same";
  }
}

# Awk cannot see whether a file ends in the separator, so it takes two of them to be sure.
function aat_file_holds(path, text, separator,    parts, count, saved, status, part, i) {
  split("", parts);
  count = aat_split(text, separator, parts);
  if (parts[count] == "") count--;
  saved = RS;
  RS = separator;
  while ((status = (getline part < path)) > 0 && ++i <= count && part "" == parts[i] "") continue;
  RS = saved;
  close(path);
  return status == 0 && i == count;
}
