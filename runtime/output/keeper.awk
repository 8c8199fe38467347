# The keeper is a shell (keeper.sh) that puts the files in place and clears up. It does so when its input ends, so it
# clears up also when awk dies of an error of its own, or of a signal.
#
#   aat_keeper        its command, once it has started
#   aat_mark_file     an empty file that it takes away unless the commit fails. Not every awk gives a command's status
#   aat_made_folders  the folders that the run has made, innermost first, as words

function aat_tell_keeper(commands) {
  if (commands == "") return;
  if (aat_keeper == "") {
    aat_keeper = "trap '' HUP INT QUIT TERM; [ -r /dev/fd/0 ] || exec /bin/sh; . /dev/fd/0";
    printf "%s", aat_keeper_script() | aat_keeper;
  }
  printf "%s\n", commands | aat_keeper;
  fflush(aat_keeper);
}

# Of the folders, those go that are empty by then.
function aat_clear_later(stages, folders,    emptied) {
  aat_made_folders = folders aat_made_folders;
  if (folders != "") emptied = (aat_skips_empty ? "" : "[ -n \"$done\" ] || ") "rmdir" folders " 2>/dev/null";
  aat_tell_keeper("on_exit" aat_word("rm -rf" stages "; " emptied));
}

# The step that makes the mark beside the first stage that is used.
function aat_marking(path, stage) {
  if (aat_mark_file != "") return "";
  aat_mark_file = aat_folder_of(stage) "/" aat_run_name ".mark.new";
  aat_tell_keeper("mark=" aat_escape_shell(aat_mark_file));
  return aat_step(path, "empty" aat_word(aat_mark_file));
}

# The command that takes back what was written to a file itself.
function aat_undoing(path,    place, restoring) {
  place = aat_word(aat_place_of[path]);
  if (aat_backup_of[path] == "") return "rm -f" place;
  restoring = aat_restoring(path, aat_backup_of[path]);
  return path in aat_old_mode ? "chmod 600" place "; " restoring "; chmod " aat_old_mode[path] place : restoring;
}

function aat_restoring(path, backup,    name, kept) {
  name = aat_run_name "." aat_number_of[path] ".old";
  kept = aat_folder_of(aat_folder_of(backup)) "/" name;
  if (aat_label_of[path] == aat_plain_path(path)) name = aat_plain_path(kept);
  return "restore" aat_word(backup) aat_word(aat_place_of[path]) aat_word(kept) \
    aat_word(aat_site_of[path] " cannot put the old text of " aat_label_of[path] " back; it is kept in " name);
}

# The arguments of overwrite and put.
function aat_putting(path,    copy, backup) {
  copy = aat_copy_of[path];
  backup = aat_folder_of(copy) "/" aat_run_name "." aat_number_of[path];
  return aat_word(copy) aat_word(aat_place_of[path]) aat_word(aat_write_fault(path)) aat_word(backup) \
    aat_word(aat_restoring(path, backup));
}
