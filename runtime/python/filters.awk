# The filters and tests whose results depend on Python's types.

function aat_py_abs(value, site) {
  return aat_py_is_negative(value) && aat_py_is_number(value) ? aat_py_negate(value, site) : aat_py_plus(value, site);
}

# Text as int() and float() take it: without blanks, and without the _ between digits. Other scripts have digits too.
function aat_py_bare_number(value, site,    text) {
  text = aat_text(aat_trim(aat_text(value), "\001n"));
  if (!aat_is_ascii(text) && text !~ /[A-DF-Za-df-z ]/ && aat_py_may_be_digits(text))
    aat_py_fail(site, "got what may be a number in another script");
  if (text !~ /^[-+]?_|__|_$|_[.]|[.]_/) gsub(/_/, "", text);
  return text;
}

function aat_py_may_be_digits(text,    chars, code, i) {
  split("", chars);
  for (i = aat_chars(text, chars); i > 0; i--)
    if ((code = aat_code(chars[i] "")) > 127 && (code < 1632 || (code > 7257 && code < 42528) || (code > 44025 && code < 65296)))
      return 0;
  return 1;
}

function aat_py_float(value, fallback, site,    text) {
  if (aat_py_is_float(value)) return value;
  if (value ~ /^\001#/) return "\001#" aat_text(value) ".0";
  if (aat_py_is_number(value)) return aat_real(aat_to_number(value));
  if (!aat_defined(value)) return aat_py_undefined(value, site);
  if (!aat_py_is_text(value)) return fallback;
  text = aat_py_bare_number(value, site);
  sub(/^[+]/, "", text);
  if (tolower(text) ~ /^-?(inf|infinity|nan)$/) return tolower(text) ~ /nan/ ? "\001#nan" : text ~ /^-/ ? "\001#-inf" : "\001#inf";
  if (!aat_looks_numeric(text) || aat_text(value) ~ /_[eE]|[eE][-+]?_|[+][-+ ]/) return fallback;
  return "\001#" aat_py_show_number(text ~ /[.eE]/ ? text : text ".0");
}

function aat_py_int(value, fallback, base, site,    text, sign, number) {
  if (value !~ /^\001/ && value ~ /^[1-9][0-9]*$/ && length(value) < 15 && base == 10) return value + 0;
  if (aat_py_type(value) == "int") return value;
  if (aat_py_is_text(value)) {
    text = aat_py_bare_number(value, site);
    sign = text ~ /^-/ ? "-" : "";
    sub(/^[-+]/, "", text);
    if (base == 0) base = text ~ /^0[xX]/ ? 16 : text ~ /^0[oO]/ ? 8 : text ~ /^0[bB]/ ? 2 : 10;
    if (base == 10 && text ~ /^[0-9]+$/) {
      sub(/^0+/, "", text);
      return text == "" ? 0 : aat_number(sign text);
    }
    if (base == 16 || base == 8 || base == 2) sub(base == 16 ? "^0[xX]" : base == 8 ? "^0[oO]" : "^0[bB]", "", text);
    if (base >= 2 && base <= 36 && (number = aat_parse_digits(text, base)) >= 0)
      return aat_integer(sign ? 0 - number : number, site);
  }
  if ((number = aat_py_float(value, "\001n", site)) !~ /^\001#/ || number == "\001#nan") return fallback;
  number = aat_whole(aat_to_number(number, site));
  return number < 1e15 && number > -1e15 ? number : "\001#" sprintf("%.0f", number);
}

function aat_py_round(value, digits, method, site,    number, scale) {
  number = aat_to_number(value, site);
  if (method != "common" && method != "ceil" && method != "floor") aat_py_fail(site, "takes the method common, ceil or floor");
  if (digits > 22 || digits < -22) aat_py_fail(site, "rounds to at most 22 places");
  scale = aat_power(10, digits < 0 ? -digits : digits);
  if (method != "common") {
    if (digits < 0) scale = 1 / scale;
    return aat_real((method == "ceil" ? aat_ceiling(number * scale) : aat_floor(number * scale)) / scale, site);
  }
  if (digits >= 0 && aat_py_is_float(value))
    number = number > 1e16 || number < -1e16 ? number : sprintf("%." digits "f", number) + 0;
  else if (digits < 0) number = sprintf("%.0f", number / scale) * scale;
  return aat_py_is_float(value) ? aat_py_signed(number, aat_py_is_negative(value), site) : aat_integer(number, site);
}

function aat_py_filesizeformat(value, binary, site) {
  return aat_filesizeformat(aat_to_number(aat_py_float(value, value, site), site), binary);
}

function aat_py_first(value, site) {
  return aat_py_neighbour(aat_sequence(value, site, 1), 1, "first item");
}

function aat_py_last(value, site,    list, last) {
  if (aat_py_type(value) ~ /generator/) aat_py_refuse(value, "a list", site);
  list = aat_sequence(value, site);
  last = aat_py_neighbour(list, aat_size(list), "last item");
  return aat_is_safe(value) && aat_defined(last) ? "\001s" aat_text(last) : last;
}

function aat_py_list(value, site) {
  return aat_copy(aat_sequence(value, site));
}

function aat_py_reverse(value, site,    list, type, mark, i) {
  if ((type = aat_py_type(value)) == "str") return aat_is_safe(value) ? "\001s" aat_text(aat_reverse(value)) : aat_reverse(value);
  list = aat_sequence(value, site);
  mark = aat_top;
  for (i = aat_size(list); i > 0; i--) aat_push(aat_item(list, i));
  return type ~ /generator/ ? aat_list(mark) : aat_py_generator(aat_list(mark));
}

# With `escapes`, if the glue or an item is Markup, the others are escaped and the whole is Markup.
function aat_py_join(value, glue, attribute, escapes, site,    list, size, parts, is_markup, i) {
  size = aat_size(list = aat_sequence(value, site));
  is_markup = escapes && aat_is_safe(glue);
  for (i = 1; i <= size; i++) {
    parts[i] = attribute == "" ? aat_item(list, i) : aat_path(aat_item(list, i), attribute, site);
    if (escapes && aat_is_safe(parts[i])) is_markup = 1;
  }
  if (is_markup) { # if aat_py_escape
    for (i = 1; i <= size; i++) parts[i] = aat_py_escape(parts[i], site);
    return aat_safe(aat_concat(parts, 1, size, aat_py_escape(glue, site)));
  }
  for (i = 1; i <= size; i++) parts[i] = aat_text(parts[i], site);
  return aat_string(aat_concat(parts, 1, size, aat_text(glue, site)));
}

# Under autoescape, Markup anywhere makes all of it Markup. Otherwise the result is plain text.
function aat_py_replace(value, from, to, count, escapes, site) {
  count = count == "\001n" ? -1 : aat_py_to_int(count, site);
  if (escapes && (aat_is_safe(value) || aat_is_safe(from) || aat_is_safe(to))) { # if aat_py_escape
    return aat_safe(aat_replace(aat_py_escape(value, site), aat_py_escape(from, site), aat_py_escape(to, site), count));
  }
  return aat_string(aat_replace(aat_text(value, site), aat_text(from, site), aat_text(to, site), count));
}

# The ending is counted as it is, and only then added as + would, which escapes what is not Markup.
function aat_py_truncate(value, limit, cut_words, ending, leeway, site,    text, filler, cut) {
  text = aat_defined(value) ? aat_need_text(value, site) : "";
  filler = aat_repeat("\002", aat_char_count(aat_need_text(ending, site)));
  if ((cut = aat_truncate(text, limit, cut_words, filler, leeway, site)) == text) return value;
  return aat_py_add(aat_like(value, substr(cut, 1, length(cut) - length(filler))), ending, site);
}

function aat_py_sum(value, attribute, total, site,    list, i) {
  if (aat_py_is_text(total)) aat_py_refuse(total, "a number or a list to start with", site);
  list = aat_sequence(value, site);
  for (i = 1; i <= aat_size(list); i++) total = aat_py_add(total, aat_attribute(aat_item(list, i), attribute, site), site);
  return total;
}

function aat_py_pairs(map, site,    mark, i) {
  if (map !~ /^\001[mu]/) aat_py_refuse(map, "a dict", site);
  mark = aat_top;
  for (i = 1; aat_defined(map) && i <= aat_size(map); i++) aat_push(aat_tuple(aat_list_of(2, aat_key(map, i), aat_item(map, i))));
  return aat_list(mark);
}

function aat_py_dictsort(map, keep_case, by, descending, site) {
  if (!aat_defined(map)) aat_py_undefined(map, site);
  if (by != "key" && by != "value") aat_py_fail(site, "sorts by key or value");
  return aat_sort(aat_py_pairs(map, site), descending, keep_case, by == "key" ? "0" : "1", site);
}

# The pairs that groupby gives are tuples that also answer to grouper and list.
function aat_py_groups(groups,    i) {
  for (i = aat_size(groups); i > 0; i--) aat_cell[substr(aat_item(groups, i), 3) + 1] = "group";
  return groups;
}

function aat_py_string(value, site) {
  return aat_is_safe(value) ? value : aat_string(aat_text(value, site));
}

function aat_py_tojson(value, indent, site) {
  return aat_hide_markup(aat_dump_json(value, indent, 1, 1, site));
}

# The attr filter, which never looks at keys.
function aat_py_attr(value, name, site) {
  return value ~ /^\001m/ && !aat_py_has_method(value, name) ? "\001u:" name : aat_py_member(value, name, site);
}

function aat_py_default(value, fallback, if_false, site) {
  return aat_defined(value) && (!if_false || aat_truth(value, site)) ? value : fallback;
}

function aat_py_is_iterable(value, site) {
  return aat_py_is_text(value) || aat_need(value, site) ~ /^\001[lmu]/ || aat_py_class(value) == "loop";
}

function aat_py_is_sequence(value) {
  if (value ~ /^\001u[^-]/) return 0; # if strict
  return aat_py_type(value) ~ /^(str|list|tuple|range|dict|undefined)$/;
}

function aat_py_is_callable(value) {
  return value ~ /^\001[cbu]/ || aat_py_class(value) ~ /loop|joiner/;
}

function aat_py_leaves(value, divisor, rest, site) {
  return aat_equal(aat_py_modulo(value, divisor, site), rest, site);
}

# Whether two equal numbers or texts are one object is up to Python's allocator.
function aat_py_same(left, right, site,    type) {
  if ((type = aat_py_type(left)) != aat_py_type(right) || type == "undefined") return 0;
  if (type !~ /^(int|float|str)$/) return left == right;
  if (!aat_equal(left, right, site)) return 0;
  if (type == "int" ? left ~ /^\001/ || left < -5 || left > 256 : left != "")
    aat_py_fail(site, "asks whether two equal values are one object; use ==");
  return 1;
}
