# JSON (RFC 8259). The text is cut before each { into chunks, and those at their quotes into pieces,
# which lie by turns outside and inside strings.
#
# Text that is `converted` from YAML or TOML has more words: SPELLING=WORTH for a number that JSON
# spells otherwise, and @ for the byte that opens a tagged value. Any may be a key.
#
#   aat_json_token[]    the kinds of the tokens outside strings, with "" after each piece's last
#   aat_json_value[]    their values
#   aat_json_tokens     how many there are
#   aat_json_seen[]     the number of the first token of each piece that has been met
#   aat_json_continues  whether the quote after the last decoded piece was escaped
#   aat_typed[]         JSON's spelling of each number that the data spelt in a longer or another way

# The `origin` of the text is "file", "value" or "converted".
function aat_read_json(origin,    chunks, count, value) {
  aat_row(); # if jsonl
  aat_line = 1;
  aat_shape = "";
  split("", chunks);
  count = aat_read("{", chunks);
  if (origin == "file") aat_check_json_has_no_tags(chunks, count); # if ansible
  # A large file gets its cells in advance.
  if (count > 1000 && aat_store_is_fresh() && aat_is_mawk()) aat_reserve_cells(aat_json_cells(chunks, count));
  value = aat_parse_json(chunks, count, origin == "converted");
  aat_shape = ""; # if jsonl
  aat_forget_json_tokens();
  return value;
}

# A guess that errs on the high side. A list or map takes three cells and one for each comma, and perhaps its keys.
function aat_json_cells(chunks, count,    cells, i) {
  for (i = 1; i <= count; i++) cells += 4 + gsub(/,/, ",", chunks[i]) + 3 * gsub(/[[]/, "[", chunks[i]);
  return int(1.1 * cells);
}

function aat_forget_json_tokens() {
  aat_json_tokens = 0;
  split("", aat_json_seen);
}

function aat_most_json_tokens() { # inline
  return 20000;
}

function aat_deepest_json() { # inline
  return 1000;
}

# One function, since a call for each token would cost too much.
# Under --skip-bad a fault does not stop the run, and the caller discards what this gives (skipping.awk).
#
# `want` names what must come next. A bracket may close in place of a comma, or if nothing is in it yet.
# For each open bracket, `marks` has its place on the stack, and `row_start` the chunk where its latest map began.
# While the text is `inside` a string, `parts` has the `held` pieces of that.
function aat_parse_json(chunks, total, converted,
    want, depth, marks, in_map, inside, parts, held, row_start, freed, pieces, count, piece, at, token, n, i) {
  want = "a value";
  split("", pieces);
  for (n = 1; n <= total; n++) {
    # A map in a list is a row, and may have the shape of those before it (json-shapes.awk).
    if (n > 1 && !inside && want == "a value" && depth && !in_map[depth]) {
      row_start[depth] = n;
      if (aat_has_shape(aat_row_of_chunks(chunks, n))) {
        piece = aat_fill_shape(aat_shape);
        aat_stack[++aat_top] = piece;
        aat_line += aat_shape_lines;
        n += aat_shape_chunks - 1;
        continue;
      }
    }
    # No row reaches back this far.
    while (freed < n - aat_most_chunks_in_shape()) delete chunks[++freed];
    piece = (n > 1 ? "{" : "") chunks[n];
    count = aat_is_long(piece) ? aat_split(piece, "\"", pieces) : split(piece, pieces, /"/);
    for (i = 1; i <= count; i++) {
      piece = pieces[i] "";
      if (inside) {
        # A whole string of printable ASCII with no backslash is its own value.
        if (held || i == count || piece !~ /^[] -[^-~]*$/) {
          parts[++held] = aat_json_unescape(piece, i < count ? "\"" : "");
          if (i == count || aat_json_continues) continue;
          piece = aat_string(aat_concat(parts, 1, held));
          held = 0;
        }
        aat_stack[++aat_top] = piece;
        if (want == "a key") want = "a colon";
        else if (want == "a value") want = depth ? "a comma" : "nothing more";
        else return aat_json_unexpected("a string", want, in_map[depth]);
        piece = pieces[++i] "";
      }
      inside = i < count;
      # The commonest pieces need no tokens.
      if (want == "a colon" && (piece == ":" || piece == ": ")) {
        want = "a value";
        continue;
      }
      # Numbers seldom recur, but what follows them does.
      if (want == "a colon" && piece ~ /^: ?(0|[1-9][0-9]*)([.][0-9]*[1-9])?[],} \n]/) {
        token = piece;
        sub(/^: ?[.0-9]+/, "", piece);
        at = token ~ /^: / ? 3 : 2;
        aat_push(aat_number(substr(token, at, length(token) - length(piece) - at + 1)));
        want = "a comma";
      }
      if (want == "a comma" && (piece == "," || piece == ", ")) {
        want = in_map[depth] ? "a key" : "a value";
        continue;
      }
      at = piece in aat_json_seen ? aat_json_seen[piece] : aat_json_tokenize(piece, converted);
      # The condition assigns, which spares this hot loop a second look-up.
      for (; token = aat_json_token[at]; at++) {
        if (token == "a value" && (want == token || (converted && want == "a key"))) {
          aat_stack[++aat_top] = aat_json_value[at];
          if (want == "a key") want = "a colon";
          else want = depth ? "a comma" : "nothing more";
        } else if (token == want) want = token == "a comma" && in_map[depth] ? "a key" : "a value";
        else if (token == "\n") aat_line++;
        else if (want == "a value" && (token == "{" || token == "[")) {
          if (depth == aat_deepest_json()) return aat_malformed("lists and maps are nested more than 1000 deep");
          marks[++depth] = aat_top;
          in_map[depth] = token == "{";
          if (token == "{") want = "a key";
        } else if (depth && token == (in_map[depth] ? "}" : "]") && (want == "a comma" || aat_top == marks[depth])) {
          piece = token == "}" ? aat_map(marks[depth]) : aat_list(marks[depth]);
          aat_stack[++aat_top] = piece;
          want = --depth ? "a comma" : "nothing more";
        } else return aat_json_unexpected(aat_excerpt(aat_text(aat_json_value[at])), want, in_map[depth]);
      }
    }
    if (n > 1 && !inside && !in_map[depth] && aat_ends_row(chunks[n], n - row_start[depth]))
      aat_learn_shape("{" aat_concat(chunks, row_start[depth], n, "{"));
  }
  if (inside) aat_malformed("not valid JSON: the text ends inside a string");
  if (want != "nothing more")
    aat_json_unexpected("the end of the " (aat_reads_line ? "line" : "file"), want, in_map[depth]);
  return aat_stack[aat_top--];
}

