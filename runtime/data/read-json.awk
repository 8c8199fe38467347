# JSON (RFC 8259). The file is cut at its quotes, so pieces inside and outside strings alternate.
# `want` is what may come next:
#
#   1 a value    2 a value or ]    3 a key    4 a key or }    5 a colon    6 a comma or a closer    7 nothing

# With `any_number`, numbers may be spelt as YAML and TOML spell them, or as SPELLING=WORTH.
function aat_read_json(any_number,    pieces, count, piece, inside, parts, held, want, depth, marks, in_map, at, token, i) {
  aat_line = want = 1;
  while ((count = aat_read("\"", pieces)) > 0)
    for (i = 1; i <= count; i++) {
      piece = pieces[i] "";
      if (inside) {
        if (held || piece ~ /[\001-\037\\]/) {
          parts[++held] = aat_json_unescape(piece);
          if (aat_json_continues) continue;
          piece = aat_string(aat_concat(parts, 1, held, "\""));
          held = 0;
        }
        aat_stack[++aat_top] = piece;
        if (want < 3) want = depth ? 6 : 7;
        else if (want < 5) want = 5;
        else aat_json_unexpected("a string", want, in_map[depth]);
        if (++i > count) {
          inside = 0;
          break;
        }
        piece = pieces[i] "";
      } else inside = 1;
      if (want == 5 && (piece == ":" || piece == ": ")) want = 1;
      else if (want == 6 && (piece == "," || piece == ", ")) want = in_map[depth] ? 3 : 1;
      else
        for (at = piece in aat_json_seen ? aat_json_seen[piece] : aat_json_tokenize(piece, any_number); token = aat_json_token[at]; at++)
          if (token == "value" && want < 3) {
            aat_stack[++aat_top] = aat_json_value[at];
            want = depth ? 6 : 7;
          } else if (token == "," && want == 6) want = in_map[depth] ? 3 : 1;
          else if (token == ":" && want == 5) want = 1;
          else if (token == "\n") aat_line++;
          else if (token == "value" && want < 5 && any_number) { # if python
            aat_stack[++aat_top] = aat_json_value[at];
            want = 5;
          }
          else if (want < 3 && (token == "{" || token == "[")) {
            if (depth == 1000) aat_malformed("lists and maps are nested more than 1000 deep");
            marks[++depth] = aat_top;
            want = (in_map[depth] = token == "{") ? 4 : 2;
          } else if (token == (in_map[depth] ? "}" : "]") && (want == 6 || want == 4 || want == 2)) {
            piece = token == "}" ? aat_map(marks[depth]) : aat_list(marks[depth]);
            aat_stack[++aat_top] = piece;
            want = --depth ? 6 : 7;
          } else aat_json_unexpected(aat_excerpt(aat_text(aat_json_value[at])), want, in_map[depth]);
    }
  if (want != 7 || held) aat_json_unexpected("the end of the file", want, in_map[depth]);
  aat_json_forget();
  return aat_stack[aat_top--];
}

# Lists the tokens of a piece outside strings, and gives the first one's number.
# The same few pieces recur all through a file, so the lists are kept.
function aat_json_tokenize(piece, any_number,    shape, number, first) {
  # Pieces that differ only in one number share a list, in which that number is changed.
  if (piece ~ /^[^-0-9]*[0-9][.0-9]*[^-0-9]*$/ && match(piece, /[0-9][.0-9]*/)) {
    number = substr(piece, RSTART, RLENGTH);
    shape = substr(piece, 1, RSTART - 1) "\"" substr(piece, RSTART + RLENGTH);
    if (shape in aat_json_hole && aat_is_json_number(number)) {
      aat_json_value[aat_json_hole[shape]] = aat_number(number);
      return aat_json_seen[shape];
    }
  }
  if (aat_json_tokens > 20000) aat_json_forget();
  aat_json_seen[shape == "" ? piece : shape] = first = aat_json_tokens + 1;
  aat_json_add_tokens(piece, any_number, shape, number);
  return first;
}

