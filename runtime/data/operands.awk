# The operands on awk's command line, as far as a program without data (--no-data) needs them too.
#
# This file owns no globals.

# A program without readers says so, rather than run as if the data were empty.
function aat_refuse_data(reads_records,    i) {
  for (i = 1; i < ARGC; i++) {
    if (reads_records ? ARGV[i] ~ /^(-D|--data)/ : !aat_is_assignment(ARGV[i]))
      aat_fail(ARGV[i] ": this program was compiled with --no-data; give it values with -v", 2);
  }
  if (!reads_records) aat_take_assignments();
}

# `others` are the options that the program has beside those for data.
function aat_refuse_option(name, others,    opening) {
  if (name != "--help") opening = "unknown option " name "; ";
  aat_fail(opening "this program takes " others "--data FILE and -D name=value", 2);
}

function aat_is_assignment(argument) {
  return argument ~ /^[A-Za-z_][A-Za-z0-9_]*=/;
}

# Awk makes the name=value assignments among its operands on its way to an input file.
function aat_take_assignments(    nothing) {
  ARGV[ARGC++] = "/dev/null";
  if (ARGC > 2) getline nothing;
}
