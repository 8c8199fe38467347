# A generator, a view of a dict and a loop over a dict are copies here, while Python's read their sources as they go.
# So each copy is watched. When a source changes, the copy catches up, or else the run stops.
#
#   aat_viewed[LIST]     the dict that it was copied from, or the list of all that a generator was made from
#   aat_view_kind[LIST]  dict_keys, dict_values or dict_items; for a generator also reversed, or deep if it looks inside
#                        its items, or else shallow
#   aat_viewed_at[LIST]  the count of edits (core/changes.awk) when it was made

function aat_py_watch(list, source, kind) {
  aat_viewed[list] = source;
  aat_view_kind[list] = kind;
  aat_viewed_at[list] = aat_edits + 0;
  return list;
}

function aat_py_unwatch(list) {
  aat_forget(aat_viewed, list);
  aat_forget(aat_view_kind, list);
  delete aat_viewed_at[list];
}

function aat_py_is_edited(collection, since) {
  return aat_start(collection) in aat_edited_at && aat_edited_at[aat_start(collection)] > since;
}

# A view as its dict now is. Any other value passes.
function aat_py_current(value) {
  if (value in aat_viewed && aat_list_type(value) ~ /^dict_/) { # if aat_view
    if (aat_py_is_edited(aat_viewed[value], aat_viewed_at[value]))
      return aat_view(aat_viewed[value], aat_list_type(value));
  }
  return value;
}

# `sources` are the subject of the filters that made it, and their arguments.
function aat_py_watch_generator(generator, sources, kind,    subject) {
  if (!aat_py_is_generator(generator)) return generator;
  subject = aat_item(sources, 1);
  if (kind == "dict_items") return aat_is_map(subject) ? aat_py_watch(generator, subject, kind) : generator;
  if (kind == "reversed" && !aat_py_is_plain_list(subject)) kind = "shallow";
  # Of a dict, a filter takes only the keys.
  if (aat_is_map(subject)) aat_amend_item(sources, 1, aat_sequence(subject));
  return aat_py_watch(generator, sources, kind);
}

# The items of a watched generator, as a list that is watched in its turn.
function aat_py_start_watched(generator, site,    seen) {
  if (aat_view_kind[generator] == "dict_items") return aat_view(aat_viewed[generator], "dict_items");
  split("", seen);
  if (aat_py_has_changed(generator, aat_viewed_at[generator], 0, 1, seen)) aat_py_refuse_stale(site);
  return aat_py_watch(aat_copy(generator), aat_viewed[generator], aat_view_kind[generator] "");
}

function aat_py_refuse_stale(site) {
  aat_py_fail(site, "goes through a generator whose source has changed; take a copy first, with | list");
}

# Whether a loop has an item at this position.
function aat_py_has_round(list, position, site) {
  if (list in aat_viewed && aat_viewed_at[list] < aat_edits + 0 && position <= aat_size(list) + 1) {
    if (aat_view_kind[list] ~ /^dict_/) aat_py_catch_up(list, position, site);
    else if (aat_py_is_stale(list, position)) aat_py_refuse_stale(site); # if aat_py_watch_generator
  }
  return position <= aat_size(list);
}

function aat_py_catch_up(view, position, site,    map) {
  map = aat_viewed[view];
  if (aat_py_is_edited(aat_keys(map), aat_viewed_at[view]))
    aat_py_fail(site, "goes through a dict whose keys have changed; take a copy first, with | list");
  if (position > aat_size(view) || !aat_py_is_edited(map, aat_viewed_at[view])) return;
  if (aat_view_kind[view] == "dict_values") aat_set_item(view, position, aat_item(map, position));
  if (aat_view_kind[view] == "dict_items") aat_set_item(view, position, aat_tuple(aat_pair_at(map, position)));
}

# Whether Python's generator might give something else at this position. A loop may change the items that it has had.
# So each item is looked into before its round, and those that were left out after the last.
function aat_py_is_stale(list, position,    since, is_deep, seen) {
  if (aat_view_kind[list] == "reversed") return position <= aat_size(list) && aat_py_has_shifted(list, position);
  since = aat_viewed_at[list];
  is_deep = aat_view_kind[list] == "deep";
  split("", seen);
  if (position > aat_size(list)) {
    if (is_deep) aat_py_has_changed(aat_copy(list), aat_edits, 1, 1, seen);
    return aat_py_has_changed(list, since, 0, is_deep, seen);
  }
  if (aat_py_has_changed(list, since, 0, 0, seen)) return 1;
  return is_deep && aat_py_has_changed(aat_item(list, position), since, 1, 1, seen);
}

# Whether a list no longer has the item that its reversed copy has at a position.
function aat_py_has_shifted(copy, position,    list, old, new) {
  list = aat_item(aat_viewed[copy], 1);
  old = aat_item(copy, position);
  position = aat_size(copy) + 1 - position;
  if (position > aat_size(list)) return 1;
  new = aat_item(list, position);
  return new != old || aat_py_type(new) != aat_py_type(old);
}

# Whether a value, or what it is a copy of, was edited. It looks inside if it `is_deep`, and inside the sources of a
# deep generator if it `may_descend`. What is `seen` there already is skipped.
function aat_py_has_changed(value, since, is_deep, may_descend, seen,
    waiting, deep, count, kind, is_generator, item, i) {
  if (since == aat_edits + 0 && !is_deep) return 0;
  waiting[++count] = value;
  deep[count] = is_deep;
  while (count) {
    value = waiting[count];
    is_deep = deep[count--];
    if (!aat_is_collection(value)) continue;
    kind = value in aat_viewed ? aat_view_kind[value] : "";
    if (kind != "") value = kind == "dict_keys" ? aat_keys(aat_viewed[value]) : aat_viewed[value];
    if (aat_py_is_edited(value, since)) return 1;
    is_generator = kind != "" && kind !~ /^dict_/;
    for (i = is_deep || is_generator ? aat_size(value) : 0; i > 0; i--) {
      item = aat_item(value, i);
      if (!aat_is_collection(item) || (!is_generator && seen[item]++)) continue;
      waiting[++count] = item;
      deep[count] = is_deep || (may_descend && kind == "deep");
    }
  }
  return 0;
}
