# What Ansible does beyond Jinja.
#
# This file owns no globals.

# What {{ }} prints: nothing for None, and a list for a range or a view of a dict.
function aat_finalize(value, site) {
  if (!aat_is_null_or_list(value)) return value;
  if (aat_is_null(value)) return "";
  return aat_py_type(value) ~ /^(range|dict_)/ ? aat_copy(value) : value;
}

# Adds line ends until the text ends in at least as many as are `wanted`.
function aat_with_line_ends(text, wanted, line_end,    had) {
  text = aat_py_unquoted(text);
  while (had < wanted && had < length(text) && substr(text, length(text) - had, 1) == "\n") had++;
  return text aat_repeat(line_end, wanted - had);
}

function aat_lookup_env(names, fallback, wants_list, site,    words, found, mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(names); i++) {
    split(aat_need_text(aat_item(names, i), site), words, " ");
    aat_push(words[1] in ENVIRON ? aat_string(aat_secret(ENVIRON[words[1]])) : aat_need(fallback, site));
  }
  found = aat_list(mark);
  if (aat_truth(wants_list)) return found;
  return aat_size(found) == 1 ? aat_item(found, 1) : aat_py_join(found, ",", "", 0, site);
}

# What now() gives: a datetime, to the second and in UTC.
function aat_datetime(seconds,    names, numbers, count, mark, i) {
  count = split("year month day hour minute second", names, " ");
  split(aat_date(seconds, "%Y %-m %-d %-H %-M %-S"), numbers, " ");
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_py_push_entry(names[i] "", numbers[i] + 0);
  aat_py_push_entry(" text", aat_date(seconds, "%Y-%m-%d %H:%M:%S"));
  return aat_py_object("datetime", aat_map(mark));
}
