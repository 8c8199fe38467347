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

function aat_survey(first, last,    words, answers, path, at, i) {
  for (i = first; i <= last; i++) words = words aat_word(aat_file_list[i]);
  split("", answers);
  aat_ask_survey(words, answers);
  for (i = first; i <= last; i++) {
    path = aat_file_list[i];
    at = 1 + 4 * (i - first);
    aat_kind_of[path] = answers[at + 1];
    aat_place_of[path] = answers[at + 2];
    aat_was_there[answers[at + 3]] = 1;
    aat_identity_of[path] = aat_identity_in(answers, at);
    if (aat_identity_of[path] in aat_first_spelling) aat_twin[path] = aat_first_spelling[aat_identity_of[path]];
    else aat_first_spelling[aat_identity_of[path]] = path;
  }
}

function aat_ask_survey(words, answers,    settings) {
  settings = "mode=" aat_mode " name=" aat_run_name " nonce= seen=\n" (aat_run_name == "" ? "name_run\n" : "");
  aat_ask(aat_survey_script() settings "survey" words, answers);
  aat_run_name = answers[1];
}

# For the file whose four answers follow that place.
function aat_identity_in(answers, at,    identity) {
  identity = answers[at + 4] substr(answers[at + 2], length(answers[at + 3]) + 1);
  while (sub("/([^/]*/[.][.]|[.])?/", "/", identity)) continue;
  return identity;
}

# Where to look for a path. What @out has sent there is still in a copy.
function aat_as_written(path,    answers, identity, first) {
  if (!aat_has_redirected || path == "") return path;
  aat_spill();
  split("", answers);
  aat_ask_survey(aat_word(path ~ /^\// ? path : "./" path), answers);
  identity = aat_identity_in(answers, 1);
  if (!(identity in aat_first_spelling)) return path;
  first = aat_first_spelling[identity];
  return first in aat_copy_of && !(first in aat_is_output) ? aat_copy_of[first] : path;
}
