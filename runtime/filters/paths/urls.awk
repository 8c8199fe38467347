# The parts of URLs.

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
