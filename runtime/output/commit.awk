# The commands that stage files, put them in place, and clear up (staging.awk).
#
# The last two jobs fall to the keeper, a shell that is told of them as the run goes on. It clears up when its input
# ends, so it also does when awk dies of an error of its own, or of a signal.

# Makes the batch's copies, empty but with the owner and mode of their files, and notes how to finish with them.
function aat_prepare(    plan, making, stage, i) {
  split("", plan); split("", aat_to_copy); split("", aat_to_move);
  for (i = aat_spilled + 1; i <= aat_files; i++) aat_plan(aat_file_list[i], i, plan);
  aat_batches++;
  aat_commit_modes[aat_batches] = aat_mode_changes(); # if modes
  for (stage in aat_to_copy) plan["copies"] = plan["copies"] " && cp -p" aat_to_copy[stage] " " aat_escape_shell(stage);
  for (stage in aat_to_move) plan["moves"] = plan["moves"] " && put " aat_escape_shell(aat_folder_of(stage)) aat_to_move[stage];
  if (plan["old"] != "") plan["moves"] = " && linked=$(find" plan["old"] " -links +1 2>&- || echo unknown)" plan["moves"];
  aat_commit_moves[aat_batches] = plan["moves"];
  if (plan["stages"] != "") {
    aat_tell_keeper("clear=" aat_escape_shell("rm -rf" plan["stages"] "; [ $done ] || rmdir" plan["folders"] " 2>&-; ") "$clear");
    making = " && mkdir -p" plan["stages"] plan["probes"];
  }
  making = making plan["copies"];
  if (plan["restores"] != "") { # if reads_back
    aat_must(making);
    aat_tell_keeper("restore=" aat_escape_shell(plan["restores"]) "$restore");
    making = "";
  }
  if (plan["secrets"] != "") making = making " && chmod 600" plan["secrets"]; # if modes
  if (plan["files"] != "" && aat_mode != "") making = making " && umask 077"; # if modes
  aat_must(making plan["files"]);
}

function aat_plan(path, number, plan,    kind, place, stage, copy, quoted, put) {
  if (path in aat_twin) {
    if (path in aat_is_output || aat_twin[path] in aat_is_output) { # if folder
      aat_refuse_twin(path, aat_twin[path], aat_site_of[path]);
    }
    aat_destination[path] = aat_destination[aat_twin[path]];
    return;
  }
  kind = aat_kind_of[path];
  quoted = aat_escape_shell(place = aat_place_of[path]);
  if (kind == "folder" || place in aat_was_made) aat_cannot_write(path, "it is a folder");
  if (kind == "blocked") aat_cannot_write(path, "part of this path is not a folder");
  if (kind != "new" && kind != "device") aat_want_mode(path, quoted); # if modes
  if (kind == "same") return; # if folder
  if (aat_previews) return aat_plan_preview(path, number, plan); # if folder
  if (kind == "locked") aat_cannot_write(path, "permission denied");
  aat_destination[path] = path;
  if (kind == "device") return;
  if (path in aat_appends) return aat_start_appending(path, aat_site_of[path]); # unless folder
  aat_plan_folders(path, plan);
  stage = aat_plan_stage(kind == "shut" ? aat_temporary_folder() : aat_folder_of(place), plan);
  copy = stage "/" (kind == "shut" ? number : aat_name_of(place));
  put = kind == "old" ? "put " aat_escape_shell(aat_folder_of(place)) " " aat_escape_shell(copy) : \
    "cat <" aat_escape_shell(copy) " >" quoted;
  if (kind == "old") aat_to_copy[stage] = aat_to_copy[stage] " " quoted;
  else if (kind != "new") plan["copies"] = plan["copies"] " && (umask 077; cat <" quoted " >" aat_escape_shell(copy) ")";
  if (!(path in aat_is_output)) { # if reads_back
    plan["restores"] = plan["restores"] (kind == "new" ? "rm -f " quoted : put) "; ";
    return aat_plan_file(path, quoted, plan);
  }
  if (kind == "old") plan["old"] = plan["old"] " " quoted;
  aat_plan_file(path, aat_escape_shell(aat_destination[path] = copy), plan);
  if (kind != "new" && !(path in aat_was_compared)) { # if folder
    plan["moves"] = plan["moves"] " && { cmp -s " aat_escape_shell(copy) " " quoted " || " put "; }";
    return;
  }
  if (kind == "new" || kind == "old") aat_to_move[stage] = aat_to_move[stage] " " aat_escape_shell(copy);
  else plan["moves"] = plan["moves"] " && " put;
}

# The file that takes the text.
function aat_plan_file(path, quoted, plan) {
  aat_want_mode(path, quoted); # if modes
  if (aat_mode != "" && aat_kind_of[path] != "new") plan["secrets"] = plan["secrets"] " " quoted; # if modes
  plan["files"] = plan["files"] " && : " (path in aat_appends ? ">>" : ">") quoted;
}

