# The methods of Python's str. Positions count characters from 0, and a bound that is not given is null.

function aat_text_receiver(value, site) {
  aat_need_text(value, site);
  return value;
}

# The position, from 0 to `size`, that a bound of a slice means.
function aat_bound_of(bound, size, otherwise, site) {
  if (bound == "\001n") return otherwise;
  bound = aat_position_number(bound, site);
  return bound < 0 ? (bound + size < 0 ? 0 : bound + size) : aat_least(bound, size);
}

function aat_position_number(value, site) {
  return aat_py_to_int(value, site); # if python
  return aat_whole(aat_to_number(value, site)); # unless python
}

function aat_slice(value, start, stop, step, site,    is_list, chars, size, parts, count, mark) {
  if (value ~ /^\001l/ && aat_keys(value) ~ /generator|dict_/) aat_fail(site " cannot take a slice of that; add | list");
  step = step == "\001n" ? 1 : aat_position_number(step, site);
  if (step == 0) aat_fail(site " needs a step that is not 0");
  split("", chars);
  size = (is_list = value ~ /^\001l/) ? aat_size(value) : step == 1 ? aat_char_count(aat_need_text(value, site)) : \
    aat_chars(aat_need_text(value, site), chars);
  start = step > 0 ? aat_bound_of(start, size, 0, site) : aat_backward_bound(start, size, size - 1, site);
  stop = step > 0 ? aat_bound_of(stop, size, size, site) : aat_backward_bound(stop, size, -1, site);
  if (!is_list && step == 1) return aat_like(value, aat_substring(aat_text(value), start + 1, stop));
  for (mark = aat_top; step > 0 ? start < stop : start > stop; start += step)
    if (is_list) aat_push(aat_item(value, start + 1));
    else parts[++count] = chars[start + 1];
  if (!is_list) return aat_like(value, aat_concat(parts, 1, count));
  return aat_keys(value) == "" ? aat_list(mark) : aat_tuple(aat_list(mark));
}

function aat_backward_bound(bound, size, otherwise, site) {
  if (bound == "\001n") return otherwise;
  bound = aat_position_number(bound, site);
  return bound < 0 ? (bound + size < 0 ? -1 : bound + size) : aat_least(bound, size - 1);
}

# A piece of some text. In Python, a piece of Markup is Markup.
function aat_like(whole, piece) {
  if (aat_is_safe(whole)) return "\001s" piece; # if python
  return aat_string(piece);
}

function aat_piece(whole, piece) {
  return aat_like(whole, piece); # if python
  return aat_number_or_string(piece); # unless python
}

function aat_between(text, start, stop, site,    size) {
  if (start stop == "\001n\001n") return text;
  size = aat_char_count(text);
  return aat_substring(text, aat_bound_of(start, size, 0, site) + 1, aat_bound_of(stop, size, size, site));
}

# Whether the bounds leave no room even for empty text.
function aat_is_past_end(text, start, stop, site,    size) {
  if (start == "\001n") return 0;
  size = aat_char_count(text);
  return aat_position_number(start, site) > size || aat_bound_of(start, size, 0, site) > aat_bound_of(stop, size, size, site);
}

# startswith and endswith, with one text or a tuple of them.
function aat_has_edge(text, edges, start, stop, at_end, site,    edge, i) {
  if (aat_is_past_end(text, start, stop, site)) return 0;
  text = aat_between(text, start, stop, site);
  if (edges ~ /^\001l/ && aat_keys(edges) == "") aat_fail(site " takes text or a tuple, not a list"); # if python
  for (i = edges ~ /^\001l/ ? aat_size(edges) : 1; i > 0; i--) {
    edge = aat_need_text(edges ~ /^\001l/ ? aat_item(edges, i) : edges, site);
    if (length(edge) <= length(text) && substr(text, at_end ? length(text) - length(edge) + 1 : 1, length(edge)) == edge) return 1;
  }
  return 0;
}

function aat_remove_edge(text, edge, at_end) {
  if (!aat_has_edge(text, aat_string(edge), "\001n", "\001n", at_end)) return text;
  return at_end ? substr(text, 1, length(text) - length(edge)) : substr(text, length(edge) + 1);
}

