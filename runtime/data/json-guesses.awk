# --jsonl: a line's outline (json-outlines.awk) takes several gsubs. For the commonest shapes there is a quicker way:
# guess the shape from a few pieces of the line, and prove the guess with one regex. A wrong guess only costs time.
#
# The guesses form a tree. A line's trail starts as the count of its pieces. Where shapes share a trail, it forks at
# a piece in which they differ, and grows by the clue that this piece gives.
#
#   aat_fork_at[]        for each trail that forks, the number of that piece
#   aat_guessed_shape[]  for each trail that ends, its shape
#   aat_proof[]          the regex for the lines of that shape
#   aat_example[]        one of those lines
#   aat_trail            the trail of this line
#   aat_unguessed        how many lines of known shapes have needed an outline
#   aat_compiled_size    how many characters the regexes have had in all

# Gives the shape of a line that is split into so many pieces, or "".
function aat_guess_shape(line, count) {
  aat_trail = count "";
  while (aat_trail in aat_fork_at) aat_trail = aat_trail "\"" aat_clue(aat_line_piece, aat_fork_at[aat_trail]);
  return aat_trail in aat_proof && line ~ aat_proof[aat_trail] ? aat_guessed_shape[aat_trail] : "";
}

# What a piece tells of its line's shape: a key, nothing for another string, or the punctuation between strings.
function aat_clue(pieces, at,    gap) {
  if (at % 2 == 0) return pieces[at + 1] ~ /^ *:/ ? pieces[at] : "";
  gap = pieces[at];
  gsub(/[-+.0-9A-Za-z]+/, "0", gap);
  return gap;
}

# Only some of the lines that were not guessed add a guess, so the commonest shapes come first.
function aat_is_time_to_guess() { # inline
  return ++aat_unguessed % 32 == 0;
}

# That makes about 60 guesses. With more, finding one would take longer than an outline.
function aat_most_unguessed() { # inline
  return 2000;
}

# Lets later lines with the trail of this one be guessed to have its shape.
function aat_add_guess(line, outline, shape,    proof) {
  if (aat_unguessed > aat_most_unguessed()) {
    # Guesses that mostly fail are worse than none.
    if (aat_unguessed > NR / 2) aat_forget_guesses();
    return;
  }
  if (outline ~ /\^|\\/) return;
  proof = aat_proof_of(outline, line);
  if (!aat_may_compile(proof) || (aat_trail in aat_proof && !aat_fork_trail())) return;
  aat_set_guess(aat_trail, shape, proof, line);
  aat_compiled_size += length(proof);
}

function aat_set_guess(trail, shape, proof, example) {
  aat_guessed_shape[trail] = shape;
  aat_proof[trail] = proof;
  aat_example[trail] = example;
}

# Moves the guess that has this line's trail, and the line, down two branches. Gives 0 if no clue tells them apart.
function aat_fork_trail(    pieces, count, trail, at) {
  count = split(aat_example[aat_trail], pieces, "\"");
  for (at = 1; aat_clue(pieces, at) "" == aat_clue(aat_line_piece, at) ""; at++) if (at == count) return 0;
  trail = aat_trail;
  aat_fork_at[trail] = at;
  aat_set_guess(trail "\"" aat_clue(pieces, at), aat_guessed_shape[trail], aat_proof[trail], aat_example[trail]);
  aat_trail = trail "\"" aat_clue(aat_line_piece, at);
  return 1;
}

# An outline has lost the blank that may stand before a scalar.
function aat_proof_of(outline, line,    blank) {
  blank = line ~ /[:,] / ? " ?" : "";
  gsub(/\004/, "", outline);
  gsub(/[][{}.*+?()|$]/, "[&]", outline);
  gsub(/\002/, blank "\"[^\"]*\"", outline);
  gsub(/\003/, blank aat_json_word_pattern(), outline);
  return "^" outline "$";
}

# mawk keeps every regex that it has compiled, for good. gawk keeps only the last, and busybox not even that.
function aat_may_compile(proof) {
  if (aat_is_mawk()) return aat_compiled_size + length(proof) <= 50000;
  return !aat_compiled_size && length(proof) <= 4000 && !aat_is_busybox();
}

function aat_forget_guesses() {
  split("", aat_fork_at);
  split("", aat_guessed_shape);
  split("", aat_proof);
  split("", aat_example);
}