function aat_json_add_tokens(piece, any_number, shape, number,    windows, size, words, count, word, spelt, i) {
  size = aat_windows(piece, windows, 0);
  for (i = 1; i <= size; i++) {
    gsub(/[][{}:,]/, " & ", windows[i]);
    gsub(/\n/, " \" ", windows[i]);
    gsub(/\r/, " ", windows[i]);
  }
  count = split(aat_concat(windows, 1, size), words, " ");
  for (i = 1; i <= count; i++) {
    word = words[i] "";
    aat_json_token[++aat_json_tokens] = "value";
    if (word ~ /^[][{}:,"]$/) aat_json_token[aat_json_tokens] = word == "\"" ? "\n" : word;
    else if (aat_is_json_number(word) || (any_number && aat_looks_numeric(word))) {
      if (word == number) aat_json_hole[shape] = aat_json_tokens;
      word = aat_number(word);
    } else if (word == "true" || word == "false" || word == "null") word = "\001" substr(word, 1, 1);
    else if (word ~ /^(-?Infinity|NaN)$/) word = "\001#" tolower(substr(word, 1, word ~ /^-/ ? 4 : 3)); # if python
    else if (any_number && sub(/^@/, "", word)) word = "\001" word; # if python
    else if (any_number && split(word, spelt, "=") == 2) {
      aat_worth[spelt[1]] = spelt[2] + 0;
      word = "\001#" spelt[1];
    } else {
      aat_json_token[aat_json_tokens] = "junk";
      word = aat_string(word);
    }
    aat_json_value[aat_json_tokens] = word;
  }
  aat_json_token[++aat_json_tokens] = "";
}

function aat_json_forget() {
  split("", aat_json_seen);
  split("", aat_json_hole);
  aat_json_tokens = 0;
}

# Decodes a piece of a string. aat_json_continues tells whether the quote after it was escaped.
function aat_json_unescape(piece,    parts, count, letter, code, low, i) {
  if (piece ~ /[\001-\037]/)
    aat_malformed("a string holds a raw line end or control character; close the string, or write \\n or \\t");
  count = aat_split(piece, "\\", parts);
  aat_json_continues = 0;
  for (i = 2; i <= count; i++)
    if (parts[i] == "") {
      if (i == count) aat_json_continues = 1;
      else parts[i++] = "\\";
    } else if (match(parts[i], /^u[0-9A-Fa-f][0-9A-Fa-f][0-9A-Fa-f][0-9A-Fa-f]/)) {
      code = aat_parse_digits(substr(parts[i], 2, 4), 16);
      if (code == 0) aat_malformed("a string holds \\u0000, which awk cannot keep");
      if (code >= 55296 && code < 56320 && length(parts[i]) == 5 && i < count && substr(parts[i + 1], 1, 1) == "u") {
        low = aat_parse_digits(substr(parts[i + 1], 2, 4), 16);
        if (low >= 56320 && low < 57344) {
          code = 65536 + (code - 55296) * 1024 + low - 56320;
          parts[i++] = "";
        }
      }
      if (code >= 55296 && code < 57344) aat_malformed("a string holds half of a surrogate pair, which UTF-8 cannot write"); # if python
      # Half a surrogate pair has no UTF-8 form, and becomes U+FFFD.
      parts[i] = aat_utf8(code >= 55296 && code < 57344 ? 65533 : code) substr(parts[i], 6);
    } else if ((letter = index("nrtbf/", substr(parts[i], 1, 1))) > 0)
      parts[i] = substr("\n\r\t\010\014/", letter, 1) substr(parts[i], 2);
    else aat_malformed("a string holds the unknown escape \\" substr(parts[i], 1, 1) "; write a backslash as \\\\");
  return aat_concat(parts, 1, count);
}

function aat_json_unexpected(found, want, in_map,    wanted) {
  if (want == 6) wanted = in_map ? "a comma or }" : "a comma or ]";
  else wanted = want < 3 ? "a value" : want < 5 ? "a key in double quotes" : want == 5 ? "a colon" : "nothing more";
  aat_malformed("not valid JSON: expected " wanted ", found " found);
}
