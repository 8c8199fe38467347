# What Ansible does beyond Jinja.

# What {{ }} prints: nothing for None, and a list for a range or a view of a dict.
function aat_finalize(value, site) {
  if (value !~ /^\001[nl]/) return value;
  return value == "\001n" ? "" : aat_py_type(value) ~ /^(range|dict_)/ ? aat_copy(value) : value;
}

function aat_with_line_ends(text, wanted, line_end,    had) {
  if (text ~ /^\001q\001/) text = substr(text, 3);
  while (had < wanted && had < length(text) && substr(text, length(text) - had, 1) == "\n") had++;
  return text aat_repeat(line_end, wanted - had);
}

function aat_lookup_env(names, fallback, wants_list, site,    words, mark, i) {
  mark = aat_top;
  for (i = 1; i <= aat_size(names); i++) {
    split(aat_need_text(aat_item(names, i), site), words, " ");
    aat_push(words[1] in ENVIRON ? aat_string(aat_secret(ENVIRON[words[1]])) : aat_need(fallback, site));
  }
  names = aat_list(mark);
  return aat_truth(wants_list) ? names : aat_size(names) == 1 ? aat_item(names, 1) : aat_py_join(names, ",", "", 0, site);
}

# What now() gives: a datetime, to the second and in UTC.
function aat_datetime(seconds,    names, numbers, mark, i) {
  split("year month day hour minute second", names, " ");
  split(aat_date(seconds, "%Y %-m %-d %-H %-M %-S"), numbers, " ");
  mark = aat_top;
  for (i = 1; i <= 6; i++) { aat_push(names[i] ""); aat_push(numbers[i] + 0); }
  aat_push(" text"); aat_push(aat_date(seconds, "%Y-%m-%d %H:%M:%S"));
  return aat_py_object("datetime", aat_map(mark));
}
