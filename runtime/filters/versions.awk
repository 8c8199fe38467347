# Comparing versions.

function aat_is_version(left, right, operator, is_strict, kind, site,    a, b, sizes, order, i) {
  if (is_strict != "\001n" && kind != "\001n") aat_fail(site " takes strict or version_type, but not both");
  if (!aat_truth(left) || !aat_truth(right)) aat_fail(site " got an empty version"); # if python
  kind = kind != "\001n" ? aat_text(kind) : is_strict != "\001n" && aat_truth(is_strict) ? "strict" : "loose";
  split("", a);
  split("", b);
  sizes[1] = aat_version_parts(aat_text(left), kind, a, site);
  sizes[2] = aat_version_parts(aat_text(right), kind, b, site);
  for (i = 1; !order && i <= sizes[1] && i <= sizes[2]; i++) {
    if (a[i] "" == b[i] "") continue;
    if (a[i] ~ /^[0-9]+$/ && b[i] ~ /^[0-9]+$/) order = aat_compare_digits(a[i] "", b[i] "");
    else if (a[i] !~ /^[0-9]+$/ && b[i] !~ /^[0-9]+$/) order = a[i] "" < b[i] "" ? -1 : 1;
    else if (kind != "loose") order = a[i] ~ /^[0-9]+$/ ? -1 : 1;
    else aat_fail(site " cannot compare these versions: one has a number where the other has a word");
  }
  if (!order) order = sizes[1] - sizes[2];
  if (operator !~ /^(==?|eq|<=?|lt|le|>=?|gt|ge|!=|<>|ne)$/) aat_fail(site " takes an operator such as <, ge or ==");
  return order < 0 ? operator ~ /^(<|l|!|ne)/ : order > 0 ? operator ~ />|^(g|!|ne)/ : operator ~ /^([<>=]?=|eq|le|ge)$/;
}

function aat_compare_digits(left, right) {
  sub(/^0+/, "", left);
  sub(/^0+/, "", right);
  return length(left) != length(right) ? length(left) - length(right) : (left "" > right "") - (left "" < right "");
}

# Fills `parts` with the numbers and words of a version. A release comes after its previews, as the words do.
function aat_version_parts(version, kind, parts, site,    preview, size) {
  if (kind == "loose" && version ~ /^[0-9]+([.][0-9]+)*$/) return split(version, parts, ".");
  if (!aat_has_version_form(version, kind, site)) aat_fail(site " got what is not a " kind " version");
  if (kind == "loose") gsub(/[0-9]+|[a-z]+/, ".&.", version);
  else {
    sub(/[+].*/, "", version);
    preview = substr(version, (size = aat_prefix(version, "^[0-9.]+")) + 1);
    if (!sub(/^-/, "", preview)) sub(/[ab]/, "&.", preview);
    version = substr(version, 1, size);
    version = version (version ~ /[.].*[.]/ ? "" : ".0") (preview == "" ? ".release" : ".preview." preview);
  }
  gsub(/^[.]+|[.]+$/, "", version);
  return split(version, parts, /[.]+/);
}

function aat_has_version_form(version, kind, site,    number, part) {
  if (kind == "loose") return version != "";
  if (kind == "strict") return version ~ /^[0-9]+[.][0-9]+([.][0-9]+)?([ab][0-9]+)?$/;
  if (kind != "semver" && kind != "semantic") aat_fail(site " takes the version_type loose, strict or semver");
  number = "(0|[1-9][0-9]*)";
  part = "(0|[1-9][0-9]*|[0-9]*[-A-Za-z][-0-9A-Za-z]*)";
  return version ~ ("^" number "[.]" number "[.]" number "(-" part "([.]" part ")*)?([+][-0-9A-Za-z]+([.][-0-9A-Za-z]+)*)?$");
}
