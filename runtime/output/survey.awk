# What lies at the paths of a batch of files (staging.awk). Awk cannot tell, so one shell is asked about them all.

# Finds each file's kind, its place past links, and its other spellings, and clears away the stages of killed runs.
#
#   new, old   to be renamed into place
#   fixed      to be overwritten, since a rename would lose its owner
#   shut       the same, and its folder takes no stage
#   device, folder, locked, blocked
function aat_survey(    command, path, saved, existing, identity, i) {
  for (i = aat_spilled + 1; i <= aat_files; i++) command = command " " aat_escape_shell(aat_file_list[i]);
  command = "set --" command "; mode=" aat_mode " own=" (aat_spilled ? "" : "$PPID") " seen=\n" \
    "alive() { if read -r _ _ state _ </proc/$1/stat; then [ $state != Z ]; else kill -0 $1; fi; } 2>&-\n" \
    "echo .aat-$PPID.new//\n" \
    "for file; do\n" \
    "  if [ -d \"$file\" ]; then kind=folder\n" \
    "  elif [ ! -e \"$file\" ]; then kind=new\n" \
    "  elif [ ! -f \"$file\" ] || { [ -L \"$file\" ] && [ \"$file\" -ef /dev/stderr ]; }; then kind=device\n" \
    "  else\n" \
    "    kind=old\n" \
    "    [ -O \"$file\" ] || [ -O / ] || kind=fixed\n" \
    "    [ -w \"$file\" ] || [ \"$kind${mode:+ with a mode}\" = 'old with a mode' ] || kind=locked\n" \
    "  fi\n" \
    "  if [ -L \"$file\" ] && [ $kind != device ]; then to=$(readlink -f \"$file\") && file=$to || kind=blocked; fi\n" \
    "  dir=${file%/*}\n" \
    "  until [ -d \"$dir/\" ] || [ \"$dir\" = . ]; do [ -e \"$dir\" ] && kind=blocked; dir=${dir%/*}; done\n" \
    "  [ -w \"$dir/\" ] || case $kind in new) kind=locked;; old | fixed) kind=shut; esac\n" \
    "  if [ \"$dir/\" != \"$seen\" ]; then\n" \
    "    seen=$dir/\n" \
    "    if [ -x \"$PWD\" ]; then cd -P \"$seen\" 2>&- && real=$PWD && cd \"$OLDPWD\"; else real=$(cd -P \"$seen\" && pwd); fi || kind=locked\n" \
    "    for stage in \"$dir\"/.aat-[0-9]*.new; do\n" \
    "      pid=${stage##*-}; pid=${pid%.new}\n" \
    "      [ -d \"$stage\" ] && { [ \"$pid\" = \"$own\" ] || ! alive \"$pid\"; } && rm -rf \"$stage\" 2>&-\n" \
    "    done\n" \
    "  fi\n" \
    "  printf '%s//\\n' $kind \"$file\" \"$dir\" \"$real\"\n" \
    "done";
  saved = RS;
  RS = "\n";
  aat_stage_name = aat_answer(command);
  for (i = aat_spilled + 1; i <= aat_files; i++) {
    aat_kind_of[path = aat_file_list[i]] = aat_answer(command);
    aat_place_of[path] = aat_answer(command);
    aat_was_there[existing = aat_answer(command)] = 1;
    identity = aat_answer(command) substr(aat_place_of[path], length(existing) + 1);
    while (sub(/\/([^\/]*\/[.][.])?\//, "/", identity)) continue;
    if (identity in aat_first_spelling) aat_twin[path] = aat_first_spelling[identity];
    else aat_first_spelling[identity] = path;
  }
  close(command);
  RS = saved;
}

# A name may hold line ends, but never two slashes in a row.
function aat_answer(command,    text, line) {
  while ((command | getline line) > 0) {
    if (sub(/\/\/$/, "", line)) return text line;
    text = text line "\n";
  }
  aat_fail("cannot run sh, which is needed to write files");
}
