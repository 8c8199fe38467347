# Asking the shell, which does all with files that awk cannot.
#
# This file owns no globals.

# Runs a script that ends each of its answers with two slashes and a line end, since a name may hold line ends.
# Fills answers[1..n], and gives n. The last answer must be "end".
function aat_ask(script, answers,    command, saved, count, text, line) {
  command = "answer() { printf '%s//\\n' \"$@\"; }\n" script "\nanswer end";
  saved = RS;
  RS = "\n";
  while ((command | getline line) > 0) {
    if (!sub(/\/\/$/, "", line)) text = text line "\n";
    else {
      answers[++count] = text line;
      text = "";
    }
  }
  close(command);
  RS = saved;
  if (!count || answers[count] != "end") aat_fail("cannot run sh, which is needed to write files");
  return count - 1;
}

# busybox's system() gives 0 for a command that a signal ended, so success must be said.
function aat_succeeds(command,    answers) {
  split("", answers);
  return aat_ask("{ " command "\n} >&2 && answer yes", answers);
}

# Text as one more word of a command.
function aat_word(text) {
  return " " aat_escape_shell(text);
}

# Runs the steps of steps.sh. The first that fails stops the run, with the name of its file and the cause.
function aat_take_steps(steps,    answers) {
  split("", answers);
  if (steps != "" && aat_ask(aat_steps_script() steps, answers) > 0)
    aat_cannot_write(aat_file_list[answers[1]], answers[2]);
}

function aat_step(path, command) {
  return "step " aat_number_of[path] " " command "\n";
}

# Cuts the list of files into batches, since the text of a command has a limit of 128 KB. Gives their count.
function aat_cut_into_batches(first, last,    count, size, i) {
  for (i = 1; i <= aat_files; i++) {
    if (i == 1 || size > aat_largest_batch()) {
      first[++count] = i;
      size = 0;
    }
    last[count] = i;
    size += aat_share_of_batch(aat_file_list[i]);
  }
  return count + 0;
}

function aat_largest_batch() { # inline
  return 12000;
}

function aat_share_of_batch(path) { # inline
  return length(path) + 80;
}
