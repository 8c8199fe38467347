# Writing attributes.

function aat_escape_unless_safe(value, site) {
  return aat_is_safe(value) ? aat_text(value) : aat_escape_html(aat_text(value, site));
}

function aat_xmlattr(map, has_blank, site,    parts, count, i) {
  map = aat_receiver(map, "m", site);
  for (i = 1; i <= aat_size(map); i++) {
    if (aat_item(map, i) ~ /^\001[nu]/) continue;
    if (aat_text(aat_key(map, i)) ~ /[ \011-\015>=]|\//) aat_fail(site " has a key that would end the name of an attribute");
    parts[++count] = aat_escape_unless_safe(aat_key(map, i)) "=\"" aat_escape_unless_safe(aat_item(map, i), site) "\"";
  }
  return (has_blank && count ? " " : "") aat_concat(parts, 1, count, " ");
}
