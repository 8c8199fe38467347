# A folder's --diff. Every copy is made in the temporary folder, and none is put in place.
#
# This file owns no globals.

function aat_show_differences(    differs, i) {
  for (i = 1; i <= aat_files; i++) {
    if (aat_file_list[i] in aat_copy_of) differs += aat_show_difference(aat_file_list[i]);
  }
  if (aat_keeper != "") close(aat_keeper);
  if (differs) exit 1;
}

# Tells whether there is one. A file that is new but empty has a patch of two lines.
function aat_show_difference(path,    name, is_new, files, labels) {
  name = path;
  sub(/^[.]?\//, "", name);
  is_new = aat_kind_of[path] == "new";
  files = aat_word(is_new ? "/dev/null" : path) aat_word(aat_copy_of[path]);
  labels = aat_word(is_new ? "/dev/null" : "a/" name) aat_word("b/" name);
  if (system(aat_preview_script() "differ" files labels) != 0) return 1;
  if (is_new) printf "--- /dev/null\n+++ b/%s\n", name;
  return is_new;
}
