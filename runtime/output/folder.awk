# A folder's program: it runs one template after another, each into a staged file of its own (staging.awk).

# Takes -o, --mode and --diff out of ARGV, and notes what the templates must all start from.
function aat_open_folder(    word, value, kept, i) {
  for (i = 1; i < ARGC; i++) {
    word = value = ARGV[i] "";
    if (word ~ /^(-o|--output|--mode|-D|--data|--decoded)$/) {
      if (++i == ARGC) aat_fail(word " needs a value", 2);
      value = ARGV[i] "";
    } else sub(/^(-o|--output=|--mode=)/, "", value);
    if (word ~ /^(-o|--output(=|$))/) aat_output_folder = value;
    else if (word ~ /^--mode(=|$)/) aat_mode = aat_checked_mode(value);
    else if (word == "--diff") aat_previews = 1;
    else if (word ~ /^-./ && word !~ /^(-D|--(data|decoded)(=|$)|--$)/)
      aat_fail("unknown option " word "; this program takes -o FOLDER, --mode OCTAL, --diff, --data FILE and -D name=value", 2);
    else {
      aat_operand[++kept] = word;
      if (word ~ /^(-D|--data|--decoded)$/) aat_operand[++kept] = value;
    }
  }
  if (aat_output_folder == "") aat_fail("name the folder to write: awk -f THIS_FILE -- -o FOLDER", 2);
  aat_operands = kept;
  aat_restore_operands();
  aat_usual["FS"] = FS; aat_usual["RS"] = RS; aat_usual["OFS"] = OFS; aat_usual["ORS"] = ORS;
  aat_usual["OFMT"] = OFMT; aat_usual["CONVFMT"] = CONVFMT; aat_usual["SUBSEP"] = SUBSEP;
}

function aat_checked_mode(mode) {
  if (mode !~ /^0?[0-7][0-7][0-7]$/) aat_fail("--mode takes three octal digits, such as 600", 2);
  return substr(mode, length(mode) - 2);
}

function aat_restore_operands() {
  for (ARGC = 1; ARGC <= aat_operands; ARGC++) ARGV[ARGC] = aat_operand[ARGC];
}

# Starts the file that `source` makes. No value, safe or not, leads out of the folder.
function aat_begin_output(name, source, is_program,    path) {
  if (name ~ /^\/|(^|\/)[.][.](\/|$)/) aat_fail(source ": " aat_shown("'" name "'") " would lead out of the folder");
  path = aat_file_path(name, source ":");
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
  if (aat_destination[aat_own_file] != "") close(aat_destination[aat_own_file]); # if aat_own_stream
  aat_own_file = "";
  FS = aat_usual["FS"]; RS = aat_usual["RS"]; OFS = aat_usual["OFS"]; ORS = aat_usual["ORS"];
  OFMT = aat_usual["OFMT"]; CONVFMT = aat_usual["CONVFMT"]; SUBSEP = aat_usual["SUBSEP"];
  aat_own_names = ""; # if aat_own_names
  aat_indent = ""; # if aat_indent_more
  aat_loops = 0; # if aat_loops
  split("", aat_variable); split("", aat_pending_count); # if aat_out_variable
  split("", aat_rendered); # if aat_begin_variable
}

# Where `print` in a template's code writes.
function aat_own_stream() {
  if (aat_held_back || aat_spilled < aat_files) aat_spill();
  return aat_destination[aat_own_file];
}

# `exit` ends only its template, unless it reports a failure.
function aat_quit(status) {
  if (status + 0) exit status;
  aat_has_quit = 1;
}

function aat_quit_from_function(status) {
  if (!(status + 0))
    aat_fail(aat_site_of[aat_own_file] " exit in a macro or function would end the whole folder; set a variable, and test it after the call");
  return status;
}

# A value in a file's path.
function aat_path_part(value, opens_name, site) {
  if (!aat_defined(value)) aat_need(value, site);
  if (!aat_defined(value)) aat_fail(site " is undefined, and a file's path needs it");
  return aat_file_part(value, opens_name, site);
}

function aat_refuse_twin(path, first, site) {
  aat_fail(site " " aat_shown(path) " is also written by " substr(aat_site_of[first], 1,
    length(aat_site_of[first]) - (first in aat_is_output)));
}

# Finds the batch's finished files that hold their text already, without starting a command for each.
function aat_drop_unchanged(    texts, path, first, last, i) {
  for (first = 1; first <= aat_held_back; first = last + 1) {
    path = aat_held_path[first];
    texts[path] = texts[path] aat_concat(aat_held_text, first, last = aat_end_of_run(first));
  }
  for (i = aat_spilled + 1; i <= aat_files; i++) {
    path = aat_file_list[i];
    if (!(path in aat_is_output) || path == aat_own_file || aat_kind_of[path] !~ /^(old|fixed|shut|locked)$/) continue;
    aat_was_compared[path] = 1;
    if (aat_file_holds(path, texts[path], "\n") && aat_file_holds(path, texts[path], "\001")) aat_kind_of[path] = "same";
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

# Under --diff, every copy is made in the temporary folder, and stays there.
function aat_plan_preview(path, number, plan,    copy, quoted) {
  aat_destination[path] = "/dev/null";
  if (aat_kind_of[path] == "device") return;
  aat_destination[path] = copy = aat_plan_stage(aat_temporary_folder(), plan) "/" number;
  quoted = aat_escape_shell(path);
  plan["files"] = plan["files"] " && umask 077 && " (path in aat_appends && aat_kind_of[path] != "new" ? "cat " quoted : \
    ":") " >" aat_escape_shell(copy);
}

function aat_show_differences(    path, name, is_new, labels, differs, i) {
  for (i = 1; i <= aat_files; i++) {
    name = path = aat_file_list[i];
    if (path in aat_twin || aat_kind_of[path] ~ /^(same|device)$/) continue;
    sub(/^[.]?\//, "", name);
    is_new = aat_kind_of[path] == "new" || (aat_kind_of[path] == "locked" && system("test -e " aat_escape_shell(path)) != 0);
    labels = " -L " aat_escape_shell(is_new ? "/dev/null" : "a/" name) " -L " aat_escape_shell("b/" name);
    if (system("diff -u -a" labels " " aat_escape_shell(is_new ? "/dev/null" : \
        path) " " aat_escape_shell(aat_destination[path])) != 0)
      differs = 1;
    else if (is_new) printf "--- /dev/null\n+++ b/%s\n", name;
    differs = differs || is_new;
  }
  if (aat_keeper != "") close(aat_keeper);
  if (differs) exit 1;
}
