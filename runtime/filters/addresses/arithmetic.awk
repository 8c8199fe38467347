# The filters that count along addresses and subnets, with the results of ansible.utils.
#
# This file owns no globals.

# Without a prefix, 10.1 and 010.0.0.1 mean other addresses here than to ipaddr, and are refused.
function aat_ipmath(value, count, site,    text, is_plain, bits) {
  text = aat_text(value);
  is_plain = text ~ /:|[.].*\// || aat_ip_is_plain_v4(text);
  if (!aat_ip_read(value) || !(is_plain || (text ~ /^(0|[1-9][0-9]*)$/ && aat_ip_is_v4(aat_ip))))
    aat_fail(site " needs an address");
  if (count != aat_whole(count)) aat_fail(site " needs a whole number");
  bits = aat_ip_add(aat_ip, count);
  if (bits == "") aat_fail(site " goes past the first or last address");
  return aat_ip_text(bits);
}

function aat_nthhost(value, position, site,    host) {
  if (!aat_ip_read(value)) return aat_false();
  host = aat_ip_nth(position);
  if (host == aat_false() && position < 0) aat_fail(site " goes past the start of the network");
  sub(/\/.*/, "", host);
  return host;
}

function aat_nth_usable(value, offset, direction, site) {
  return aat_ip_read(value) ? aat_ip_usable("next_usable", offset * direction, site) : aat_false();
}

# A network's subnets with a prefix: their count, or the one at a position. For one address, the networks around it.
function aat_ipsubnet(value, query, position, site,    prefix) {
  if (query ~ /[.:]/) return aat_ip_subnet_number(value, query, site);
  if (!aat_ip_read(value)) return aat_false();
  if (query == "") return aat_ip_with_prefix(aat_ip_edge("0"));
  if (query !~ /^[0-9]+$/ || position !~ /^(-?[0-9]+)?$/)
    aat_fail(site " takes a prefix or a network, and a whole number");
  prefix = aat_decimal(query);
  if (prefix > length(aat_ip)) return aat_false();
  if (!aat_ip_spare()) return aat_ip_supernet(prefix, aat_decimal(position), site);
  if (prefix < aat_ip_prefix) aat_fail(site " asks for subnets that are larger than the network");
  if (position == "") return aat_ip_decimal("1" aat_repeat("0", prefix - aat_ip_prefix));
  return aat_ip_subnet(prefix, aat_decimal(position));
}

# Position 0 is the largest network, which has that prefix, and -1 is the smallest.
function aat_ip_supernet(prefix, position, site) {
  aat_ip_prefix = position + (position < 0 ? length(aat_ip) : prefix);
  if (aat_ip_prefix < prefix || aat_ip_prefix >= length(aat_ip)) aat_fail(site " has no such network around it");
  return aat_ip_with_prefix(aat_ip_edge("0"));
}

# The 0 before the bits takes what is carried out of them.
function aat_ip_subnet(prefix, position,    bits) {
  bits = aat_ip_add("0" substr(aat_ip_edge(position < 0 ? "1" : "0"), 1, prefix), position + (position < 0));
  if (substr(bits, 1, aat_ip_prefix + 1) != "0" substr(aat_ip, 1, aat_ip_prefix)) return aat_false();
  aat_ip_prefix = prefix;
  return aat_ip_with_prefix(substr(bits, 2) aat_repeat("0", aat_ip_spare()));
}

# Which subnet of its size this is in a network, counted from 1.
function aat_ip_subnet_number(value, network, site,    prefix) {
  if (!aat_ip_read(network)) aat_fail(site " has a query that is no network");
  network = aat_ip;
  prefix = aat_ip_prefix;
  if (!aat_ip_read(value)) return aat_false();
  if (!aat_ip_is_within(network, prefix)) aat_fail(site " does not lie in that network");
  return aat_ip_decimal(aat_ip_add("0" substr(aat_ip, prefix + 1, aat_ip_prefix - prefix), 1));
}
