# Files change only when the run has ended well. Their text is held back in memory, and when there is much, or at
# the end, it is spilled to copies in a stage: a hidden folder beside them. The commit renames those (commit.awk).
#
# A template that may read back what it wrote turns this round: it writes the file itself, the copy in the stage
# is the old one, and a failure renames that.
#
# Commands are slow to start, so files are taken in batches: those after the first aat_spilled of aat_file_list.

# Takes a new file on, and tells whether its text must wait. What is appended goes out at once, unless the
# file could be a staged one under another spelling.
function aat_stage(path, append, site) {
  # A command's text has a limit of 128 KB.
  if (aat_batch_size > 12000) aat_spill();
  aat_batch_size += length(path) + 20;
  aat_file_list[++aat_files] = path;
  aat_site_of[path] = site;
  if (append) aat_appends[path] = 1;
  else aat_staged_name[aat_name_of(path)] = 1; # unless folder
  if (append && !(aat_name_of(path) in aat_staged_name)) return 0; # unless folder
  aat_sink_of[path] = "staged";
  # A device must not wait.
  if (path ~ /^\/dev\// && path !~ /^\/dev\/shm\//) aat_spill_now(path);
  if (!(path in aat_is_output)) aat_spill_now(path); # if reads_back
  return 1;
}

function aat_name_of(path) {
  return substr(path, length(aat_folder_of(path)) + 2);
}

function aat_spill_now(path) {
  aat_spill();
  if (aat_destination[path] == path) aat_sink_of[path] = "file";
}

function aat_hold_back(path, text) {
  aat_held_path[++aat_held_back] = path;
  aat_held_text[aat_held_back] = text;
  # gawk warns when it counts the characters of text that is not UTF-8.
  if ((aat_held_size += 64 + (aat_wide ? 64 : length(text))) > 500000) aat_spill();
}

function aat_spill(    path, first, last) {
  if (aat_spilled < aat_files) {
    aat_survey();
    aat_drop_unchanged(); # if folder
    aat_prepare();
    aat_spilled = aat_files;
  }
  for (first = 1; first <= aat_held_back; first = last + 1) {
    last = aat_end_of_run(first);
    if ((path = aat_destination[aat_held_path[first]]) == "") continue;
    printf "%s", aat_concat(aat_held_text, first, last) >> path;
    if (aat_kind_of[aat_held_path[first]] != "device") close(path);
  }
  aat_held_back = aat_held_size = aat_batch_size = 0;
}

# The last of the held pieces in a row that go to one file.
function aat_end_of_run(at) {
  while (at < aat_held_back && aat_held_path[at + 1] == aat_held_path[at]) at++;
  return at;
}
