# Gives each file of a batch (staging.awk) the place to which its text goes.
#
#   aat_destination[PATH]  that place: its copy, the file itself, or "" if the text is dropped
#   aat_copy_of[PATH]      the copy that is to replace it
#   aat_backup_of[PATH]    for a file that is written itself: where its old text is, or "" if it is new
#   aat_old_mode[PATH]     the mode that such a file had, if it is to get another
#   aat_pipe_to[COPY]      the command that fills a copy, if awk does not write it itself
#   aat_stage_of[FOLDER]   the stage for a folder's files, or "" if it takes none. aat_refusal_of[FOLDER] then says why
#   aat_was_made[FOLDER]   the folders that this run makes
#   aat_is_file[PLACE]     the files that it makes

function aat_prepare(first, last,    wanted, plan, path, i) {
  split("", plan);
  for (i = first; i <= last; i++) {
    if (!aat_needs_copy(aat_file_list[i])) continue;
    wanted[i] = aat_file_list[i];
    aat_plan_stage(wanted[i], plan);
  }
  aat_make_stages(plan);
  for (i = first; i <= last; i++) if (i in wanted) aat_plan_copy(wanted[i], plan);
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    if (path in aat_twin) aat_destination[path] = aat_destination[aat_twin[path]];
  }
  aat_take_steps(plan["copies"]);
  aat_tell_keeper(plan["restores"]); # if reads_back
  aat_take_steps(plan["openings"]); # if reads_back
}

# Settles the files that need none, and stops the run at one that cannot be written.
function aat_needs_copy(path,    kind) {
  if (path in aat_twin) {
    if (path in aat_is_output || aat_twin[path] in aat_is_output) { # if folder
      aat_refuse_twin(path, aat_twin[path], aat_site_of[path]);
    }
    return 0;
  }
  kind = aat_kind_of[path];
  if (kind == "folder" || aat_place_of[path] in aat_was_made) aat_cannot_write(path, "it is a folder");
  if (kind == "blocked") aat_cannot_write(path, "part of this path is not a folder");
  if (kind == "astray") aat_cannot_write(path, "it is a link into a folder that is not there, or to itself");
  if (aat_keeps_existing && kind != "new" && kind != "device" && !(path in aat_appends)) aat_kind_of[path] = "left";
  if (aat_kind_of[path] == "left" || kind == "same") return 0;
  if (aat_previews) return kind != "device"; # if folder
  aat_destination[path] = path;
  if (kind == "device") return 0;
  if (path in aat_appends) { # unless folder
    aat_start_appending(path, aat_site_of[path]);
    return 0;
  }
  return 1;
}

function aat_plan_stage(path, plan,    folder, made) {
  if (aat_previews) return; # if folder
  folder = aat_folder_of(aat_place_of[path]);
  aat_is_file[aat_place_of[path]] = 1;
  if (!(folder in aat_stage_of)) {
    aat_stage_of[folder] = folder "/" aat_run_name ".new";
    plan[++plan["stages"]] = folder;
  }
  for (; !(folder in aat_was_there); folder = aat_folder_of(folder)) {
    if (folder in aat_is_file) aat_cannot_write(path, "part of this path is not a folder");
    aat_was_there[folder] = aat_was_made[folder] = 1;
    made = made aat_word(folder);
  }
  plan["folders"] = made plan["folders"];
}

# Makes them with two commands if it can, and otherwise one by one, to learn which folders take none.
function aat_make_stages(plan,    stages, each, script, answers, count, i) {
  if (!plan["stages"]) return;
  for (i = 1; i <= plan["stages"]; i++) {
    stages = stages aat_word(aat_stage_of[plan[i]]);
    each = each "\n! fails stage" aat_word(aat_stage_of[plan[i]]) " || answer " i " \"$cause\"";
  }
  aat_clear_later(stages, plan["folders"]);
  script = aat_steps_script() "{ " (plan["folders"] == "" ? "" : "mkdir -p" plan["folders"] " && ");
  script = script "(umask 077 && mkdir" stages "); } 2>/dev/null || {\nrmdir" stages " 2>/dev/null" each "\n}";
  split("", answers);
  count = aat_ask(script, answers);
  for (i = 1; i < count; i += 2) {
    aat_stage_of[plan[answers[i]]] = "";
    aat_refusal_of[plan[answers[i]]] = answers[i + 1];
  }
}

