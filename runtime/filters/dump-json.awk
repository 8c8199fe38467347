# Python's json.dumps, which Jinja's tojson and Ansible's to_json are.

# `indent` is null, a number or text. `comma` and `colon` are the separators, if they are not the usual ones.
function aat_dump_json(value, indent, sorts_keys, is_ascii, site, comma, colon,    parts, count, open, size, done, depth, margin, lead) {
  if (value !~ /^\001[lm]/) return aat_dump_scalar(value, is_ascii, site);
  aat_last_site = site; # if python
  if (colon == "") colon = ": ";
  if (comma == "") comma = indent == "\001n" ? ", " : ",";
  if (indent != "\001n") margin[0] = "\n";
  indent = indent == "\001n" ? "" : aat_rank(indent) == 1 ? aat_repeat(" ", aat_to_number(indent)) : aat_text(indent);
  while (1) {
    if (value !~ /^\001[lm]/) parts[++count] = lead aat_dump_scalar(value, is_ascii, site);
    else {
      if (value ~ /^\001l/ && aat_keys(value) ~ /range|generator|dict_/) aat_fail(site " cannot write that as JSON; add | list");
      if (depth == 2000) aat_fail(site " holds itself, or is nested too deeply");
      parts[++count] = lead (value ~ /^\001l/ ? "[" : "{");
      open[++depth] = sorts_keys && value ~ /^\001m/ ? aat_sort_keys(value) : value;
      margin[depth] = margin[depth - 1] indent;
      size[depth] = aat_size(value);
      done[depth] = 0;
    }
    for (; depth && done[depth] == size[depth]; depth--)
      parts[++count] = (done[depth] ? margin[depth - 1] : "") (open[depth] ~ /^\001l/ ? "]" : "}");
    if (!depth) return aat_concat(parts, 1, count);
    lead = (done[depth]++ ? comma : "") margin[depth];
    if (open[depth] ~ /^\001m/) lead = lead aat_dump_key(aat_key(open[depth], done[depth]), is_ascii, site) colon;
    value = aat_item(open[depth], done[depth]);
  }
}

function aat_dump_scalar(value, is_ascii, site) {
  if (value ~ /^[ !#-Z_-~]*$/ && !aat_compares_as_number(value)) return "\"" value "\"";
  if (value ~ /^[0-9]+$/) return value "";
  if (value ~ /^\001[ulmobc]/)
    aat_fail(site " holds what JSON cannot: " (aat_defined(value) ? "an object, or a list as a key" : "an undefined value"));
  if (value ~ /^\001#/ && aat_text(value) ~ /^-?(inf|nan)$/) return aat_dump_unreal(aat_text(value)); # if python
  value = aat_json_scalar(value, aat_tag(value));
  return is_ascii && value !~ /^[ -~]*$/ ? aat_escape_to_ascii(value) : value;
}

function aat_dump_unreal(spelling) {
  return spelling == "nan" ? "NaN" : spelling == "inf" ? "Infinity" : "-Infinity";
}

function aat_dump_key(key, is_ascii, site) {
  return (key = aat_dump_scalar(key, is_ascii, site)) ~ /^"/ ? key : "\"" key "\"";
}

function aat_escape_to_ascii(text,    parts, count, step, code, i) {
  split("", parts);
  if ((step = aat_can_mark(text) ? 2 : 1) == 1) count = aat_chars(text, parts);
  else count = gsub(aat_sequence_pattern "|\177", "\001&\001", text) ? split(text, parts, /\001/) : aat_chars(text, parts);
  for (i = step; i <= count; i += step)
    if ((code = aat_code(parts[i] "")) >= 65536)
      parts[i] = sprintf("\\u%04x\\u%04x", 55232 + int(code / 1024), 56320 + code % 1024);
    else if (code >= 127) parts[i] = sprintf("\\u%04x", code);
  return aat_concat(parts, 1, count);
}

# A map with its keys in order.
function aat_sort_keys(map,    keys, order, size, is_sorted, mark, i) {
  size = aat_size(map);
  for (i = is_sorted = 1; i <= size; i++) {
    keys[i] = aat_key(map, i);
    is_sorted = is_sorted && keys[i] ~ /^[A-Za-z][ -~]*$/ && (i == 1 || keys[i - 1] "" < keys[i] "");
  }
  if (size < 2 || is_sorted) return map;
  split("", order);
  aat_order(keys, size, order, 0);
  mark = aat_top;
  for (i = 1; i <= size; i++) {
    aat_push(keys[order[i]]);
    aat_push(aat_item(map, order[i]));
  }
  return aat_map(mark);
}
