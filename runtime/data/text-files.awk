# Files that a template reads as text. After a look at one, messages show no values (core/messages.awk).
#
#   aat_text_file  the last file that was found to be text

function aat_read_file(path, site,    failure) {
  failure = site " cannot read " aat_shown_at(path, site);
  aat_has_secrets = 1;
  path = aat_as_written(path); # if stages
  return aat_file_text(path, failure);
}

function aat_file_text(path, failure,    saved, status, text, more) {
  if (path == "") aat_fail(failure ": its name is empty");
  # No awk takes this spelling for standard input, or for a file that the template has open.
  if (path !~ /^\/(dev|proc)\//) path = (path ~ /^\// ? "/." : "././") path;
  if (path != aat_text_file) aat_check_text_file(path, failure);
  saved = RS;
  RS = "\001";
  status = (getline text < path);
  if (status > 0 && (getline more < path) > 0) aat_fail(failure ": it is not text");
  RS = saved;
  if (status < 0) aat_fail(failure ": check its name and permissions");
  close(path);
  return text "";
}

# mawk dies on a folder, and others drop what follows a NUL, so the shell is asked first, if there is one.
function aat_check_text_file(path, failure,    word, probe) {
  word = aat_escape_shell(path);
  probe = "[ -d " word " ] && exit 1; [ -f " word " ] || exit 0; " \
    "[ -z \"$({ LC_ALL=C tr -cd '\\000\\001' < " word " | tr '\\000\\001' xx; } 2>/dev/null)\" ]";
  if (system(probe) != 0 && system(":") == 0)
    aat_fail(failure (system("[ -d " word " ]") == 0 ? ": it is a folder" : ": it is not text"));
  aat_text_file = path;
}