# The text from a chunk on that a row of the shape would fill.
function aat_row_of_chunks(chunks, n) { # inline
  return "{" (aat_shape_chunks > 1 ? aat_concat(chunks, n, n + aat_shape_chunks - 1, "{") : chunks[n]);
}

# Whether a chunk ends a row that has another after it, and that is small enough for a shape.
function aat_ends_row(chunk, chunks_before) { # inline
  return chunk ~ /[}][ \t\r\n]*,[ \t\r\n]*$/ && chunks_before < aat_most_chunks_in_shape();
}

# Lists the tokens of a piece outside strings, and gives the first one's number.
# The same few pieces recur all through a file, so the lists are kept.
function aat_json_tokenize(piece, converted,    windows, size, words, count, word, kind, i) {
  if (aat_json_tokens > aat_most_json_tokens()) aat_forget_json_tokens();
  aat_json_seen[piece] = aat_json_tokens + 1;
  split("", windows);
  size = aat_windows(piece, windows, 0);
  for (i = 1; i <= size; i++) {
    gsub(/[][{}:,]/, " & ", windows[i]);
    # A line end must outlast the split, so it becomes a quote, which cannot be here otherwise.
    if (windows[i] ~ /[\r\n]/) {
      gsub(/\n/, " \" ", windows[i]);
      gsub(/\r/, " ", windows[i]);
    }
  }
  count = split(aat_concat(windows, 1, size), words, " ");
  for (i = 1; i <= count; i++) {
    word = words[i] "";
    if (word !~ /^[][{}:,"]$/) {
      word = aat_json_scalar_of(word, converted);
      kind = aat_is_stray_word(word) ? "junk" : "a value";
    } else if (word == ",") kind = "a comma";
    else if (word == ":") kind = "a colon";
    else kind = word == "\"" ? "\n" : word;
    aat_json_token[++aat_json_tokens] = kind;
    aat_json_value[aat_json_tokens] = word;
  }
  aat_json_token[++aat_json_tokens] = "";
  return aat_json_seen[piece];
}

# The value of a word, or a stray word if it has none.
function aat_json_scalar_of(word, converted,    spelt) {
  if (word ~ /^(true|false|null)$/) return aat_keyword_value(word);
  if (!NR && word ~ /^-?[0-9].*[eE]|[.].*0$|^-0$/) { # if aat_identity
    aat_typed[aat_spelt_number(word)] = aat_spelt_number(word);
  }
  if (aat_is_json_number(word)) return aat_number(word);
  if (word ~ /^(-?Infinity|NaN)$/) return aat_spelt_number(tolower(substr(word, 1, word ~ /^-/ ? 4 : 3))); # if python
  if (converted && word ~ /^@d/) return aat_date_of_word(word); # if has_dates
  if (converted && word ~ /^@/) return aat_from_tag(substr(word, 2)); # if python
  if (converted && split(word, spelt, "=") == 2) { # if reads_converted
    if (!aat_looks_numeric(spelt[1])) aat_worth[spelt[1]] = spelt[2] + 0;
    aat_typed[aat_spelt_number(spelt[1])] = aat_number(spelt[2]);
    return aat_spelt_number(spelt[1]);
  }
  return aat_stray_word(word);
}

# Decodes a piece of a string, which has a `quote` after it unless it ends its chunk.
# Each part but the first follows a backslash. `high` is the first half of a surrogate pair.
function aat_json_unescape(piece, quote,    parts, count, code, high, i, j) {
  # Plain text before or after an escaped quote.
  aat_json_continues = quote != "" && piece ~ /^[] -[^-~]*\\$/;
  if (aat_json_continues) return substr(piece, 1, length(piece) - 1) quote;
  if (piece ~ /^[] -[^-~]*$/) return piece;
  if (piece ~ /[\001-\037]/)
    aat_malformed("a string holds a raw line end or control character; close the string, or write \\n or \\t");
  if (!aat_is_utf8(piece))
    aat_malformed("a string holds a byte that is not UTF-8, which JSON demands; save the file as UTF-8");
  split("", parts);
  count = aat_split(piece, "\\", parts);
  for (i = 2; i <= count; i++) {
    if (parts[i] == "" && i < count) parts[i++] = "\\";
    else if (parts[i] == "" && quote != "") aat_json_continues = parts[i] = quote;
    else if (parts[i] ~ /^u[0-9A-Fa-f][0-9A-Fa-f][0-9A-Fa-f][0-9A-Fa-f]/) {
      code = 0;
      for (j = 2; j < 6; j++) code = code * 16 + index("123456789abcdef", tolower(substr(parts[i], j, 1)));
      if (!code) aat_malformed("a string holds \\u0000, which awk cannot keep");
      if (high) code = aat_code_of_pair(high, code);
      high = parts[i] ~ /^u[Dd][89ABab]..$/ && i < count && parts[i + 1] ~ /^u[Dd][C-Fc-f]/ ? code : 0;
      if (!high && aat_is_surrogate(code)) { # if python
        aat_malformed("a string holds half of a surrogate pair, which UTF-8 cannot write");
      }
      parts[i] = high ? "" : aat_utf8(aat_is_surrogate(code) ? aat_replacement_code() : code) substr(parts[i], 6);
    } else if (parts[i] ~ /^([nrtbf]|\/)/)
      parts[i] = substr("\n\r\t\010\014/", index("nrtbf/", substr(parts[i], 1, 1)), 1) substr(parts[i], 2);
    else {
      aat_malformed("a string holds the unknown escape \\" aat_shown(substr(parts[i], 1, 1)) \
        "; write a backslash as \\\\");
    }
  }
  return aat_concat(parts, 1, count);
}

function aat_json_unexpected(found, want, in_map) {
  if (want == "a key") want = want " in double quotes";
  if (want == "a comma") want = want (in_map ? " or }" : " or ]");
  if (want == "nothing more" && aat_line > 1 && aat_file ~ /[.]json$/)
    found = found "; if each line is a value, name the file .jsonl";
  aat_malformed("not valid JSON: expected " want ", found " found);
}
