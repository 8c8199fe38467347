# What is made sure of once all files are staged, and before any is replaced.
#
#   aat_mount_points  the lines of Linux's list of mounts, or "none"

# busybox reports no fault in writing, so the bytes are counted: those of a batch together, and apart only to name one.
function aat_check_whole(first, last,    copies, piped, wanted, answers, copy, path, i) {
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    if (path in aat_backup_of) aat_check_written_in_place(path); # if reads_back
    if (!(path in aat_copy_of)) continue;
    copy = aat_copy_of[path];
    if (copy in aat_pipe_to) piped = piped "[ -f" aat_word(copy) " ] || answer " i "\n";
    else if (!aat_wide) {
      copies = copies aat_word(copy);
      wanted += aat_bytes_sent[copy];
    }
  }
  if (copies piped == "") return;
  split("", answers);
  if (aat_ask(aat_checks_script() "answer $(size /dev/null" copies ")\n" piped, answers) > 1)
    aat_cannot_write(aat_file_list[answers[2]], aat_lack_of_room());
  if (answers[1] == "" || answers[1] + 0 != wanted + 0) aat_find_short_copy(first, last);
}

function aat_find_short_copy(first, last,    path, copy, size, i) {
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    if (!(path in aat_copy_of) || aat_copy_of[path] in aat_pipe_to) continue;
    copy = aat_copy_of[path];
    size = aat_size_on_disk(path, copy);
    if (size != aat_bytes_sent[copy] + 0) aat_refuse_short(path, size, aat_bytes_sent[copy]);
  }
}

function aat_size_on_disk(path, file,    answers) {
  split("", answers);
  aat_ask(aat_checks_script() "answer $(size" aat_word(file) ")", answers);
  if (answers[1] == "") aat_cannot_write(path, "wc is needed to know that all of it was written");
  return answers[1] + 0;
}

function aat_refuse_short(path, size, wanted) {
  aat_cannot_write(path, sprintf("only %.0f of its %.0f bytes were written: ", size, wanted) aat_lack_of_room());
}

# The template's own commands may have made the file shorter. It was cut only if it has no room to grow.
function aat_check_written_in_place(path,    size, blocks) {
  if (!aat_bytes_sent[path]) return;
  size = aat_size_on_disk(path, path);
  if (size >= aat_bytes_sent[path]) return;
  blocks = sprintf(" %.0f", int(aat_bytes_sent[path] / 4096) + 16);
  if (!aat_succeeds(aat_checks_script() "can_grow" aat_word(path) blocks))
    aat_refuse_short(path, size, aat_bytes_sent[path]);
}

# --skip-empty: a file that would hold nothing but white space is left as it was.
function aat_drop_if_empty(path) {
  if (path in aat_copy_of && aat_is_blank_file(aat_copy_of[path])) {
    aat_kind_of[path] = "left";
    delete aat_copy_of[path];
  }
  if (path in aat_backup_of && aat_is_blank_file(path)) aat_kind_of[path] = "left"; # if reads_back
}

function aat_is_blank_file(file,    status, line) {
  while ((status = (getline line < file)) > 0 && line ~ /^[ \t\r\n]*$/) continue;
  close(file);
  return status == 0;
}

# Finds the old files that must be overwritten, since a rename would lose something. In a folder, also the unchanged.
function aat_inspect(first, last,    files, script, answers, count, pair, path, i) {
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    if (!(path in aat_copy_of) || aat_kind_of[path] == "new") continue;
    pair = aat_word(aat_place_of[path]) aat_word(aat_copy_of[path]);
    files = files aat_word(aat_place_of[path]);
    if (aat_is_mount_point(aat_identity_of[path])) aat_kind_of[path] = "fixed";
    script = script "renames" pair " || answer " i " fixed\n";
    if (!(path in aat_was_compared)) script = script "! cmp -s" pair " 2>/dev/null || answer " i " same\n"; # if folder
  }
  if (files == "") return;
  split("", answers);
  count = aat_ask(aat_checks_script() "all_unlinked=; ! unlinked" files " || all_unlinked=1\n" script, answers);
  for (i = 1; i < count; i += 2) {
    path = aat_file_list[answers[i]];
    aat_kind_of[path] = answers[i + 1];
    if (answers[i + 1] == "same") delete aat_copy_of[path];
  }
}

# Elsewhere than on Linux, a mounted file shows only when its rename fails.
function aat_is_mount_point(identity,    list, line) {
  if (aat_mount_points == "") {
    list = "/proc/self/mountinfo";
    aat_mount_points = "none";
    while ((getline line < list) > 0) aat_mount_points = aat_mount_points "\n" line;
    close(list);
  }
  identity = aat_swap(aat_swap(identity, "\\", "\\134"), " ", "\\040");
  identity = aat_swap(aat_swap(identity, "\t", "\\011"), "\n", "\\012");
  return index(aat_mount_points, " " identity " r") > 0;
}

# --validate: the command gets the new text's path and the file's. What it prints is no part of the template's output.
function aat_validate(path,    new, old, command) {
  if (path in aat_copy_of) {
    new = aat_copy_of[path];
    old = aat_kind_of[path] == "new" ? "" : aat_place_of[path];
  } else if (path in aat_backup_of && aat_kind_of[path] != "left") {
    new = path;
    old = aat_backup_of[path];
  } else return;
  command = old == "" ? "" : "cmp -s" aat_word(new) aat_word(old) " 2>/dev/null || ";
  new = new ~ /^\// ? aat_word(new) : " \"$PWD\"" aat_escape_shell(substr(new, 2));
  command = command "sh -c" aat_word(aat_validator) " sh" new aat_word(aat_plain_path(path)) " </dev/null";
  if (!aat_succeeds(command))
    aat_fail(aat_site_of[path] " the command of --validate failed for " aat_label_of[path] ", so no file was changed");
}
