# The parts of paths.

# Splitting takes linear time, and also where the text is not UTF-8. A regex with .* does neither on every awk.
function aat_basename(path,    count) {
  if (path ~ /\n/) return aat_last_part(path, "/");
  count = split(path, aat_name_parts, "/");
  return count ? aat_name_parts[count] "" : "";
}

function aat_last_part(text, separator,    parts, count) {
  split("", parts);
  count = aat_split(text, separator, parts);
  return parts[count] "";
}

function aat_dirname(path) {
  path = substr(path, 1, length(path) - length(aat_basename(path)));
  if (path !~ /^\/*$/) sub(/\/+$/, "", path);
  return path;
}

function aat_splitext(path,    size, extension) {
  size = split(extension = aat_basename(path), aat_name_parts, /[.]/);
  extension = size < 2 || extension ~ /^[.]+[^.]*$/ ? "" : "." aat_name_parts[size];
  aat_push(aat_string(substr(path, 1, length(path) - length(extension))));
  aat_push(extension);
  return aat_tuple(aat_list(aat_top - 2));
}

function aat_path_join(parts, site,    path, part, i) {
  if (parts !~ /^\001l/) return aat_need_text(parts, site);
  if (!aat_size(parts)) aat_fail(site " needs at least one part");
  for (i = 1; i <= aat_size(parts); i++) {
    part = aat_need_text(aat_item(parts, i), site);
    path = part ~ /^\// ? part : path (path == "" || path ~ /\/$/ ? "" : "/") part;
  }
  return path "";
}