# The stage for a file whose own folder takes none.
function aat_temporary_stage(path,    folder, stage, answers) {
  if ("temporary" in aat_stage_of) return aat_stage_of["temporary"];
  folder = "TMPDIR" in ENVIRON && ENVIRON["TMPDIR"] ~ /^\// ? ENVIRON["TMPDIR"] : "/tmp";
  stage = folder "/" aat_run_name ".temporary.new";
  aat_clear_later(aat_word(stage), "");
  split("", answers);
  if (aat_ask(aat_steps_script() "umask 077; ! fails mkdir" aat_word(stage) " || answer \"$cause\"", answers))
    aat_cannot_write(path, "it needs the temporary folder " folder " ($TMPDIR): " answers[1]);
  aat_stage_of["temporary"] = stage;
  return stage;
}

# A copy starts empty, but with the owner and the mode of its file.
function aat_plan_copy(path, plan,    place, stage, copy, steps) {
  place = aat_place_of[path];
  stage = aat_previews ? "" : aat_stage_of[aat_folder_of(place)];
  if (!aat_previews && aat_kind_of[path] != "old") aat_check_writable(path, stage);
  if (stage != "") copy = stage "/" aat_name_of(place);
  else copy = aat_temporary_stage(path) "/" aat_number_of[path] "-" aat_name_of(place);
  steps = aat_marking(path, aat_folder_of(copy));
  if (aat_kind_of[path] != "new" && (!aat_previews || path in aat_appends))
    steps = steps aat_step(path, (stage == "" ? "copy" : "cp -p") aat_word(place) aat_word(copy));
  if (stage == "" && !aat_previews) {
    aat_kind_of[path] = "fixed";
    steps = steps aat_step(path, "touchable" aat_word(place));
  }
  plan["copies"] = plan["copies"] steps;
  if (!(path in aat_is_output) && !aat_previews) return aat_plan_in_place(path, copy, plan); # if reads_back
  aat_destination[path] = aat_copy_of[path] = copy;
  plan["copies"] = plan["copies"] aat_opening(path, copy);
  if (path in aat_appends) aat_pipe_to[copy] = aat_filler(copy); # if folder
  aat_pipe_to[copy] = aat_filler(copy); # if aat_own_stream
}

# For a file that is new or locked. To try a locked one tells the cause.
function aat_check_writable(path, stage) {
  if (aat_kind_of[path] == "locked") aat_take_steps(aat_step(path, "touchable" aat_word(aat_place_of[path])));
  else if (stage == "") aat_cannot_write(path, aat_refusal_of[aat_folder_of(aat_place_of[path])]);
}

function aat_plan_in_place(path, copy, plan,    place) {
  place = aat_place_of[path];
  aat_backup_of[path] = aat_kind_of[path] == "new" ? "" : copy;
  if (aat_mode != "" && aat_kind_of[path] != "new") aat_old_mode[path] = aat_mode_of(place);
  plan["restores"] = plan["restores"] "on_failure" aat_word(aat_undoing(path)) "\n";
  plan["openings"] = plan["openings"] aat_opening(path, place);
}

# In octal. POSIX has no stat, so it is read from the letters of ls.
function aat_mode_of(file,    answers, letter, special, bits, i) {
  split("", answers);
  aat_ask("answer \"$(ls -ldn" aat_word(file) ")\"", answers);
  if (answers[1] == "") aat_fail("cannot run ls, which is needed to write files");
  for (i = 2; i <= 10; i++) {
    letter = substr(answers[1], i, 1);
    bits = 2 * bits + (letter ~ /[rwxst]/);
    if (i % 3 == 1) special = 2 * special + (letter ~ /[sStT]/);
  }
  return sprintf("%o%03o", special, bits);
}

# The steps that get a file ready for text. If it is to have a mode, nobody else may read it until then.
function aat_opening(path, file,    steps) {
  if (aat_mode != "") steps = aat_kind_of[path] == "new" ? "umask 077\n" : aat_step(path, "chmod 600" aat_word(file));
  return steps aat_step(path, (path in aat_appends ? "touchable" : "empty") aat_word(file));
}

# cat notices a full disk, and then takes the copy away for good, so that the commit misses it.
function aat_filler(copy) {
  copy = aat_word(copy);
  return "{ [ -f" copy " ] && cat >>" copy " || { rm -f" copy "; cat >/dev/null; }; } 2>/dev/null";
}

# The system's causes start with a capital.
function aat_cannot_write(path, cause) {
  aat_fail(aat_write_fault(path) ": " tolower(substr(cause, 1, 1)) substr(cause, 2));
}

function aat_write_fault(path) {
  return aat_site_of[path] " cannot write " aat_label_of[path];
}
