# How a value keeps its kind in an awk scalar. Other files use the names here, and never spell a tag themselves.
#
# A value is an awk number, an awk string, or a string that opens with byte 1 and a tag:
#
#   t f n   true, false, null
#   #TEXT   a number whose spelling awk would lose, such as 1.10, 007 or one of more than 15 digits
#   sTEXT   text that is safe for HTML
#   eM:TEXT text that is safe for the mode M (safety.awk)
#   qTEXT   ordinary text that itself opens with byte 1, so that data cannot forge a tag
#   lN mN   the list or map that starts at cell N (store.awk)
#   uN:KEY  undefined: KEY was looked for in the map at cell N, or in "top" or "env" (undefined.awk)
#
# A value is never a numeric string, because busybox forgets that kind in `x = f()`.
#
# This file owns no globals.

function aat_null() { # inline
  return "\001n";
}

function aat_true() { # inline
  return "\001t";
}

function aat_false() { # inline
  return "\001f";
}

function aat_boolean(holds) {
  return holds ? "\001t" : "\001f";
}

function aat_spelt_number(text) { # inline
  return "\001#" text;
}

function aat_negative_zero() { # inline
  return "\001#-0.0";
}

# The value of the word true, false or null.
function aat_keyword_value(word) { # inline
  return "\001" substr(word, 1, 1);
}

# A value that the compiler wrote as its tag and what follows that.
function aat_from_tag(spelling) { # inline
  return "\001" spelling;
}

# A word of the data that has no value, kept for the message. No reader gives safe text, so it can borrow that tag.
function aat_stray_word(word) { # inline
  return "\001s" word;
}

function aat_is_stray_word(value) { # inline
  return value ~ /^\001s/;
}

# What stands in the place of a key that was taken out of a map (changes.awk). It is no value.
function aat_gap_mark() { # inline
  return "\001g";
}

function aat_list_at(start) { # inline
  return "\001l" start;
}

function aat_map_at(start) { # inline
  return "\001m" start;
}

# Undefined, where nothing tells what was looked for.
function aat_nothing() { # inline
  return "\001u:";
}

function aat_missing(key) { # inline
  return "\001u:" key;
}

function aat_missing_from(place, key) { # inline
  return "\001u" place ":" key;
}

function aat_missing_from_top(name) { # inline
  return "\001utop:" name;
}

function aat_missing_from_env(name) { # inline
  return "\001uenv:" name;
}

# Any other value is an awk number or string, and can be used as it is.
function aat_is_tagged(value) { # inline
  return value ~ /^\001/;
}

function aat_is_null(value) { # inline
  return value == "\001n";
}

function aat_is_null_or_undefined(value) { # inline
  return value ~ /^\001[nu]/;
}

function aat_is_boolean(value) { # inline
  return value ~ /^\001[tf]/;
}

function aat_is_spelt_number(value) { # inline
  return value ~ /^\001#/;
}

function aat_is_spelt_integer(value) { # inline
  return value ~ /^\001# *[-+]?[0-9]+ *$/;
}

# A spelt integer that has no blanks, plus sign or leading zero.
function aat_is_spelt_plain_integer(value) { # inline
  return value ~ /^\001#-?[1-9][0-9]*$/;
}

# The same, with a fraction after it.
function aat_is_spelt_fraction(value) { # inline
  return value ~ /^\001#-?[1-9][0-9]*[.][0-9]+$/;
}

# Whether it has either of those forms, be it a spelt number, an awk number or text.
function aat_spells_decimal(value) { # inline
  return value ~ /^(\001#)?-?[1-9][0-9]*([.][0-9]+)?$/;
}

# Whether two values or scalars are both written as integers.
function aat_are_written_as_integers(left, right) { # inline
  return (left "," right) ~ /^(\001#)? *[-+]?[0-9]+ *,(\001#)? *[-+]?[0-9]+ *$/;
}

function aat_is_list(value) { # inline
  return value ~ /^\001l/;
}

function aat_is_map(value) { # inline
  return value ~ /^\001m/;
}

function aat_is_collection(value) { # inline
  return value ~ /^\001[lm]/;
}

function aat_is_collection_or_undefined(value) { # inline
  return value ~ /^\001[lmu]/;
}

# Whether it may name a cell: a collection or an undefined value does, as do Python's objects and macros.
function aat_may_hold_cells(value) { # inline
  return value ~ /^\001[lmuoc]/;
}

function aat_defined(value) { # inline
  return value !~ /^\001u/;
}

# Whether it is text or an awk number: nothing else has no tag, or the tag of text.
function aat_is_text_or_bare(value) { # inline
  return value !~ /^\001[^seqd]/;
}

# Whether it is text, a number, true, false or null.
function aat_is_single_datum(value) { # inline
  return value !~ /^\001[ulmobc]/;
}

# The text of a spelt number.
function aat_spelling(value) { # inline
  return substr(value, 3);
}

# The length of a spelt number of 15 digits, which awk still holds exactly.
function aat_longest_exact_number() { # inline
  return 17;
}

# 2^53, from which on doubles leave integers out.
function aat_inexact_integer() { # inline
  return 9007199254740992;
}

# The first cell of a list or a map.
function aat_start(collection) { # inline
  return substr(collection, 3) + 0;
}

# A collection of the same kind as another, that starts at another cell.
function aat_same_kind_at(collection, start) { # inline
  return substr(collection, 1, 2) start;
}

# Where an undefined value was looked for: "top", "env", a map's first cell, or nothing.
function aat_place_sought(missing) { # inline
  return substr(missing, 3, index(missing, ":") - 3);
}

function aat_key_sought(missing) { # inline
  return substr(missing, index(missing, ":") + 1);
}
