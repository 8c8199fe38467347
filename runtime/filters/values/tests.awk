# The tests of `is`, which select and its kin also take.
#
# This file owns no globals.

# The compiler has checked the name. The last is divisibleby.
function aat_test(value, test, argument, site) {
  if (test == "defined" || test == "undefined") return aat_defined(value) == (test == "defined");
  if (test == "none") return aat_is_null(value);
  if (test == "true" || test == "false") return value == aat_boolean(test == "true");
  if (test == "boolean") return aat_is_boolean(value);
  if (test == "number") return aat_is_number(value);
  if (test == "string") return aat_is_text_or_bare(value) && !aat_is_number(value);
  if (test == "mapping") return aat_is_map(value);
  if (test == "sequence") return aat_is_collection(value) || aat_test(value, "string");
  value = aat_need(value, site);
  if (test == "eq" || test == "ne") return aat_equal(value, argument) == (test == "eq");
  if (test == "in") return aat_contains(argument, value);
  if (test == "lt") return aat_checked_versus(value, argument, site, site, "left") < 0;
  if (test == "le") return aat_checked_versus(value, argument, site, site, "left") <= 0;
  if (test == "gt") return aat_checked_versus(value, argument, site, site) > 0;
  if (test == "ge") return aat_checked_versus(value, argument, site, site) >= 0;
  if (test == "odd" || test == "even") return aat_divides(2, value, site) == (test == "even");
  return aat_divides(aat_to_number(argument, site), value, site);
}

# A long integer is divided a digit at a time.
function aat_divides(divisor, value, site,    rest, i) {
  if (!aat_is_too_long(value)) rest = aat_to_number(value, site);
  if (divisor == 0) return 0;
  if (aat_is_too_long(value)) gsub(/[^0-9]/, "", value);
  else if (rest < 9e15 && rest > -9e15) return rest % divisor == 0;
  else value = sprintf("%.0f", rest < 0 ? -rest : rest);
  rest = 0;
  for (i = 1; i <= length(value); i++) rest = (rest * 10 + substr(value, i, 1)) % divisor;
  return rest == 0;
}

# Whether a division leaves that rest.
function aat_py_leaves(value, divisor, rest, site) {
  return aat_equal(aat_py_modulo(value, divisor, site), rest, site);
}

function aat_is_truthy(value, reads_words, wanted, site) {
  aat_last_site = site; # if python
  if (reads_words && aat_ranks_as_text(value) && tolower(aat_strip(aat_text(value))) ~ /^(n|no|off|0|false|f)$/)
    return !wanted;
  return aat_truth(value) == wanted;
}

function aat_py_is_iterable(value, site) {
  if (aat_py_is_string(value)) return 1;
  return aat_is_collection_or_undefined(aat_need(value, site)) || aat_py_class(value) == "loop";
}

function aat_py_is_sequence(value) {
  if (aat_py_is_strictly_undefined(value)) return 0; # if strict
  if (aat_is_date(value)) return 0; # if has_dates or aat_datetime
  return aat_py_type(value) ~ /^(str|list|tuple|range|dict|undefined)$/;
}

function aat_py_is_callable(value) {
  if (aat_py_is_macro(value) || aat_py_is_builtin(value) || !aat_defined(value)) return 1;
  return aat_py_class(value) ~ /loop|joiner/;
}

# Whether two equal numbers or texts are one object is up to Python's allocator, but for small ints and empty text.
function aat_py_same(left, right, site,    type, is_shared) {
  type = aat_py_type(left);
  if (type != aat_py_type(right) || type == "undefined") return 0;
  if (type !~ /^(int|float|str)$/) return left == right;
  if (!aat_equal(left, right, site)) return 0;
  is_shared = type == "int" ? !aat_is_tagged(left) && left >= -5 && left <= 256 : left == "";
  if (!is_shared) aat_py_fail(site, "asks whether two equal values are one object; use ==");
  return 1;
}
