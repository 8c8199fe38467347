# Laying one map over another.
#
# This file owns no globals.

# Where both hold a map under a key, those merge too, unless it `replaces`. Such pairs wait in a queue, each with the
# merged map above it and its position there.
function aat_merge(under, over, replaces,    unders, overs, parents, positions, count, map, n, i) {
  if (!aat_size(under)) return over;
  unders[++count] = under;
  overs[count] = over;
  for (n = 1; n <= count; n++) {
    map = aat_overlay(unders[n], overs[n]);
    if (n == 1) over = map;
    else aat_amend_item(parents[n], positions[n], map);
    for (i = 1; i <= aat_size(unders[n]) && !replaces; i++) {
      under = aat_item(unders[n], i);
      if (!aat_is_map(under) || !aat_is_map(aat_item(map, i)) || under == aat_item(map, i)) continue;
      unders[++count] = under;
      overs[count] = aat_item(map, i);
      parents[count] = map;
      positions[count] = i;
    }
  }
  return over;
}

# A new map, in which the keys of `under` keep their positions.
function aat_overlay(under, over,    mark) {
  mark = aat_top;
  aat_push_entries(under);
  aat_push_entries(over);
  return aat_map(mark);
}

function aat_push_entries(map,    i) {
  for (i = 1; i <= aat_size(map); i++) {
    aat_push(aat_key(map, i));
    aat_push(aat_item(map, i));
  }
}
