# More names for the encoding of values (encoding.awk), which the filters use.
#
# This file owns no globals.

function aat_negative_zero() { # inline
  return "\001#-0.0";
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

function aat_is_markup(value) { # inline
  return value ~ /^\001s/;
}

function aat_is_markup_word(value) { # inline
  return value ~ /^\001s[A-Za-z]/;
}

function aat_markup_text(markup) { # inline
  return substr(markup, 3);
}

function aat_is_collection_or_undefined(value) { # inline
  return value ~ /^\001[lmu]/;
}

# What Ansible's flatten must look at. To it, the words None and null are nothing too.
function aat_is_list_or_nothing(value) { # inline
  return value ~ /^(\001[lnu]|None$|null$)/;
}

# Whether it is text, a number, true, false or null.
function aat_is_single_datum(value) { # inline
  return value !~ /^\001[ulmobc]/;
}

# Whether it is an object, a macro or a built-in function.
function aat_py_is_opaque(value) { # inline
  return value ~ /^\001[obc]/;
}

# Where awk counts characters, this also fails for text that is not whole UTF-8.
function aat_lacks_tag_byte(text) { # inline
  return text ~ /^[^\001]*$/;
}

# The value, if it is a list or a map as wanted. Any other stops the run.
function aat_list_receiver(value, site) { # inline
  return aat_receiver(value, "l", site);
}

function aat_map_receiver(value, site) { # inline
  return aat_receiver(value, "m", site);
}

function aat_scalar_as_json(value) { # inline
  return aat_json_scalar(value, aat_tag(value));
}
