# The present moment, and the machine's time zone.
#
#   aat_clock        the time when the program started, in seconds since 1970
#   aat_zone_is_utc  set once the zone has been found to be UTC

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

# Stops the run unless local time is UTC. As in C, TZ names the zone, or else /etc/localtime holds it.
function aat_need_utc(site,    zone) {
  if (aat_zone_is_utc) return;
  zone = "TZ" in ENVIRON && ENVIRON["TZ"] !~ /^:?\/etc\/localtime$/ ? ENVIRON["TZ"] : aat_zone_rule("/etc/localtime");
  if (zone !~ /^:?(Etc\/)?((UTC|GMT)0?)?$/)
    aat_fail(site " knows no time zone but UTC, and this machine has another; add utc=true, or set TZ=UTC");
  aat_zone_is_utc = 1;
}

# "UTC" if a zone's file is missing, or ends in the rule for UTC, and otherwise "other".
function aat_zone_rule(path,    saved, line, rule) {
  # mawk dies on a folder, which Docker makes when it mounts a file that is missing.
  if (system("[ -d " path " ]") == 0) return "UTC";
  rule = "UTC0";
  saved = RS;
  RS = "\n";
  while ((getline line < path) > 0) rule = line;
  RS = saved;
  close(path);
  return rule == "UTC0" ? "UTC" : "other";
}
