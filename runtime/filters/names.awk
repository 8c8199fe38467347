# Ansible's filters for comments, paths, URLs, sizes and versions.

# A null argument takes the style's own.
function aat_comment(text, style, decoration, prefix, postfix, prefix_count, postfix_count, beginning, end, newline, site,    mark, top, bottom) {
  mark = style == "plain" ? "# " : style == "erlang" ? "% " : style == "c" ? "// " : style == "cblock" ? " * " : style == "xml" ? " - " : "";
  if (mark == "") aat_fail(site " takes the style plain, erlang, c, cblock or xml");
  decoration = aat_text_or(decoration, mark);
  mark = aat_trim_sides(decoration, "\001n", 0, 1);
  beginning = aat_text_or(beginning, style == "cblock" ? "/*" : style == "xml" ? "<!--" : "");
  end = aat_text_or(end, style == "cblock" ? " */" : style == "xml" ? "-->" : "");
  prefix = aat_text_or(prefix, mark);
  top = (beginning == "" ? "" : beginning newline) aat_repeat(prefix == "" || prefix == newline ? prefix : prefix newline, prefix_count);
  bottom = postfix_count > 0 ? aat_repeat(aat_text_or(postfix, mark) newline, postfix_count - 1) aat_text_or(postfix, mark) : "";
  text = aat_swap(decoration aat_swap(text, newline, newline decoration), decoration newline, mark newline);
  return top text newline bottom (end == "" ? "" : newline end);
}

function aat_text_or(value, fallback) {
  return value == "\001n" ? fallback : aat_text(value);
}

