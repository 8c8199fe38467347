# @out.

function aat_out() {
  aat_leave_file();
  aat_sink = aat_captures > 0 ? "capture" : "";
  aat_target = "";
}

function aat_out_variable(name) {
  aat_leave_file();
  aat_sink = "variable";
  aat_target = name;
}

# An @out variable is aat_variable[aat_flush(name)]: its pieces are joined only when it is used.
function aat_flush(name,    parts, count, i) {
  for (i = count = aat_pending_count[name]; i > 0; i--) {
    parts[i] = aat_pending[name ":" i];
    aat_forget(aat_pending, name ":" i);
  }
  if (count) aat_variable[name] = aat_variable[name] aat_concat(parts, 1, count);
  aat_pending_count[name] = 0;
  return name;
}

function aat_out_file(path, append, site) {
  if (path ~ /(^|\/)[.]?$/) aat_fail(site " names no file: '" path "'");
  # One spelling for each file, and none that awk or mkdir takes for something else.
  if (path !~ /^[.]?\//) path = "./" path;
  if (aat_sink == "file" && aat_target == path) return;
  aat_leave_file();
  aat_sink = "file";
  aat_target = path;
  if (path in aat_begun || path ~ /^\/dev\//) return;
  aat_begun[path] = 1;
  aat_make_folder(path, site);
  if (append) printf "" >> path;
  else printf "" > path;
  close(path);
}

function aat_make_folder(path, site) {
  sub(/\/[^\/]*$/, "", path);
  if (path == "." || path == "" || path in aat_begun) return;
  aat_begun[path] = 1;
  if (system("mkdir -p " aat_escape_shell(path) " 2>/dev/null") != 0) aat_fail(site " cannot make the folder " path);
}

# A value inside a file name. One that opens the name must not be empty, or a slash could.
function aat_file_part(value, opens_name, site,    text) {
  text = aat_text(value);
  if (!aat_is_safe(value) && (text ~ /\/|^[.]+$/ || (opens_name && text == "")))
    aat_fail(site " is '" text "', which would lead to another folder; if that is meant, add | safe");
  return text;
}
