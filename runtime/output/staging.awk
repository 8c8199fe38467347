# Files change only when the run has ended well. Their text is held back in memory, and when there is much, or at
# the end, it is spilled to copies in a stage: a hidden folder beside them. The commit renames those (commit.awk).
#
# A template that may read back what it wrote turns this round: it writes the file itself, the copy in the stage
# is the old one, and a failure puts that back.
#
# Commands are slow to start, so files are taken in batches.
#
#   aat_file_list[1..aat_files]      the paths, in the order in which the run met them
#   aat_number_of[PATH]              a path's place in that list
#   aat_spilled                      how many of them have been through a batch
#   aat_batch_size                   about how much the others add to a command
#   aat_site_of[PATH]                the place in the template that first named it
#   aat_appends[PATH]                whether its text is added to what it holds
#   aat_staged_name[NAME]            the last parts of the paths that are to be replaced
#   aat_held_path[], aat_held_text[] the aat_held_back pieces of text in memory, of about aat_held_size bytes
#   aat_bytes_sent[DESTINATION]      how much was written there, on an awk that counts bytes

# Takes a new file on, and tells whether its text must wait. What is appended goes out at once, unless the
# file could be a staged one under another spelling.
function aat_stage(path, append, site) {
  if (aat_batch_size > aat_largest_batch()) aat_spill();
  aat_batch_size += aat_share_of_batch(path);
  aat_file_list[++aat_files] = path;
  aat_number_of[path] = aat_files;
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

# For a file that is written itself.
function aat_write_counted(text) {
  printf "%s", text >> aat_target;
  if (!aat_wide) aat_bytes_sent[aat_target] += length(text);
}

function aat_hold_back(path, text) {
  aat_held_path[++aat_held_back] = path;
  aat_held_text[aat_held_back] = text;
  # gawk warns when it counts the characters of text that is not UTF-8.
  aat_held_size += 64 + (aat_wide ? 64 : length(text));
  if (aat_held_size > 500000) aat_spill();
}

function aat_spill(    first, last) {
  if (aat_spilled < aat_files) {
    aat_survey(aat_spilled + 1, aat_files);
    aat_drop_unchanged(); # if folder
    aat_prepare(aat_spilled + 1, aat_files);
    aat_spilled = aat_files;
  }
  for (first = 1; first <= aat_held_back; first = last + 1) {
    last = aat_end_of_run(first);
    aat_send(aat_held_path[first], aat_concat(aat_held_text, first, last));
  }
  aat_held_back = aat_held_size = aat_batch_size = 0;
}

# The last of the held pieces in a row that go to one file.
function aat_end_of_run(at) {
  while (at < aat_held_back && aat_held_path[at + 1] == aat_held_path[at]) at++;
  return at;
}

# Most awks die of a long write that fails, in words of their own. Beside so much text, a command costs little.
function aat_send(path, text,    destination) {
  destination = aat_destination[path];
  if (destination == "") return;
  if (path in aat_copy_of && aat_is_worth_a_command(text)) aat_pipe_to[destination] = aat_filler(destination);
  if (destination in aat_pipe_to) return aat_send_by_pipe(path, text, aat_pipe_to[destination]);
  printf "%s", text >> destination;
  if (aat_kind_of[path] == "device") return;
  if (!aat_wide) aat_bytes_sent[destination] += length(text);
  if (close(destination) != 0) aat_cannot_write(path, aat_lack_of_room());
}

# Unlike length, sprintf does not make gawk warn of text that is not UTF-8.
function aat_is_worth_a_command(text) {
  return aat_wide ? sprintf("%.16000s", text) != text : length(text) > 16000;
}

function aat_send_by_pipe(path, text, command) {
  printf "%s", text | command;
  if (path == aat_own_file) return; # if aat_own_stream
  close(command);
}

function aat_lack_of_room() { # inline
  return "the disk is full, or the file is too large";
}
