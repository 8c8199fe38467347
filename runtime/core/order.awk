# Sorting: numbers by value, then text by its bytes, then lists item by item.
#
# This file owns no globals.

function aat_number_rank() { # inline
  return 1;
}

function aat_text_rank() { # inline
  return 2;
}

function aat_list_rank() { # inline
  return 3;
}

function aat_ranks_as_number(value) { # inline
  return aat_rank(value) == aat_number_rank();
}

function aat_ranks_as_text(value) { # inline
  return aat_rank(value) == aat_text_rank();
}

# Fills order[1..count] with the positions of `keys` in sorted order, by merging. Equal keys keep theirs.
# Two keys of one rank are compared by their scalars, with no call. Rank 0 leaves it to aat_compare.
function aat_order(keys, count, order, descending,
    rank, scalar, merged, width, low, left, right, middle, end, a, b, i) {
  for (i = 1; i <= count; i++) {
    order[i] = i;
    scalar[i] = keys[i];
    # What starts with a letter is text, and most keys do.
    if (scalar[i] ~ /^[A-Za-z]/) {
      rank[i] = aat_text_rank();
      continue;
    }
    rank[i] = aat_rank(keys[i]);
    if (rank[i] == aat_list_rank() || aat_is_too_long(keys[i])) rank[i] = 0;
    else scalar[i] = rank[i] == aat_number_rank() ? aat_amount(keys[i]) + 0 : aat_text(keys[i]);
  }
  for (width = 1; width < count; width *= 2) {
    for (low = 1; low <= count; low += 2 * width) {
      left = low;
      right = middle = low + width;
      end = middle + width > count ? count + 1 : middle + width;
      for (i = low; i < end; i++) {
        if (left == middle) merged[i] = order[right++];
        else if (right >= end) merged[i] = order[left++];
        else {
          a = order[descending ? left : right];
          b = order[descending ? right : left];
          if (rank[a] && rank[a] == rank[b] ? scalar[a] < scalar[b] : aat_compare(keys[a], keys[b]) < 0)
            merged[i] = order[right++];
          else merged[i] = order[left++];
        }
      }
    }
    for (i = 1; i <= count; i++) order[i] = merged[i];
  }
}

# Awk's numbers are too coarse to tell long identifiers apart.
function aat_is_too_long(value) {
  return length(value) > aat_longest_exact_number() && aat_is_spelt_integer(value);
}

# Awk's comparison of two values, as -1, 0 or 1.
function aat_versus(left, right, left_site, right_site) {
  if (!aat_is_tagged(left) && !aat_is_tagged(right)) return (left > right) - (left < right);
  # Beside text, a number counts as it is spelt, and aat_amount drops the zeros of 007.
  if (aat_is_spelt_number(left) && aat_is_plain_text(right)) return aat_versus(aat_spelling(left) "", right);
  if (aat_is_spelt_number(right) && aat_is_plain_text(left)) return aat_versus(left, aat_spelling(right) "");
  if (aat_amount(left, left_site) == aat_amount(right, right_site)) return aat_break_tie(left, right);
  return aat_amount(left) < aat_amount(right) ? -1 : 1;
}

function aat_is_plain_text(value) { # inline
  return !aat_is_tagged(value) && !aat_compares_as_number(value);
}

# The same for < and >, which must not quietly compare a number with text. `lesser` is the side, "left" or "right",
# that is data and is asked to be the lesser, if one is.
function aat_checked_versus(left, right, left_site, right_site, lesser) {
  if (aat_compares_as_number(left) ? aat_compares_as_number(right) : aat_opens_word(left) && aat_opens_word(right))
    return (left > right) - (left < right);
  if (aat_is_number(left)) aat_comparable(right, aat_amount(left), right_site, lesser == "right");
  else if (aat_is_number(right)) aat_comparable(left, aat_amount(right), left_site, lesser == "left");
  else aat_comparable(left, aat_is_text_or_bare(right) ? aat_text(right) : "", left_site);
  return aat_versus(left, right, left_site, right_site);
}

