# What a template can ask about a path. Links are followed.
#
#   aat_sought_path  the path that read_file last looked for

# It is "directory", "file", "other" or "none", or "hidden" if a folder on the way is closed to this user.
function aat_kind_at(path, site,    command, saved, kind) {
  if (path == "") return "none";
  path = aat_as_written(path); # if stages
  command = aat_path_kinds_script() "kind_of " aat_escape_shell(path ~ /^\// ? path : "./" path);
  saved = RS;
  RS = "\n";
  command | getline kind;
  RS = saved;
  close(command);
  if (kind == "") aat_fail(site " cannot run sh, which is needed to look at a path");
  return kind;
}

function aat_path_exists(path, site) {
  return aat_kind_at(path, site) !~ /^(none|hidden)$/;
}

function aat_path_is(path, kind, site) {
  return aat_kind_at(path, site) == kind;
}

# A file that may be there, but cannot be read, is a fault and not a reason for a default.
function aat_lacks_file(path, site) {
  aat_sought_path = path;
  return aat_kind_at(path, site) == "none";
}
