# The tests of `is`.

# The tests of `is` and selectattr. The compiler has checked the name.
function aat_test(value, test, argument, site,    kind) {
  kind = aat_tag(value);
  if (test == "defined" || test == "undefined") return (kind == "u") == (test == "undefined");
  if (test == "none") return kind == "n";
  if (test == "true" || test == "false") return value == aat_boolean(test == "true");
  if (test == "boolean") return kind == "t" || kind == "f";
  if (test == "number") return aat_is_number(value);
  if (test == "string") return kind == "s" || (kind == "" && !aat_is_number(value));
  if (test == "mapping") return kind == "m";
  if (test == "sequence") return kind == "l" || kind == "m" || aat_test(value, "string");
  value = aat_need(value, site);
  if (test == "eq" || test == "ne") return aat_equal(value, argument) == (test == "eq");
  if (test == "in") return aat_contains(argument, value);
  if (test == "lt" || test == "ge") return (aat_checked_versus(value, argument, site, site) < 0) == (test == "lt");
  if (test == "gt" || test == "le") return (aat_checked_versus(value, argument, site, site) > 0) == (test == "gt");
  if (test == "odd" || test == "even") return aat_divides(2, value, site) == (test == "even");
  return aat_divides(aat_to_number(argument, site), value, site);
}

# A long integer is divided a digit at a time.
function aat_divides(divisor, value, site,    rest, i) {
  rest = aat_to_number(value, site);
  if (divisor == 0) return 0;
  if (!aat_is_too_long(value)) return rest % divisor == 0;
  gsub(/[^0-9]/, "", value);
  rest = 0;
  for (i = 1; i <= length(value); i++) rest = (rest * 10 + substr(value, i, 1)) % divisor;
  return rest == 0;
}

function aat_py_leaves(value, divisor, rest, site) {
  return aat_equal(aat_py_modulo(value, divisor, site), rest, site);
}

function aat_is_truthy(value, reads_words, wanted, site) {
  aat_last_site = site; # if python
  if (reads_words && aat_rank(value) == 2 && tolower(aat_strip(aat_text(value))) ~ /^(n|no|off|0|false|f)$/) return !wanted;
  return aat_truth(value) == wanted;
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

# Whether two equal numbers or texts are one object is up to Python's allocator.
function aat_py_same(left, right, site,    type) {
  if ((type = aat_py_type(left)) != aat_py_type(right) || type == "undefined") return 0;
  if (type !~ /^(int|float|str)$/) return left == right;
  if (!aat_equal(left, right, site)) return 0;
  if (type == "int" ? left ~ /^\001/ || left < -5 || left > 256 : left != "")
    aat_py_fail(site, "asks whether two equal values are one object; use ==");
  return 1;
}
