# Ansible's test `version`. The `kind` of a version is loose, strict or semver.
#
# This file owns no globals.

function aat_is_version(left, right, operator, is_strict, kind, site,    order) {
  if (!aat_is_null(is_strict) && !aat_is_null(kind)) aat_fail(site " takes strict or version_type, but not both");
  if (!aat_truth(left) || !aat_truth(right)) aat_fail(site " got an empty version"); # if python
  if (!aat_is_null(kind)) kind = aat_text(kind);
  else kind = !aat_is_null(is_strict) && aat_truth(is_strict) ? "strict" : "loose";
  order = aat_compare_versions(left, right, kind, site);
  if (operator !~ /^(==?|eq|<=?|lt|le|>=?|gt|ge|!=|<>|ne)$/) aat_fail(site " takes an operator such as <, ge or ==");
  if (order < 0) return operator ~ /^(<|l|!|ne)/;
  if (order > 0) return operator ~ />|^(g|!|ne)/;
  return operator ~ /^([<>=]?=|eq|le|ge)$/;
}

# Gives a number below 0 if the left one is older, and above 0 if it is newer.
function aat_compare_versions(left, right, kind, site,    a, b, left_count, right_count, order, i) {
  split("", a);
  split("", b);
  left_count = aat_version_parts(aat_text(left), kind, a, site);
  right_count = aat_version_parts(aat_text(right), kind, b, site);
  for (i = 1; !order && i <= left_count && i <= right_count; i++) {
    if (a[i] "" == b[i] "") continue;
    if (a[i] ~ /^[0-9]+$/ && b[i] ~ /^[0-9]+$/) order = aat_compare_digits(a[i] "", b[i] "");
    else if (a[i] !~ /^[0-9]+$/ && b[i] !~ /^[0-9]+$/) order = a[i] "" < b[i] "" ? -1 : 1;
    else if (kind != "loose") order = a[i] ~ /^[0-9]+$/ ? -1 : 1;
    else aat_fail(site " cannot compare these versions: one has a number where the other has a word");
  }
  return order ? order : left_count - right_count;
}

function aat_compare_digits(left, right) {
  sub(/^0+/, "", left);
  sub(/^0+/, "", right);
  if (length(left) != length(right)) return length(left) - length(right);
  return (left "" > right "") - (left "" < right "");
}

# Fills `parts` with the numbers and words of a version, and gives their count.
function aat_version_parts(version, kind, parts, site) {
  if (kind == "loose" && version ~ /^[0-9]+([.][0-9]+)*$/) return split(version, parts, ".");
  if (!aat_has_version_form(version, kind, site)) aat_fail(site " got what is not a " kind " version");
  if (kind == "loose") gsub(/[0-9]+|[a-z]+/, ".&.", version);
  else version = aat_version_in_full(version);
  sub(/^[.]+/, "", version);
  return split(aat_without_end(version, "[.]+$"), parts, /[.]+/);
}

# Three numbers, and then a word by which a release comes after its previews.
function aat_version_in_full(version,    size, preview) {
  sub(/[+].*/, "", version);
  size = aat_prefix(version, "^[0-9.]+");
  preview = substr(version, size + 1);
  if (!sub(/^-/, "", preview)) sub(/[ab]/, "&.", preview);
  version = substr(version, 1, size);
  return version (version ~ /[.].*[.]/ ? "" : ".0") (preview == "" ? ".release" : ".preview." preview);
}

function aat_has_version_form(version, kind, site,    number, part, build) {
  if (kind == "loose") return version != "";
  if (kind == "strict") return version ~ /^[0-9]+[.][0-9]+([.][0-9]+)?([ab][0-9]+)?$/;
  if (kind != "semver" && kind != "semantic") aat_fail(site " takes the version_type loose, strict or semver");
  number = "(0|[1-9][0-9]*)";
  part = "(0|[1-9][0-9]*|[0-9]*[-A-Za-z][-0-9A-Za-z]*)";
  build = "([+][-0-9A-Za-z]+([.][-0-9A-Za-z]+)*)?";
  return version ~ ("^" number "[.]" number "[.]" number "(-" part "([.]" part ")*)?" build "$");
}
