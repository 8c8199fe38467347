# What lies at the paths of a batch of files (staging.awk). One shell is asked about them all.
#
#   aat_run_name                  what the names of this run's hidden files start with, and no other run's do
#   aat_kind_of[PATH]             new, old, locked (not writable), device, folder, blocked (by a file above it) or
#                                 astray (a link to nowhere). Later also: same, left (as it is) or fixed (to be
#                                 overwritten)
#   aat_place_of[PATH]            the path past symbolic links
#   aat_identity_of[PATH]         its absolute form, which all spellings share
#   aat_first_spelling[IDENTITY]  the path under which the run first met a file
#   aat_twin[PATH]                that path, for any later spelling
#   aat_was_there[FOLDER]         the folders that exist, or are planned

function aat_survey(first, last,    command, answers, path, at, i) {
  command = aat_survey_script() "mode=" aat_mode " name=" aat_run_name " nonce= seen=\n";
  command = command (aat_run_name == "" ? "name_run\n" : "") "survey";
  for (i = first; i <= last; i++) command = command aat_word(aat_file_list[i]);
  split("", answers);
  aat_ask(command, answers);
  aat_run_name = answers[++at];
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    aat_kind_of[path] = answers[at + 1];
    aat_place_of[path] = answers[at + 2];
    aat_was_there[answers[at + 3]] = 1;
    aat_identify(path, answers[at + 4] substr(aat_place_of[path], length(answers[at + 3]) + 1));
    at += 4;
  }
}

function aat_identify(path, identity) {
  while (sub("/([^/]*/[.][.]|[.])?/", "/", identity)) continue;
  aat_identity_of[path] = identity;
  if (identity in aat_first_spelling) aat_twin[path] = aat_first_spelling[identity];
  else aat_first_spelling[identity] = path;
}
