# JSON (RFC 8259). The text is cut before each { into chunks, and those at their quotes into pieces,
# which lie by turns outside and inside strings.
#
# Text that is `converted` from YAML or TOML has more words: SPELLING=WORTH for a number that JSON
# spells otherwise, and @ for the byte that opens a tagged value. Any may be a key.

function aat_read_json(converted,    chunks, count, commas, value) {
  aat_row(); # if jsonl
  aat_line = 1;
  aat_shape = "";
  split("", chunks);
  # mawk, known by its substr, finds a cell several times as fast in an array that split has made. So far only the empty root is there.
  if ((count = aat_read("{", chunks)) > 1000 && aat_root != "" && aat_cells < 5 && substr("abcd", -1, 3) == "abcd") {
    for (commas = ",,,,,,,,,,"; length(commas) < 10 * count; commas = commas commas) continue;
    split(substr(commas, 1, 10 * count), aat_cell, ",");
  }
  value = aat_parse_json(chunks, count, converted);
  aat_shape = ""; # if jsonl
  aat_json_tokens = split("", aat_json_seen);
  return value;
}

# Under --skip-bad a fault does not stop the run, and the caller discards what this gives (skipping.awk).
# `want` names what must come next. A bracket may close in place of a comma, or if nothing is in it yet.
function aat_parse_json(chunks, total, converted,    want, depth, marks, in_map, inside, parts, held, row_start, pieces, count, piece, at, token, n, i) {
  want = "a value";
  split("", pieces);
  for (n = 1; n <= total; n++) {
    if (n > 1 && !inside && want == "a value" && depth && !in_map[depth]) {
      row_start[depth] = n;
      if (aat_has_shape("{" (aat_shape_chunks > 1 ? aat_concat(chunks, n, n + aat_shape_chunks - 1, "{") : chunks[n]))) {
        piece = aat_fill_shape(aat_shape);
        aat_stack[++aat_top] = piece;
        aat_line += aat_shape_lines;
        n += aat_shape_chunks - 1;
        continue;
      }
    }
    count = aat_is_long(piece = (n > 1 ? "{" : "") chunks[n]) ? aat_split(piece, "\"", pieces) : split(piece, pieces, /"/);
    for (i = 1; i <= count; i++) {
      piece = pieces[i] "";
      if (inside) {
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
      if (want == "a colon" && (piece == ":" || piece == ": ")) want = "a value";
      else if (want == "a comma" && (piece == "," || piece == ", ")) want = in_map[depth] ? "a key" : "a value";
      else for (at = piece in aat_json_seen ? aat_json_seen[piece] : \
          aat_json_tokenize(piece, converted); token = aat_json_token[at]; at++)
        if (token == "a value" && (want == token || (converted && want == "a key"))) {
          aat_stack[++aat_top] = aat_json_value[at];
          want = want == "a key" ? "a colon" : depth ? "a comma" : "nothing more";
        } else if (token == want) want = token == "a comma" && in_map[depth] ? "a key" : "a value";
        else if (token == "\n") aat_line++;
        else if (want == "a value" && (token == "{" || token == "[")) {
          if (depth == 1000) return aat_malformed("lists and maps are nested more than 1000 deep");
          marks[++depth] = aat_top;
          if ((in_map[depth] = token == "{")) want = "a key";
        } else if (depth && token == (in_map[depth] ? "}" : "]") && (want == "a comma" || aat_top == marks[depth])) {
          piece = token == "}" ? aat_map(marks[depth]) : aat_list(marks[depth]);
          aat_stack[++aat_top] = piece;
          want = --depth ? "a comma" : "nothing more";
        } else return aat_json_unexpected(aat_excerpt(aat_text(aat_json_value[at])), want, in_map[depth]);
    }
    if (n > 1 && !inside && !in_map[depth] && chunks[n] ~ /[}][ \t\r\n]*,[ \t\r\n]*$/ && n - row_start[depth] < 20)
      aat_learn_shape("{" aat_concat(chunks, row_start[depth], n, "{"));
  }
  if (inside) aat_malformed("not valid JSON: the text ends inside a string");
  if (want != "nothing more") aat_json_unexpected("the end of the " (aat_reads_line ? "line" : "file"), want, in_map[depth]);
  return aat_stack[aat_top--];
}

# Lists the tokens of a piece outside strings, and gives the first one's number.
# The same few pieces recur all through a file, so the lists are kept.
function aat_json_tokenize(piece, converted,    windows, size, words, count, word, i) {
  if (aat_json_tokens > 20000) aat_json_tokens = split("", aat_json_seen);
  aat_json_seen[piece] = aat_json_tokens + 1;
  split("", windows);
  size = aat_windows(piece, windows, 0);
  for (i = 1; i <= size; i++) {
    gsub(/[][{}:,]/, " & ", windows[i]);
    if (windows[i] ~ /[\r\n]/) { gsub(/\n/, " \" ", windows[i]); gsub(/\r/, " ", windows[i]); }
  }
  count = split(aat_concat(windows, 1, size), words, " ");
  for (i = 1; i <= count; i++) {
    word = words[i] "";
    if (word !~ /^[][{}:,"]$/)
      aat_json_token[++aat_json_tokens] = (word = aat_json_scalar_of(word, converted)) ~ /^\001s/ ? "junk" : "a value";
    else aat_json_token[++aat_json_tokens] = word == "," ? "a comma" : word == ":" ? "a colon" : word == "\"" ? "\n" : word;
    aat_json_value[aat_json_tokens] = word;
  }
  aat_json_token[++aat_json_tokens] = "";
  return aat_json_seen[piece];
}

# The value of a word. One that has none comes back as tagged text.
# aat_typed gives JSON's spelling of each number that the data spelt in a longer or another way.
function aat_json_scalar_of(word, converted,    spelt) {
  if (word ~ /^(true|false|null)$/) return "\001" substr(word, 1, 1);
  if (!NR && word ~ /^-?[0-9].*[eE]|[.].*0$|^-0$/) aat_typed["\001#" word] = "\001#" word; # if aat_identity
  if (aat_is_json_number(word)) return aat_number(word);
  if (word ~ /^(-?Infinity|NaN)$/) return "\001#" tolower(substr(word, 1, word ~ /^-/ ? 4 : 3)); # if python
  if (converted && word ~ /^@/) return "\001" substr(word, 2); # if python
  if (converted && split(word, spelt, "=") == 2) { # if reads_converted
    if (!aat_looks_numeric(spelt[1])) aat_worth[spelt[1]] = spelt[2] + 0;
    aat_typed["\001#" spelt[1]] = aat_number(spelt[2]);
    return "\001#" spelt[1];
  }
  return "\001s" word;
}

# Decodes a piece of a string. aat_json_continues tells whether the `quote` after it was escaped.
function aat_json_unescape(piece, quote,    parts, count, code, high, i, j) {
  if (piece ~ /[\001-\037]/)
    aat_malformed("a string holds a raw line end or control character; close the string, or write \\n or \\t");
  if (!aat_is_utf8(piece)) aat_malformed("a string holds a byte that is not UTF-8, which JSON demands; save the file as UTF-8");
  aat_json_continues = split("", parts);
  count = aat_split(piece, "\\", parts);
  for (i = 2; i <= count; i++)
    if (parts[i] == "" && i < count) parts[i++] = "\\";
    else if (parts[i] == "" && quote != "") aat_json_continues = parts[i] = quote;
    else if (parts[i] ~ /^u[0-9A-Fa-f][0-9A-Fa-f][0-9A-Fa-f][0-9A-Fa-f]/) {
      for (code = j = 0; j < 4; j++) code = code * 16 + index("123456789abcdef", tolower(substr(parts[i], j + 2, 1)));
      if (!code) aat_malformed("a string holds \\u0000, which awk cannot keep");
      if (high) code = 65536 + (high - 55296) * 1024 + code - 56320;
      if ((high = parts[i] ~ /^u[Dd][89ABab]..$/ && i < count && parts[i + 1] ~ /^u[Dd][C-Fc-f]/ ? code : \
          0)) { parts[i] = ""; continue; }
      if (code >= 55296 && code < 57344) aat_malformed("a string holds half of a surrogate pair, which UTF-8 cannot write"); # if python
      parts[i] = aat_utf8(code >= 55296 && code < 57344 ? 65533 : code) substr(parts[i], 6);
    } else if (parts[i] ~ /^([nrtbf]|\/)/)
      parts[i] = substr("\n\r\t\010\014/", index("nrtbf/", substr(parts[i], 1, 1)), 1) substr(parts[i], 2);
    else aat_malformed("a string holds the unknown escape \\" aat_shown(substr(parts[i], 1, 1)) "; write a backslash as \\\\");
  return aat_concat(parts, 1, count);
}

# Where a regex sees characters, a dot matches no stray byte.
function aat_is_utf8(text) {
  return aat_sequence_pattern == "" ? text ~ /^.*$/ : text !~ /[^\001-\177]/ ||
    text ~ ("^([\001-\177]|" aat_sequence_pattern ")*$");
}

function aat_json_unexpected(found, want, in_map) {
  want = want (want == "a key" ? " in double quotes" : want != "a comma" ? "" : in_map ? " or }" : " or ]");
  aat_malformed("not valid JSON: expected " want ", found " found (want == "nothing more" && aat_line > 1 &&
    aat_file ~ /[.]json$/ ? "; if each line is a value, name the file .jsonl" : ""));
}