function aat_basename(path) {
  sub(/^.*\//, "", path);
  return path "";
}

function aat_dirname(path) {
  path = substr(path, 1, length(path) - length(aat_basename(path)));
  if (path !~ /^\/*$/) sub(/\/+$/, "", path);
  return path;
}

function aat_splitext(path,    extension) {
  extension = aat_basename(path);
  sub(/^[.]+/, "", extension);
  extension = sub(/^.*[.]/, "", extension) ? "." extension : "";
  return aat_tuple(aat_list_of(2, aat_string(substr(path, 1, length(path) - length(extension))), extension));
}

function aat_path_join(parts, site,    path, part, i) {
  if (parts !~ /^\001l/) return aat_need_text(parts, site);
  for (i = 1; i <= aat_size(parts); i++) path = (part = aat_need_text(aat_item(parts, i), site)) ~ /^\// ? part : path (path ~ /^$|\/$/ ? "" : "/") part;
  return path "";
}

# Takes from aat_rest what follows the first `mark`.
function aat_cut_tail(mark,    at, tail) {
  if (!(at = index(aat_rest, mark))) return "";
  tail = substr(aat_rest, at + 1);
  aat_rest = substr(aat_rest, 1, at - 1);
  return tail;
}

function aat_urlsplit(url, wanted, site,    scheme, netloc, fragment, query, path, user, password, port, size, mark) {
  sub(/^[\001- ]+/, "", url);
  gsub(/[\t\r\n]/, "", url);
  if ((size = aat_prefix(url, "^[A-Za-z][-+.A-Za-z0-9]*:"))) scheme = tolower(substr(url, 1, size - 1));
  url = substr(url, size + 1);
  if ((size = aat_prefix(url, "^//[^/?#]*"))) netloc = substr(url, 3, size - 2);
  aat_rest = substr(url, size + 1);
  fragment = aat_cut_tail("#");
  query = aat_cut_tail("?");
  path = aat_rest;
  user = password = "\001n";
  if ((size = aat_prefix(netloc, "^.*@"))) {
    aat_rest = substr(netloc, 1, size - 1);
    if (index(aat_rest, ":")) password = aat_cut_tail(":");
    user = aat_rest;
  }
  aat_rest = substr(netloc, size + 1);
  if (sub(/^[^[]*[[]/, "", aat_rest)) {
    port = aat_cut_tail("]");
    sub(/^[^:]*:?/, "", port);
  } else port = aat_cut_tail(":");
  if (port !~ /^[0-9]*$/ || (port ".0") + 0 > 65535 || (netloc ~ /[[]/) != (netloc ~ /]/)) aat_fail(site " has a host or a port that is not valid");
  mark = aat_top;
  aat_push("fragment"); aat_push(fragment);
  aat_push("hostname"); aat_push(aat_rest == "" ? "\001n" : aat_lower(aat_rest));
  aat_push("netloc"); aat_push(netloc "");
  aat_push("password"); aat_push(password);
  aat_push("path"); aat_push(path);
  aat_push("port"); aat_push(port == "" ? "\001n" : (port ".0") + 0);
  aat_push("query"); aat_push(query);
  aat_push("scheme"); aat_push(scheme "");
  aat_push("username"); aat_push(user);
  url = aat_map(mark);
  if (wanted != "" && !aat_defined(url = aat_at(url, wanted))) aat_fail(site " asks for a part that a URL does not have");
  return url;
}

function aat_human_to_bytes(text, default_unit, is_bits, site,    size, number, unit, power) {
  sub(/^[ \t\n]+/, "", text);
  number = substr(text, 1, size = aat_prefix(text, "^[0-9]*[.]?[0-9]*"));
  text = substr(text, size + 1);
  sub(/^[ \t\n]+/, "", text);
  if ((unit = substr(text, 1, aat_prefix(text, "^[A-Za-z]+"))) == "") unit = aat_text_or(default_unit, "B");
  power = index("BKMGTPEZY", toupper(substr(unit, 1, 1))) - 1;
  if (number !~ /[0-9]/ || power < 0 || (length(unit) > 1 && substr(unit, 2, 1) != (is_bits ? "b" : "B") && !index(tolower(unit), is_bits ? "bit" : "byte")))
    aat_fail(site " needs a size such as 10M or 1.5 " (is_bits ? "Gb" : "GB"));
  return aat_number(sprintf("%.0f", (number ~ /[.]/ ? number : number ".0") * aat_power(1024, power)));
}

function aat_human_readable(size, is_bits, unit,    power) {
  unit = aat_text_or(unit, "");
  for (power = 8; power > 0 && (unit == "" ? size < aat_power(1024, power) : toupper(unit) != substr("KMGTPEZY", power, 1)); power--) continue;
  return sprintf("%.2f ", size / aat_power(1024, power)) (power ? substr("KMGTPEZY", power, 1) (is_bits ? "b" : "B") : is_bits ? "bits" : "Bytes");
}

# As Python's shlex.quote, which leaves a harmless word bare.
function aat_quote_if_needed(value,    text) {
  return (text = aat_text_or(value, "")) ~ /^([-A-Za-z0-9_@%+=:,.]|\/)+$/ ? text : "'" aat_swap(text, "'", "'\"'\"'") "'";
}

function aat_is_version(left, right, operator, is_strict, kind, site,    a, b, sizes, order, i) {
  kind = aat_text_or(kind, aat_truth(is_strict) ? "strict" : "loose");
  split("", a);
  split("", b);
  sizes[1] = aat_version_parts(left, kind, a, site);
  sizes[2] = aat_version_parts(right, kind, b, site);
  for (i = 1; !order && i <= sizes[1] && i <= sizes[2]; i++) {
    if (kind == "loose" && (a[i] ~ /^0/) != (b[i] ~ /^0/)) aat_fail(site " cannot compare these versions: one has a number where the other has a word");
    order = (a[i] > b[i]) - (a[i] < b[i]);
  }
  if (!order) order = sizes[1] - sizes[2];
  if (operator !~ /^(==?|eq|<=?|lt|le|>=?|gt|ge|!=|<>|ne)$/) aat_fail(site " takes an operator such as <, ge or ==");
  return operator ~ (order < 0 ? "^(<|l|!|ne)" : order > 0 ? ">|^(g|!|ne)" : "^([<>=]?=|eq|le|ge)$");
}

# Fills `parts` with texts that sort as the parts do: a number starts with 0 and a word with 1. A release comes after its previews.
function aat_version_parts(version, kind, parts, site,    preview, words, count, size, i) {
  if (kind !~ /^(loose|strict|semver|semantic)$/) aat_fail(site " takes the version_type loose, strict or semver");
  if (version !~ (kind == "loose" ? "." : kind == "strict" ? "^[0-9]+[.][0-9]+([.][0-9]+)?([ab][0-9]+)?$" : \
      "^(0|[1-9][0-9]*)[.](0|[1-9][0-9]*)[.](0|[1-9][0-9]*)(-[-0-9A-Za-z]+([.][-0-9A-Za-z]+)*)?([+][-0-9A-Za-z.]+)?$"))
    aat_fail(site " got what is not a " kind " version");
  if (kind == "loose") gsub(/[0-9]+|[a-z]+/, ".&.", version);
  else {
    sub(/[+].*/, "", version);
    preview = substr(version, (size = aat_prefix(version, "^[0-9.]+")) + 1);
    if (!sub(/^-/, "", preview)) sub(/[ab]/, "&.", preview);
    version = substr(version, 1, size);
    version = version (version ~ /[.].*[.]/ ? "" : ".0") (preview == "" ? ".release" : ".preview." preview);
  }
  size = split(version, words, /[.]/);
  for (i = 1; i <= size; i++) if (words[i] != "") parts[++count] = words[i] ~ /^[0-9]+$/ ? aat_repeat("0", 40 - length(words[i])) words[i] "" : "1" words[i];
  return count;
}