# Passes on a value that < or > compares with the scalar `other`. If just one is a number, awk compares their text,
# so that 1,200 is less than 900. Empty text is then less than any number, which surprises only if it `is_lesser`.
function aat_comparable(value, other, site, is_lesser) {
  # A variable often starts at 0, and text such as a date is above that in either reading.
  if (other "" == "0" ? value ~ /^[1-9]/ : value "" == "0" && other ~ /^[1-9]/) return value;
  if (aat_is_number(value)) {
    if (other !~ /[0-9]/ || aat_looks_numeric(other)) return value;
    aat_refuse_amount_as_text(other "", site " is compared with");
    aat_tell(site, " is compared with " aat_describe(other "") " as text; for a number, add + 0 to that");
  } else if (!aat_is_text_or_bare(value)) aat_amount(value, site);
  else if (other == "") return value;
  else if (!aat_compares_as_number(other)) aat_check_order_of_text(aat_text(value), other, site);
  else if (aat_text(value) != "") {
    aat_refuse_amount_as_text(value, site " is");
    aat_tell(site, " is " aat_describe(value) ", so it is compared with the number as text; for a number, add + 0");
  } else if (is_lesser) aat_tell(site, " meets an empty value, which is below any number; test for \"\", or add + 0");
  return value;
}

# A name, a date, a time or a version may be in the right order as text. An amount such as 1,200 is not.
function aat_refuse_amount_as_text(value, opening) {
  if (aat_text(value) !~ /^([A-Za-z]|[0-9]+([-:]|[.][0-9][0-9]?[.]))/)
    aat_refuse_lost_digits(value, opening, ", or put \"\" after it to compare text");
}

# Tells of two texts that spell amounts, if their order as text is not that of the amounts.
function aat_check_order_of_text(left, right, site,    is_less) {
  if (!aat_spells_amount(left) || !aat_spells_amount(right)) return;
  is_less = left "" < right "";
  gsub(/[$,]/, "", left);
  gsub(/[$,]/, "", right);
  if (aat_decimal(left) != aat_decimal(right) && (aat_decimal(left) < aat_decimal(right)) != is_less)
    aat_tell(site, " compares text, in which \"9\" comes after \"10\"; make numbers of it, as with | float or + 0");
}

function aat_spells_amount(text) { # inline
  return text ~ /^[$]?-?[0-9]+(,[0-9][0-9][0-9])*([.][0-9]+)?$/;
}

# The order of two values or scalars that awk takes for equal. Only long integers can still differ.
function aat_break_tie(left, right,    sign) {
  if (length(left) < 16 || !aat_are_written_as_integers(left, right)) return 0;
  sign = left ~ /-/ ? -1 : 1;
  gsub(/[^0-9]/, "", left);
  gsub(/[^0-9]/, "", right);
  sub(/^0+/, "", left);
  sub(/^0+/, "", right);
  if (length(left) != length(right)) return length(left) < length(right) ? -sign : sign;
  if (left "" == right "") return 0;
  return left "" < right "" ? -sign : sign;
}

function aat_rank(value) {
  if (aat_is_list(value)) return aat_list_rank();
  return aat_is_boolean(value) || aat_is_number(value) ? aat_number_rank() : aat_text_rank();
}

# Below zero if `left` sorts first, above if `right` does.
function aat_compare(left, right, site,    rank) {
  rank = aat_rank(left);
  if (rank != aat_rank(right)) return rank - aat_rank(right);
  if (rank == aat_number_rank()) return aat_versus(left, right);
  if (rank == aat_text_rank()) return (aat_text(left) > aat_text(right)) - (aat_text(left) < aat_text(right));
  return aat_compare_lists(left, right, site); # if aat_cells
}

function aat_are_ordered_by_items(left, right) {
  return aat_is_list(left) && aat_is_list(right);
}

# The first items that differ decide. The lists around the present two wait at each depth, with their positions.
function aat_compare_lists(left, right, site,    lefts, rights, positions, depth, position, one, other, order) {
  while (1) {
    if (++position > aat_size(left) || position > aat_size(right)) {
      order = aat_size(left) - aat_size(right);
      if (order || !depth) return order;
      left = lefts[depth];
      right = rights[depth];
      position = positions[depth--];
      continue;
    }
    one = aat_item(left, position);
    other = aat_item(right, position);
    if (!aat_is_tagged(one) || !aat_are_ordered_by_items(one, other)) {
      if (aat_equal(one, other, site)) continue; # if python
      order = aat_compare(one, other, site);
      if (order) return order;
    } else if (one != other) {
      depth = aat_deeper(depth, site);
      lefts[depth] = left;
      rights[depth] = right;
      positions[depth] = position;
      left = one;
      right = other;
      position = 0;
    }
  }
}
