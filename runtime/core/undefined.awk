# What happens when an expression uses something that is not there.

function aat_defined(value) {
  return value !~ /^\001u/;
}

function aat_default(value, fallback, if_false) {
  return (if_false ? aat_truth(value) : aat_defined(value)) ? value : fallback;
}

# Passes a value on, or stops the run if it is undefined.
function aat_need(value, site) {
  if (value !~ /^\001u/) return value;
  if (site == "" || aat_lenient) return "\001n";
  aat_undefined(value, site);
}

function aat_undefined(value, site,    colon, key, map, nearest, tail) {
  colon = index(value, ":");
  key = substr(value, colon + 1);
  if (colon > 3) nearest = aat_nearest(key, map = "\001m" substr(value, 3, colon - 3));
  if (map == aat_root && key in aat_column_number) nearest = "row." key;
  tail = substr(site, length(site) - length(key) - 1);
  site = site " is undefined" (tail == ": " key || substr(tail, 2) == "." key ? "" : " (there is no " key ")");
  if (nearest != "") aat_fail(site "; did you mean " nearest "?");
  if (key == "row" && !aat_columns) aat_fail(site "; rows need --header, and CSV needs --csv too");
  if (colon > 3 && map != aat_root && aat_size(map) && aat_size(map) < 10) aat_fail(site "; there are only " aat_json(aat_keys(map)));
  aat_fail(site "; give it in the data or with -D, or add | default(...)");
}

# The key of a map that is spelt most like `name`. At the top level the template's own names count too.
function aat_nearest(name, map,    names, count, least, distance, nearest, i) {
  if (map == aat_root) count = split(aat_own_names, names, " ");
  for (i = 1; i <= aat_size(map) && i <= 5000; i++) names[++count] = aat_text(aat_key(map, i));
  least = (length(name) + 1) / 2;
  for (i = 1; i <= count && length(name) < 100; i++)
    if (length(names[i]) < 100 && (distance = aat_distance(tolower(name), tolower(names[i]))) < least) {
      least = distance;
      nearest = names[i];
    }
  return nearest;
}

# How many letters must be added, dropped or changed to turn one word into the other.
function aat_distance(from, to,    row, diagonal, cost, i, j) {
  for (j = 0; j <= length(to); j++) row[j] = j;
  for (i = 1; i <= length(from); i++) {
    diagonal = row[0]++;
    for (j = 1; j <= length(to); j++) {
      cost = diagonal + (substr(from, i, 1) != substr(to, j, 1));
      diagonal = row[j];
      if (diagonal < cost) cost = diagonal + 1;
      row[j] = row[j - 1] < cost ? row[j - 1] + 1 : cost;
    }
  }
  return row[length(to)];
}