function aat_plan_folders(path, plan,    folder, made) {
  aat_is_file[folder = aat_place_of[path]] = 1;
  while (!((folder = aat_folder_of(folder)) in aat_was_there)) {
    if (folder in aat_is_file) aat_cannot_write(path, "part of this path is not a folder");
    aat_was_there[folder] = aat_was_made[folder] = 1;
    made = made " " aat_escape_shell(folder);
  }
  plan["folders"] = made plan["folders"];
}

# Each stage holds a probe, named as the stage is. In a folder that all may write to, the stage must be our own.
function aat_plan_stage(folder, plan,    stage, quoted) {
  if ((stage = folder "/" aat_stage_name) in aat_probe_of) return stage;
  aat_probe_of[stage] = stage "/" aat_stage_name;
  plan["stages"] = plan["stages"] " " (quoted = aat_escape_shell(stage));
  plan["probes"] = plan["probes"] " && [ ! -L " quoted " ] && { [ -O " quoted " ] || [ ! -k " quoted "/.. ]; } && : >" quoted "/" aat_stage_name;
  return stage;
}

function aat_temporary_folder() {
  return "TMPDIR" in ENVIRON && ENVIRON["TMPDIR"] ~ /^\// ? ENVIRON["TMPDIR"] : "/tmp";
}

function aat_cannot_write(path, cause) {
  aat_fail(aat_site_of[path] " cannot write " aat_shown(path) ": " cause);
}

# Runs commands that each start with &&. Their messages name paths, which may be made from secrets.
function aat_must(commands) {
  if (commands != "" && system((aat_shown("a path") == "a path" ? ":" : "exec 2>&-") commands) != 0)
    aat_fail("cannot write the new files, so none was changed");
}

# put FOLDER COPY... renames all with one command if it can. A file with other links, or a mount point, is overwritten.
function aat_tell_keeper(commands) {
  if (aat_keeper == "") {
    aat_keeper = "trap '' HUP INT QUIT TERM; [ -r /dev/fd/0 ] || exec /bin/sh; . /dev/fd/0";
    printf "%s", "restore= clear= done= linked=unknown; trap 'eval \"$restore$clear\"' EXIT\n" \
      "put() {\n" \
      "  to=$1; shift\n" \
      "  [ -z \"$linked\" ] && mv -f \"$@\" \"$to/\" 2>&- && return\n" \
      "  for copy; do\n" \
      "    file=$to/${copy##*/}\n" \
      "    [ ! -e \"$copy\" ] || { [ -z \"$(find \"$file\" -links +1 2>&-)\" ] && mv -f \"$copy\" \"$file\" 2>&-; } ||\n" \
      "      cat <\"$copy\" >\"$file\" || return\n" \
      "  done\n" \
      "}\n" | aat_keeper;
  }
  printf "%s\n", commands | aat_keeper;
  fflush(aat_keeper);
}

# The braces keep the shell from starting on a commit of which it has only a part. Writing the probes finds
# a full disk, which busybox's awk does not notice. Not every awk gives the keeper's status, so on failure it leaves them.
function aat_commit(    stage, probes, line, i) {
  aat_leave_file(); # if aat_out_file
  aat_spill();
  if (aat_previews) return aat_show_differences(); # if folder
  for (stage in aat_probe_of) probes++;
  if (!probes) { # if modes
    for (i = 1; i <= aat_batches; i++) aat_must(aat_commit_modes[i]);
  }
  if (!probes) return;
  aat_tell_keeper("{ linked=");
  for (stage in aat_probe_of) aat_tell_keeper("[ $? = 0 ] && echo >" aat_escape_shell(aat_probe_of[stage]));
  for (i = 1; i <= aat_batches; i++) aat_tell_keeper("[ $? = 0 ]" aat_commit_modes[i]); # if modes
  for (i = 1; i <= aat_batches; i++) aat_tell_keeper("[ $? = 0 ]" aat_commit_moves[i]);
  aat_tell_keeper("[ $? = 0 ] && restore= done=1 || clear=; }");
  close(aat_keeper);
  if ((getline line < aat_probe_of[stage]) < 0) return;
  for (stage in aat_probe_of) system("rm -rf " aat_escape_shell(stage));
  aat_fail("cannot put the new files in place");
}

# Each `exit` in the template's code gives its status through this. Once no END is to come, it decides.
function aat_exit(status) {
  aat_exit_status = status + 0;
  if (aat_is_ending && !aat_exit_status) aat_commit();
  return aat_exit_status;
}

# Notes the mode that a file or its copy is to have. Whoever may read a program may run it.
function aat_want_mode(path, quoted,    mode) {
  mode = aat_mode;
  if (path in aat_is_program) {
    gsub(/4/, "5", mode);
    gsub(/6/, "7", mode);
    if (mode == "" && aat_kind_of[path] == "new") mode = "+x";
  }
  if (mode != "") aat_to_change[mode] = aat_to_change[mode] " " quoted;
}

function aat_mode_changes(    mode, commands) {
  for (mode in aat_to_change)
    if (mode == "+x") commands = commands " && chmod +x" aat_to_change[mode];
    else commands = commands " && find" aat_to_change[mode] " ! -perm " mode " -exec chmod " mode " {} +";
  split("", aat_to_change);
  return commands;
}
