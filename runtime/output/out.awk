# @out.
#
#   aat_variable[NAME]       the text of an @out variable, but for its last aat_pending_count[NAME] pieces
#   aat_pending[NAME:N]      those pieces
#   aat_seeded[NAME]         whether the variable had text before the template began
#   aat_path_of[SPELLING]    a file's path, without needless steps
#   aat_label_of[PATH]       how a message names it
#   aat_sink_of[PATH]        "file" or "staged" (write.awk)
#   aat_has_redirected       whether any file has been named
#   aat_is_folder[PATH]      the folders that were made for appending

function aat_out() {
  aat_leave_file(); # if aat_out_file
  aat_sink = aat_captures > 0 ? "capture" : "";
  aat_target = "";
}

function aat_out_variable(name) {
  aat_leave_file(); # if aat_out_file
  aat_sink = "variable";
  aat_target = name;
}

# An @out variable is aat_variable[aat_flush(name)]: its pieces are joined only when it is used.
function aat_flush(name,    parts, count, i) {
  count = aat_pending_count[name];
  for (i = count; i > 0; i--) {
    parts[i] = aat_pending[name ":" i];
    aat_forget(aat_pending, name ":" i);
  }
  if (count) aat_variable[name] = aat_variable[name] aat_concat(parts, 1, count);
  aat_pending_count[name] = 0;
  return name;
}

function aat_out_file(spelling, append, is_computed, site,    path) {
  if (!(spelling in aat_path_of)) aat_path_of[spelling] = aat_file_path(spelling, is_computed, site);
  path = aat_path_of[spelling];
  if (path == aat_target) return;
  if (path in aat_is_output) aat_refuse_twin(path, path, site); # if folder
  aat_leave_file();
  if (!(path in aat_sink_of)) aat_meet_file(path, append, site);
  aat_target = path;
  aat_sink = aat_sink_of[path];
}

# Only the file being written is open, so any number of them stays under the limit.
function aat_leave_file() {
  if (aat_sink == "file" && !aat_is_stream(aat_target) && aat_kind_of[aat_target] != "device") close(aat_target);
  if (aat_sink == "staged") aat_spill(); # if reads_back
}

# A path without needless steps, in a form that neither awk nor a command takes for something else.
# Only one that `is_computed` can hold a secret.
function aat_file_path(path, is_computed, site) {
  if (path ~ /(^|\/)[.]?[.]?$/) aat_fail(site " names no file: " aat_shown("'" path "'"));
  if (path !~ /^\//) path = aat_output_folder "/" path; # if folder
  if (path !~ /^\//) path = "./" path;
  while (sub(/\/[.]?\//, "/", path)) continue;
  if (path in aat_label_of) return path;
  aat_label_of[path] = is_computed ? aat_shown(aat_plain_path(path)) : aat_plain_path(path);
  return path;
}

function aat_plain_path(path) {
  sub(/^[.]\//, "", path);
  return path;
}

# These regexes are strings, since busybox takes [^\/] to exclude the backslash too.
function aat_is_stream(path) {
  return path ~ "^/dev/(stdout|stderr|null|tty|fd/[0-9]+)$" || path ~ "^/proc/[^/]*/fd/";
}

function aat_folder_of(path) {
  sub("/[^/]*$", "", path);
  return path;
}

function aat_meet_file(path, append, site) {
  aat_has_redirected = 1; # if aat_as_written
  aat_sink_of[path] = "file";
  if (aat_is_stream(path) || path ~ /^\/(proc|sys)\//) return;
  if (aat_stage(path, append, site)) return; # if stages
  aat_start_appending(path, site);
}

function aat_start_appending(path, site,    folder) {
  folder = aat_folder_of(path);
  if (folder != "." && folder != "" && !(folder in aat_is_folder)) aat_make_folder(folder, path, site);
  printf "" >> path;
  close(path);
}

# mkdir's message ends in the cause, after the path.
function aat_make_folder(folder, path, site,    command, line, cause) {
  aat_is_folder[folder] = 1;
  command = "mkdir -p " aat_escape_shell(folder) " 2>&1";
  while ((command | getline line) > 0) cause = line;
  close(command);
  if (sub(/.*: /, "", cause)) aat_fail(site " cannot make the folder for " aat_label_of[path] ": " aat_chomp(cause));
}

# A value inside a file name. One that opens the name must not be empty, or a slash could.
function aat_file_part(value, opens_name, site,    text) {
  text = aat_text(value);
  if (!aat_is_trusted(value) && (text ~ /\/|^[.]+$/ || (opens_name && text == "")))
    aat_fail(site " is " aat_shown("'" text "'") ", which would lead to another folder; if that is meant, add | safe");
  return text;
}
