# How Python prints a value: repr(), the str() of what is not text, and both under autoescape.
#
# This file owns no globals.

# The str() of a collection or an object.
function aat_py_show(value, site) {
  if (aat_py_class(value) == "namespace") { # if aat_py_object
    aat_py_settle_all(value); # if aat_py_grow
    return "<Namespace " aat_repr(aat_py_as_map(value), site) ">";
  }
  if (aat_py_class(value) == "loop") { # if aat_py_loop
    return "<LoopContext " aat_py_field(value, "index") "/" aat_py_field(value, "length") ">";
  }
  if (aat_py_class(value) == "module") return aat_text(aat_py_field(value, " text")); # if aat_py_module
  return aat_repr(value, site);
}

# Keeps its own stack, because mawk's holds only about a hundred calls. At each depth it has the collection that is
# `open`, how many of its items are `done`, and its `closer`.
function aat_repr(value, site,    parts, count, open, done, closer, depth, type) { # if python
  while (1) {
    type = aat_is_collection(value) ? aat_py_type(value) : "";
    if (type == "") parts[++count] = aat_py_show_scalar(value, site);
    else if (type == "range") {
      if (!(value in aat_range_spelling))
        aat_py_fail(site, "is a slice of a range, which aat cannot print; add | list");
      parts[++count] = aat_range_spelling[value];
    } else {
      if (type ~ /generator/) aat_py_fail(site, "is a generator, which prints as an address; add | list");
      value = aat_py_current(value); # if aat_move
      depth = aat_deeper(depth, site);
      parts[++count] = aat_py_opener(type);
      open[depth] = value;
      done[depth] = 0;
      closer[depth] = aat_py_closer(type, value);
    }
    while (depth && done[depth] == aat_size(open[depth])) parts[++count] = closer[depth--];
    if (!depth) return aat_concat(parts, 1, count);
    if (done[depth]++) parts[++count] = ", ";
    if (closer[depth] == "}") parts[++count] = aat_repr(aat_key(open[depth], done[depth]), site) ": ";
    value = aat_item(open[depth], done[depth]);
  }
}

function aat_py_opener(type) {
  if (type == "list") return "[";
  if (type == "dict") return "{";
  return type == "tuple" ? "(" : type "([";
}

function aat_py_closer(type, value) {
  if (type == "list") return "]";
  if (type == "dict") return "}";
  if (type != "tuple") return "])";
  return aat_size(value) == 1 ? ",)" : ")";
}

function aat_py_show_scalar(value, site) {
  if (!aat_is_tagged(value)) return aat_compares_as_number(value) ? value "" : aat_py_quote(value);
  if (value == aat_true()) return "True";
  if (value == aat_false()) return "False";
  if (aat_is_null(value)) return "None";
  if (aat_is_spelt_number(value)) return aat_py_show_number(aat_spelling(value));
  if (aat_is_safe(value)) return "Markup(" aat_py_quote(aat_text(value)) ")";
  if (aat_is_date(value)) return aat_date_repr(value); # if has_dates or aat_datetime
  if (aat_is_text_or_bare(value)) return aat_py_quote(aat_text(value));
  if (!aat_defined(value)) {
    aat_py_undefined(value, site); # if ansible
    return "Undefined";
  }
  if (aat_is_omit(value)) return "<<Omit>>"; # if drops_omit
  if (aat_py_is_builtin(value)) {
    value = aat_py_builtin_name(value);
    aat_py_fail(site, "is Python's own " value ", which aat cannot print; for a key, write [\"" value "\"]");
  }
  aat_py_fail(site, "is a macro or an object, which cannot be printed");
}

function aat_py_show_number(spelling,    number) {
  if (spelling ~ /^-?([0-9]+|inf|nan)$/) return spelling == "-0" ? "0" : spelling;
  # Most floats in data are spelt as Python would spell them.
  if (spelling ~ /^-?(0|[1-9][0-9]*)[.]([0-9]*[1-9]|0)$/ && length(spelling) < 17 && spelling !~ /^-?0[.]0000/)
    return spelling;
  number = spelling + 0;
  if (number == 0 && spelling ~ /^[^eE]*$|[eE]-|^[-0.]*[eE]/) return spelling ~ /^-/ ? "-0.0" : "0.0";
  # The one true awk reads a float that is too large as 0.
  if (number == 0 || aat_py_is_infinite(number)) return spelling ~ /^-/ ? "-inf" : "inf";
  return aat_py_spell(number);
}

# The shortest text that reads back as the same float. Python writes an exponent from 1e16 on.
function aat_py_spell(number,    size, digits, text) {
  if (number == 0) return "0.0";
  size = aat_py_magnitude(number);
  if (size >= 1e15 && size < 1e16) return sprintf("%.1f", number);
  # Only the very smallest floats hold fewer than 15 digits.
  digits = size < 1e-307 ? 1 : 15;
  while (digits < 17 && sprintf("%." digits "g", number) + 0 != number) digits++;
  text = sprintf("%." digits "g", number);
  if (text ~ /[.e]/) return text;
  return size >= 1e16 ? sprintf("%.16e", number) : text ".0";
}

function aat_py_quote(text,    mark, chars, count, i) {
  if (text ~ /^[ -&(-~]*$/ && !index(text, "\\")) return "'" text "'";
  mark = index(text, "'") && !index(text, "\"") ? "\"" : "'";
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++) {
    if (chars[i] == mark || chars[i] == "\\") chars[i] = "\\" chars[i];
    else if (!aat_is_ascii(chars[i]) || chars[i] !~ /[ -~]/) chars[i] = aat_py_show_char(chars[i] "");
  }
  return mark aat_concat(chars, 1, count) mark;
}

# For a character that is not printable ASCII. Controls, blanks, format characters and private ones become escapes.
function aat_py_show_char(char,    code, hex) {
  if (char == "\n") return "\\n";
  if (char == "\t") return "\\t";
  if (char == "\r") return "\\r";
  code = aat_code(char);
  if (code < 0) return char;
  # Up to the no-break space, and the soft hyphen.
  if (code < 161 || code == 173) return sprintf("\\x%02x", code);
  hex = sprintf(code < 65536 ? "u%04x" : "U%08x", code);
  if (hex ~ /^u(060[0-5]|061c|06dd|070f|089[01]|08e2|1680|180e|200.|202[89a-f]|205f|206.|3000)$/ ||
      hex ~ /^u(e...|f[0-8]..|fd[de].|feff|fff[0-9abef])$/ ||
      hex ~ /^U00(0110[bc]d|01343[0-8]|01bca[0-3]|01d17[3-9a]|0e00..|0f....|10....)$/)
    return "\\" hex;
  return char;
}

# What autoescape prints.
function aat_py_escape(value, site) {
  if (aat_py_is_object(value) && aat_py_class(value) == "module") return aat_text(value); # if aat_py_module
  return aat_is_safe(value) ? aat_text(value) : aat_escape_html(aat_text(value, site));
}

# The ~ of two values under autoescape.
function aat_py_join_markup(left, right, site) {
  if (aat_is_safe(left) || aat_is_safe(right)) return aat_safe(aat_py_escape(left, site) aat_py_escape(right, site));
  return aat_string(aat_text(left, site) aat_text(right, site));
}
