# Text for HTML's attributes: xmlattr.
#
# This file owns no globals.

function aat_escape_unless_safe(value, site) {
  return aat_is_safe(value) ? aat_text(value) : aat_escape_html(aat_text(value, site));
}

function aat_xmlattr(map, has_blank, site,    key, value, parts, count, i) {
  map = aat_receiver(map, "map", site);
  for (i = 1; i <= aat_size(map); i++) {
    key = aat_key(map, i);
    value = aat_item(map, i);
    if (aat_is_null_or_undefined(value)) continue;
    if (aat_text(key) ~ /[ \011-\015>=]|\//) aat_fail(site " has a key that would end the name of an attribute");
    parts[++count] = aat_escape_unless_safe(key) "=\"" aat_escape_unless_safe(value, site) "\"";
  }
  return (has_blank && count ? " " : "") aat_concat(parts, 1, count, " ");
}
