# str() and repr().

function aat_text(value, site) { # if python
  if (value !~ /^\001/) return value "";
  if (sub(/^\001[sq]/, "", value)) return value;
  if (sub(/^\001e[^:]*:/, "", value)) return value; # if aat_safe_for
  if (value ~ /^\001u/) {
    aat_need(value, site); # if strict
    return "";
  }
  return value ~ /^\001[lmo]/ ? aat_py_show(value, site) : aat_py_show_scalar(value, site);
}

function aat_py_show(value, site) {
  if (aat_py_class(value) == "datetime") return aat_py_field(value, " text"); # if aat_datetime
  if (value ~ /^\001o/ && aat_py_class(value) == "namespace") { # if aat_py_object
    return "<Namespace " aat_repr("\001m" substr(value, 3), site) ">";
  }
  if (aat_py_class(value) == "loop") { # if aat_py_loop
    return "<LoopContext " aat_py_field(value, "index") "/" aat_py_field(value, "length") ">";
  }
  if (value ~ /^\001o/ && aat_py_class(value) == "module") return aat_text(aat_py_field(value, " text")); # if aat_py_module
  return aat_repr(value, site);
}

# Keeps its own stack, because mawk's holds only about a hundred calls.
function aat_repr(value, site,    parts, count, open, done, closer, depth, type) { # if python
  while (1) {
    if (!aat_is_collection(value)) parts[++count] = aat_py_show_scalar(value, site);
    else if ((type = aat_py_type(value)) == "range") {
      if (!(value in aat_range_spelling)) aat_py_fail(site, "is a slice of a range, which aat cannot print; add | list");
      parts[++count] = aat_range_spelling[value];
    } else {
      if (type ~ /generator/) aat_py_fail(site, "is a generator, which prints as an address; add | list");
      aat_py_live_size(value, site); # if aat_move
      if (depth == 2000) return aat_py_fail(site, "holds itself, or is nested too deeply to print");
      parts[++count] = type == "list" ? "[" : type == "dict" ? "{" : type == "tuple" ? "(" : type "([";
      closer[++depth] = type == "list" ? "]" : type == "dict" ? "}" : type != "tuple" ? "])" : aat_size(value) == 1 ? ",)" : ")";
      open[depth] = value;
      done[depth] = 0;
    }
    while (depth && done[depth] == aat_size(open[depth])) parts[++count] = closer[depth--];
    if (!depth) return aat_concat(parts, 1, count);
    if (done[depth]++) parts[++count] = ", ";
    if (closer[depth] == "}") parts[++count] = aat_repr(aat_key(open[depth], done[depth]), site) ": ";
    value = aat_item(open[depth], done[depth]);
  }
}

function aat_py_show_scalar(value, site,    kind) {
  if ((kind = aat_tag(value)) == "") return aat_compares_as_number(value) ? value "" : aat_py_quote(value);
  if (kind == "t" || kind == "f" || kind == "n") return kind == "t" ? "True" : kind == "f" ? "False" : "None";
  if (kind == "#") return aat_py_show_number(substr(value, 3));
  if (kind == "s") return aat_is_safe(value) ? "Markup(" aat_py_quote(aat_text(value)) ")" : aat_py_quote(aat_text(value));
  if (kind == "u") {
    aat_py_undefined(value, site); # if ansible
    return "Undefined";
  }
  if (kind == "b")
    aat_py_fail(site, "is Python's own " substr(value, 3) ", which aat cannot print; for a key, write [\"" substr(value, 3) "\"]");
  aat_py_fail(site, "is a macro or an object, which cannot be printed");
}

# Most floats in data are spelt as Python would spell them.
function aat_py_show_number(spelling) {
  if (spelling ~ /^-?([0-9]+|inf|nan)$/) return spelling == "-0" ? "0" : spelling;
  if (spelling ~ /^-?(0|[1-9][0-9]*)[.]([0-9]*[1-9]|0)$/ && length(spelling) < 17 && spelling !~ /^-?0[.]0000/) return spelling;
  if (spelling + 0 == 0 && spelling ~ /^[^eE]*$|[eE]-|^[-0.]*[eE]/) return spelling ~ /^-/ ? "-0.0" : "0.0";
  if (spelling + 0 == 0 || spelling + 0 > 1.7976931348623157e308 || spelling + 0 < -1.7976931348623157e308)
    return spelling ~ /^-/ ? "-inf" : "inf";
  return aat_py_spell(spelling + 0);
}

# The shortest text that reads back as the same float.
function aat_py_spell(number,    size, digits, text) {
  if (number == 0) return "0.0";
  if ((size = number < 0 ? -number : number) >= 1e15 && size < 1e16) return sprintf("%.1f", number);
  for (digits = size < 1e-307 ? 1 : 15; digits < 17 && sprintf("%." digits "g", number) + 0 != number; digits++) continue;
  text = sprintf("%." digits "g", number);
  return text ~ /[.e]/ ? text : size >= 1e16 ? sprintf("%.16e", number) : text ".0";
}

function aat_py_quote(text,    mark, chars, count, i) {
  if (text ~ /^[ -&(-~]*$/ && !index(text, "\\")) return "'" text "'";
  mark = index(text, "'") && !index(text, "\"") ? "\"" : "'";
  split("", chars);
  count = aat_chars(text, chars);
  for (i = 1; i <= count; i++)
    if (chars[i] == mark || chars[i] == "\\") chars[i] = "\\" chars[i];
    else if (!aat_is_ascii(chars[i]) || chars[i] !~ /[ -~]/) chars[i] = aat_py_show_char(chars[i] "");
  return mark aat_concat(chars, 1, count) mark;
}

# Controls, blanks, format characters and private ones are written as escapes.
function aat_py_show_char(char,    code, hex) {
  if (char == "\n" || char == "\t" || char == "\r") return char == "\n" ? "\\n" : char == "\t" ? "\\t" : "\\r";
  if ((code = aat_code(char)) < 0) return char;
  if (code < 161 || code == 173) return sprintf("\\x%02x", code);
  hex = sprintf(code < 65536 ? "u%04x" : "U%08x", code);
  if (hex ~ /^u(060[0-5]|061c|06dd|070f|089[01]|08e2|1680|180e|200.|202[89a-f]|205f|206.|3000|e...|f[0-8]..|fd[de].|feff|fff[0-9abef])$/)
    return "\\" hex;
  return hex ~ /^U00(0110[bc]d|01343[0-8]|01bca[0-3]|01d17[3-9a]|0e00..|0f....|10....)$/ ? "\\" hex : char;
}

# What autoescape prints.
function aat_py_escape(value, site) {
  if (value ~ /^\001o/ && aat_py_class(value) == "module") return aat_text(value); # if aat_py_module
  return aat_is_safe(value) ? aat_text(value) : aat_escape_html(aat_text(value, site));
}

# The ~ of two values under autoescape.
function aat_py_join_markup(left, right, site) {
  if (aat_is_safe(left) || aat_is_safe(right)) return aat_safe(aat_py_escape(left, site) aat_py_escape(right, site));
  return aat_string(aat_text(left, site) aat_text(right, site));
}
