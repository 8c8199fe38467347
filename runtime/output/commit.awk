# Puts the staged files in place (staging.awk), once the run has ended well.
#
#   aat_is_ending     whether no END of the template's is still to come
#   aat_exit_status   the status of the last `exit`

# Each `exit` in the template's code gives its status through this.
function aat_exit(status) {
  aat_exit_status = status + 0;
  if (aat_is_ending && !aat_exit_status) aat_commit();
  return aat_exit_status;
}

function aat_commit(    batches, first, last, i) {
  aat_leave_file(); # if aat_out_file
  aat_spill();
  # The template's RS must not cut up what the checks read.
  RS = "\n";
  split("", first);
  split("", last);
  batches = aat_cut_into_batches(first, last);
  for (i = 1; i <= batches; i++) aat_check_whole(first[i], last[i]);
  for (i = 1; aat_skips_empty && i <= aat_files; i++) aat_drop_if_empty(aat_file_list[i]);
  if (aat_previews) return aat_show_differences(); # if folder
  for (i = 1; i <= batches; i++) aat_inspect(first[i], last[i]);
  for (i = 1; aat_validator != "" && i <= aat_files; i++) aat_validate(aat_file_list[i]);
  for (i = 1; i <= batches; i++) aat_set_modes(first[i], last[i]);
  if (aat_mark_file != "") aat_put_in_place(batches, first, last);
}

function aat_set_modes(first, last,    files, each, steps, file, mode, path, i) {
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    mode = aat_mode_for(path);
    if (mode == "") continue;
    file = aat_word(path in aat_copy_of && aat_kind_of[path] != "fixed" ? aat_copy_of[path] : aat_place_of[path]);
    files[mode] = files[mode] file;
    each[mode] = each[mode] aat_step(path, "mode " mode file);
  }
  for (mode in files) steps = steps "mode " mode files[mode] " 2>/dev/null || {\n" each[mode] "}\n";
  aat_take_steps(steps);
}

# The mode that a file is to be given, if any. Whoever may read a program may run it.
function aat_mode_for(path,    mode) {
  if (path in aat_twin || aat_kind_of[path] ~ /^(left|device)$/) return "";
  if (path in aat_appends && aat_kind_of[path] == "new") return ""; # unless folder
  mode = aat_mode;
  if (!(path in aat_is_program)) return mode;
  gsub(/4/, "5", mode);
  gsub(/6/, "7", mode);
  return mode == "" && aat_kind_of[path] == "new" ? "+x" : mode;
}

# What is overwritten comes first, since that can fail for want of room, and can be taken back.
# The braces keep the shell from starting on a commit of which it has only a part.
function aat_put_in_place(batches, first, last,    line, path, i) {
  aat_tell_keeper("{ committing=1");
  for (i = 1; i <= aat_files; i++) {
    path = aat_file_list[i];
    if (path in aat_backup_of && aat_kind_of[path] == "left") aat_then(aat_undoing(path)); # if reads_back
    if (path in aat_copy_of && aat_kind_of[path] == "fixed") aat_then("overwrite" aat_putting(path));
  }
  for (i = 1; i <= batches; i++) aat_rename(first[i], last[i]);
  aat_tell_keeper("[ $? = 0 ] && done=1; }");
  close(aat_keeper);
  if ((getline line < aat_mark_file) < 0) return;
  system("rm -f" aat_word(aat_mark_file) "; rmdir" aat_made_folders " 2>/dev/null");
  aat_fail("cannot put all the new files in place");
}

# With one command for each folder, if that works.
function aat_rename(first, last,    copies, each, folder, path, i) {
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    if (!(path in aat_copy_of) || aat_kind_of[path] == "fixed") continue;
    folder = aat_folder_of(aat_place_of[path]) "/";
    copies[folder] = copies[folder] aat_word(aat_copy_of[path]);
    each[folder] = each[folder] " &&\nput" aat_putting(path);
  }
  for (folder in copies) aat_then("mv -f" copies[folder] aat_word(folder) " 2>/dev/null || { true" each[folder] "; }");
}

function aat_then(command) {
  aat_tell_keeper("[ $? = 0 ] && { " command "; }");
}
