# The parts of paths.
#
#   aat_name_parts[]  the pieces of the last path or name. It is global so that no call has to make an array

# Splitting takes linear time, and also where the text is not UTF-8. A regex with .* does neither on every awk.
function aat_basename(path,    count) {
  if (path ~ /\n/) return aat_last_piece(path, "/");
  count = split(path, aat_name_parts, "/");
  return count ? aat_name_parts[count] "" : "";
}

function aat_dirname(path) {
  path = substr(path, 1, length(path) - length(aat_basename(path)));
  return path ~ /^\/*$/ ? path : aat_without_end(path, "/+$");
}

# The dots that open a name start no extension.
function aat_splitext(path,    name, count, extension) {
  name = aat_basename(path);
  count = split(name, aat_name_parts, /[.]/);
  extension = count < 2 || name ~ /^[.]+[^.]*$/ ? "" : "." aat_name_parts[count];
  aat_push(aat_string(substr(path, 1, length(path) - length(extension))));
  aat_push(extension);
  return aat_tuple(aat_list(aat_top - 2));
}

function aat_path_join(parts, site,    path, part, i) {
  if (!aat_is_list(parts)) return aat_need_text(parts, site);
  if (!aat_size(parts)) aat_fail(site " needs at least one part");
  for (i = 1; i <= aat_size(parts); i++) {
    part = aat_need_text(aat_item(parts, i), site);
    if (part ~ /^\//) path = part;
    else path = path (path == "" || path ~ /\/$/ ? "" : "/") part;
  }
  return path "";
}
