# The limit of a walk through lists and maps. Each walk keeps its own stack, since mawk's holds only about a hundred
# calls.
#
# This file owns no globals.

# Data nests up to 1000 deep, and a template may wrap it further.
function aat_deepest_nesting() { # inline
  return 2000;
}

# Gives the depth inside one more list or map.
function aat_deeper(depth, site) {
  if (depth < aat_deepest_nesting()) return depth + 1;
  site = aat_py_blamed(site); # if python
  aat_fail((site == "" ? "a list or map" : site) " holds itself, or is nested more than 2000 deep");
}
