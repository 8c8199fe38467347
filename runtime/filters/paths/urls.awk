# Ansible's urlsplit.
#
#   aat_url[PART]   the value of each part of the last URL
#   aat_url_keys[]  the names of the parts, in order
#   aat_url_rest    the text that is being taken apart, from its end

# Gives the part that is `wanted`, or with "" a map of all.
function aat_urlsplit(url, wanted, site,    count, mark, i) {
  aat_read_url(url, site);
  if (wanted in aat_url) return aat_url[wanted];
  if (wanted != "") aat_fail(site " asks for a part that a URL does not have");
  count = split("fragment hostname netloc password path port query scheme username", aat_url_keys, " ");
  mark = aat_top;
  for (i = 1; i <= count; i++) {
    aat_stack[++aat_top] = aat_url_keys[i];
    aat_stack[++aat_top] = aat_url[aat_url_keys[i]];
  }
  return aat_map(mark);
}

function aat_read_url(url, site,    size) {
  sub(/^[\001- ]+/, "", url);
  gsub(/[\t\r\n]/, "", url);
  size = aat_prefix(url, "^[A-Za-z][-+.A-Za-z0-9]*:");
  aat_url["scheme"] = size ? tolower(substr(url, 1, size - 1)) : "";
  url = substr(url, size + 1);
  size = aat_prefix(url, "^//[^/?#]*");
  aat_read_netloc(size ? substr(url, 3, size - 2) : "", site);
  aat_url_rest = substr(url, size + 1);
  aat_url["fragment"] = aat_string(aat_cut_tail("#"));
  aat_url["query"] = aat_string(aat_cut_tail("?"));
  aat_url["path"] = aat_string(aat_url_rest);
}

# USERNAME:PASSWORD@HOSTNAME:PORT
function aat_read_netloc(netloc, site,    size, port, zone, is_valid) {
  aat_url["netloc"] = aat_string(netloc);
  aat_url["username"] = aat_url["password"] = aat_null();
  if (index(netloc, "@")) {
    size = length(netloc) - length(aat_last_piece(netloc, "@"));
    aat_url_rest = substr(netloc, 1, size - 1);
    if (index(aat_url_rest, ":")) aat_url["password"] = aat_string(aat_cut_tail(":"));
    aat_url["username"] = aat_string(aat_url_rest);
  }
  aat_url_rest = substr(netloc, size + 1);
  is_valid = netloc !~ /[][]/ ||
    aat_url_rest ~ /^[[]([0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*(%[^]]+)?|v[0-9A-Fa-f]+[.][^]]+)[]](:|$)/;
  port = sub(/^[[]/, "", aat_url_rest) ? substr(aat_cut_tail("]"), 2) : aat_cut_tail(":");
  if (!is_valid || port !~ /^[0-9]*$/ || aat_decimal(port) > 65535)
    aat_fail(site " has a host or a port that is not valid");
  aat_url["port"] = port == "" ? aat_null() : aat_decimal(port);
  # What follows a % names an interface, and keeps its case.
  if (index(aat_url_rest, "%")) zone = "%" aat_cut_tail("%");
  aat_url["hostname"] = aat_url_rest zone == "" ? aat_null() : aat_string(aat_lower(aat_url_rest) zone);
}

# Takes from aat_url_rest what follows the first `mark`.
function aat_cut_tail(mark,    at, tail) {
  at = index(aat_url_rest, mark);
  if (!at) return "";
  tail = substr(aat_url_rest, at + 1);
  aat_url_rest = substr(aat_url_rest, 1, at - 1);
  return tail;
}