# Where `part` last starts, as awk counts, or 0.
function aat_last_index(text, part,    parts, at, next_at) {
  split("", parts);
  if ((at = aat_split(text, part, parts)) == 1) return 0;
  at = length(text) - length(parts[at]) - length(part) + 1;
  # A later match may overlap that one.
  while ((next_at = index(substr(text, at + 1), part)) > 0) at += next_at;
  return at;
}

# find and rfind, and with `must_find`, index and rindex.
function aat_find_text(text, part, start, stop, from_end, must_find, site,    within, at) {
  within = aat_between(text, start, stop, site);
  at = aat_is_past_end(text, start, stop, site) ? 0 : part == "" ? (from_end ? length(within) + 1 : 1) : \
    from_end ? aat_last_index(within, part) : index(within, part);
  if (!at && must_find) aat_fail(site " does not find that text");
  return at ? aat_bound_of(start, aat_char_count(text), 0, site) + aat_char_count(substr(within, 1, at - 1)) : -1;
}

function aat_count_text(text, part, start, stop, site,    parts) {
  if (aat_is_past_end(text, start, stop, site)) return 0;
  split("", parts);
  text = aat_between(text, start, stop, site);
  return part == "" ? aat_char_count(text) + 1 : aat_split(text, part, parts) - 1;
}

function aat_split_method(value, separator, limit, from_end, site,    text, parts, count, mark, i) {
  text = aat_need_text(value, site);
  split("", parts);
  if (separator == "\001n") count = aat_split_words(text, limit, from_end, parts);
  else if ((separator = aat_need_text(separator, site)) == "") aat_fail(site " needs a separator that is not empty");
  else if (from_end) count = aat_split_backwards(text, separator, limit, parts);
  else if ((count = aat_split(text, separator, parts)) > limit + 1 && limit >= 0) {
    text = aat_concat(parts, limit + 1, count, separator);
    parts[count = limit + 1] = text;
  }
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_piece(value, parts[from_end ? count + 1 - i : i]));
  return aat_list(mark);
}

# The last part comes first.
function aat_split_backwards(text, separator, limit, parts,    count, i) {
  count = aat_split(aat_reverse_text(text), separator = aat_reverse_text(separator), parts);
  if (limit >= 0 && count > limit + 1) {
    text = aat_concat(parts, limit + 1, count, separator);
    parts[count = limit + 1] = text;
  }
  for (i = 1; i <= count; i++) parts[i] = aat_reverse_text(parts[i]);
  return count;
}

function aat_split_words(text, limit, from_end, parts,    chars, size, step, count, start, i) {
  if (limit < 0 && !from_end && text ~ /^[\t\n -~]*$/) return split(text, parts, " ");
  split("", chars);
  size = aat_chars(text, chars);
  step = from_end ? -1 : 1;
  for (i = from_end ? size : 1; i >= 1 && i <= size; i += step) {
    if (aat_is_space(chars[i] "")) continue;
    for (start = i; i + step >= 1 && i + step <= size && (count + 0 == limit || !aat_is_space(chars[i + step] "")); ) i += step;
    parts[++count] = from_end ? aat_concat(chars, i, start) : aat_concat(chars, start, i);
  }
  return count + 0;
}

function aat_splitlines(value, keeps_ends, site,    lines, count, mark, i) {
  split("", lines);
  count = aat_split_lines(aat_need_text(value, site), lines, keeps_ends);
  mark = aat_top;
  for (i = 1; i <= count; i++) aat_push(aat_piece(value, lines[i]));
  return aat_list(mark);
}

function aat_partition(value, separator, from_end, site,    text, at) {
  if (separator == "") aat_fail(site " needs a separator that is not empty");
  text = aat_need_text(value, site);
  if (!(at = from_end ? aat_last_index(text, separator) : index(text, separator))) {
    separator = "";
    at = from_end ? 1 : length(text) + 1;
  }
  return aat_tuple(aat_list_of(3, aat_piece(value, substr(text, 1, at - 1)), aat_like(value, separator),
    aat_piece(value, substr(text, at + length(separator)))));
}

