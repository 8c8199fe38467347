# The options of a program that replaces files. Those given to aat are its defaults.
#
#   aat_mode            --mode, as three octal digits, or ""
#   aat_validator       the command of --validate, or ""
#   aat_skips_empty     --skip-empty
#   aat_keeps_existing  --keep-existing
#   aat_output_folder   a folder's -o
#   aat_previews        a folder's --diff

# Takes them out of ARGV.
function aat_take_file_options(    word, name, value, kept, i) {
  for (i = 1; i < ARGC; i++) {
    name = word = value = ARGV[i] "";
    if (aat_takes_value(word)) {
      if (++i == ARGC) aat_fail(word " needs a value", 2);
      value = ARGV[i] "";
    } else if (sub(/^--(output|mode|validate)=/, "", value)) sub(/=.*/, "", name);
    else if (sub(/^-o/, "", value)) name = "-o"; # if folder
    if (aat_set_file_option(name, value)) continue;
    ARGV[++kept] = word;
    if (aat_takes_value(word)) ARGV[++kept] = value;
  }
  ARGC = kept + 1;
}

function aat_takes_value(word) {
  return word ~ /^(-o|--output|--mode|--validate|-D|--data|--decoded)$/;
}

# Tells whether it was one. Only a folder's program has no input, whose name might open with a dash.
function aat_set_file_option(name, value) {
  if (name == "--mode") aat_mode = aat_checked_mode(value);
  else if (name == "--validate") aat_validator = value;
  else if (name == "--skip-empty") aat_skips_empty = 1;
  else if (name == "--keep-existing") aat_keeps_existing = 1;
  else if (name == "-o" || name == "--output") aat_output_folder = value; # if folder
  else if (name == "--diff") aat_previews = 1; # if folder
  else if (name !~ /^--/) return 0; # unless folder
  else if (name !~ /^-./ || name ~ /^(-D|--(data|decoded)(=|$)|--$)/) return 0;
  else aat_refuse_file_option(name);
  return 1;
}

function aat_refuse_file_option(name,    own) {
  own = "-o FOLDER, --diff, "; # if folder
  aat_refuse_option(name, own "--mode OCTAL, --validate COMMAND, --skip-empty, --keep-existing, ");
}

function aat_checked_mode(mode) {
  if (mode !~ /^0?[0-7][0-7][0-7]$/) aat_fail("--mode takes three octal digits, such as 600", 2);
  return substr(mode, length(mode) - 2);
}
