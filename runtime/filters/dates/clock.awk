# The present moment.
#
#   aat_clock  the time when the program started, in seconds since 1970

# srand gives the seed before, and with no argument takes the time. That is asked before the template can use rand.
function aat_init_clock(    seed) {
  seed = srand();
  aat_clock = srand(seed);
}

function aat_now(nothing, site,    command, clock) {
  if ("SOURCE_DATE_EPOCH" in ENVIRON && ENVIRON["SOURCE_DATE_EPOCH"] != "") {
    if (ENVIRON["SOURCE_DATE_EPOCH"] !~ /^-?[0-9]+$/)
      aat_fail(site " needs SOURCE_DATE_EPOCH to be a whole number of seconds");
    return aat_decimal_digits(ENVIRON["SOURCE_DATE_EPOCH"]);
  }
  # Some awks seed in another way, which is unlikely to give a whole second from 2023 to 2223.
  if (aat_clock < 1.7e9 || aat_clock > 8e9 || aat_clock != int(aat_clock)) {
    command = "date +%s";
    if ((command | getline clock) <= 0 || clock !~ /^[0-9]+$/) aat_fail(site " cannot tell the time");
    close(command);
    aat_clock = clock + 0;
  }
  return aat_clock + 0;
}
