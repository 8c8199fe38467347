# The parts of paths and URLs.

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

# Takes from aat_rest what follows the first `mark`.
function aat_cut_tail(mark,    at, tail) {
  if (!(at = index(aat_rest, mark))) return "";
  tail = substr(aat_rest, at + 1);
  aat_rest = substr(aat_rest, 1, at - 1);
  return tail;
}

function aat_urlsplit(url, wanted, site,    size, mark) {
  sub(/^[\001- ]+/, "", url);
  gsub(/[\t\r\n]/, "", url);
  size = aat_prefix(url, "^[A-Za-z][-+.A-Za-z0-9]*:");
  aat_url["scheme"] = size ? tolower(substr(url, 1, size - 1)) : "";
  size = aat_prefix(url = substr(url, size + 1), "^//[^/?#]*");
  aat_read_netloc(size ? substr(url, 3, size - 2) : "", site);
  aat_rest = substr(url, size + 1);
  aat_url["fragment"] = aat_string(aat_cut_tail("#"));
  aat_url["query"] = aat_string(aat_cut_tail("?"));
  aat_url["path"] = aat_string(aat_rest);
  if (wanted in aat_url) return aat_url[wanted];
  if (wanted != "") aat_fail(site " asks for a part that a URL does not have");
  size = split("fragment hostname netloc password path port query scheme username", aat_url_keys, " ");
  for (mark = aat_top; aat_top < mark + 2 * size; aat_top += 2) {
    aat_stack[aat_top + 1] = wanted = aat_url_keys[(aat_top - mark) / 2 + 1];
    aat_stack[aat_top + 2] = aat_url[wanted];
  }
  return aat_map(mark);
}

function aat_read_netloc(netloc, site,    size, port, zone, is_valid) {
  aat_url["netloc"] = aat_string(netloc);
  aat_url["username"] = aat_url["password"] = "\001n";
  if (index(netloc, "@")) {
    size = length(netloc) - length(aat_last_part(netloc, "@"));
    aat_rest = substr(netloc, 1, size - 1);
    if (index(aat_rest, ":")) aat_url["password"] = aat_string(aat_cut_tail(":"));
    aat_url["username"] = aat_string(aat_rest);
  }
  aat_rest = substr(netloc, size + 1);
  is_valid = netloc !~ /[][]/ || aat_rest ~ /^[[]([0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*(%[^]]+)?|v[0-9A-Fa-f]+[.][^]]+)[]](:|$)/;
  port = sub(/^[[]/, "", aat_rest) ? substr(aat_cut_tail("]"), 2) : aat_cut_tail(":");
  if (!is_valid || port !~ /^[0-9]*$/ || aat_decimal(port) > 65535) aat_fail(site " has a host or a port that is not valid");
  aat_url["port"] = port == "" ? "\001n" : aat_decimal(port);
  # What follows a % names an interface, and keeps its case.
  if (index(aat_rest, "%")) zone = "%" aat_cut_tail("%");
  aat_url["hostname"] = aat_rest zone == "" ? "\001n" : aat_string(aat_lower(aat_rest) zone);
}

function aat_urldecode(text, site,    parts, count, code, i) {
  if (text !~ /[%+]/) return text;
  split("", parts);
  count = aat_split(index(text, "+") ? aat_swap(text, "+", " ") : text, "%", parts);
  for (i = 2; i <= count; i++) {
    code = length(parts[i]) < 2 ? -1 : aat_parse_digits(substr(parts[i], 1, 2), 16);
    if (!code) aat_fail(site " met a NUL byte, which awk cannot keep");
    parts[i] = code < 0 ? "%" parts[i] : aat_byte(code) substr(parts[i], 3);
  }
  if (aat_has_stray_byte(text = aat_concat(parts, 1, count))) aat_fail(site " gives text that is not UTF-8");
  return text;
}

function aat_has_stray_byte(text,    chars, i) {
  split("", chars);
  for (i = aat_is_ascii(text) ? 0 : aat_chars(text, chars); i > 0; i--) if (aat_code(chars[i] "") < 0) return 1;
  return 0;
}