function aat_join_method(glue, items, site,    parts, i) {
  items = aat_sequence(items);
  for (i = 1; i <= aat_size(items); i++) {
    if (aat_is_safe(glue)) parts[i] = aat_py_escape(aat_item(items, i), site); # if python
    if (!(i in parts)) parts[i] = aat_need_text(aat_item(items, i), site);
  }
  return aat_like(glue, aat_concat(parts, 1, aat_size(items), aat_need_text(glue, site)));
}

function aat_justify(text, width, fill, align, site,    spare) {
  if (aat_char_count(fill) != 1) aat_fail(site " fills with exactly one character");
  spare = width - aat_char_count(text);
  return aat_pad(align == "^" && spare > 0 && spare % 2 && width % 2 ? fill text : text, width, fill, align);
}

function aat_zfill(text, width) {
  return text ~ /^[-+]/ ? substr(text, 1, 1) aat_pad(substr(text, 2), width - 1, "0", ">") : aat_pad(text, width, "0", ">");
}

function aat_expandtabs(text, size,    chars, count, column, i) {
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++)
    if (chars[i] == "\t") column += length(chars[i] = size > 0 ? aat_blanks(size - column % size) : "");
    else column = chars[i] == "\n" || chars[i] == "\r" ? 0 : column + 1;
  return aat_concat(chars, 1, count);
}

# str.title starts a word after whatever has no case, which the filter does not. `form` is "title" or "swap".
function aat_case_method(text, form,    chars, count, changed, wanted, i) {
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    if (form == "title") wanted = i > 1 && aat_has_case(chars[i - 1]) ? "lower" : "title";
    else wanted = aat_form(chars[i] "", "lower") == chars[i] "" ? "upper" : "lower";
    changed[i] = aat_recase_chars(chars, i, i, wanted);
  }
  return aat_concat(changed, 1, count);
}

function aat_casefold(text) {
  return aat_swap(aat_lower(aat_upper(text)), "\317\202", "\317\203");
}

# Whether there are characters, and all are of these classes (core/unicode-tables.awk), or with " ", white space.
function aat_is_all(text, classes,    chars, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--)
    if (classes == " " ? !aat_is_space(chars[i] "") : !index(classes, aat_class(chars[i] ""))) return 0;
  return text != "";
}

# `form` is "upper", "lower" or "title".
function aat_is_in_case(text, form) {
  return aat_upper(text) != aat_lower(text) &&
    text == (form == "upper" ? aat_upper(text) : form == "lower" ? aat_lower(text) : aat_case_method(text, form));
}

function aat_isidentifier(text) {
  return text !~ /^[0-9]/ && aat_is_all(aat_swap(text, "_", "a"), "ABD");
}

function aat_isprintable(text,    chars, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--) if (chars[i] !~ /^[ -~]$/ && aat_py_show_char(chars[i] "") != chars[i]) return 0;
  return 1;
}

# `table` maps the code of a character to another code, to text, or to null, which drops it.
function aat_translate(text, table, site,    chars, count, found, i) {
  table = aat_receiver(table, "m", site);
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++)
    if (aat_defined(found = aat_find(table, aat_code(chars[i] ""))))
      chars[i] = found == "\001n" ? "" : aat_is_number(found) ? aat_character(aat_to_number(found), site) : \
        aat_need_text(found, site);
  return aat_concat(chars, 1, count);
}

function aat_maketrans(unused, from, to, dropped, site,    chars, count, mark, i) {
  if (aat_char_count(from) != aat_char_count(to)) aat_fail(site " needs two texts of the same length");
  split("", chars);
  count = aat_chars(from dropped, chars);
  mark = aat_top;
  for (i = 1; i <= count; i++) {
    aat_push(aat_code(chars[i] ""));
    aat_push(i <= aat_char_count(to) ? aat_code(aat_substring(to, i, i)) : "\001n");
  }
  return aat_map(mark, aat_new_keys(mark));
}
