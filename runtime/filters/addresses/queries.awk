# ipaddr and ipwrap, with the queries and results of ansible.utils.
#
# This file owns no globals.

# `version` is 4, 6, or 0 for either.
function aat_ipaddr(value, query, version, site) {
  if (aat_is_map(value) || aat_is_null(value) || aat_py_type(value) ~ /float|tuple/) { # if python
    aat_py_refuse(value, "text, an int or a list", site);
  }
  return aat_is_list(value) ? aat_ip_each(value, query, version, 0, site) : aat_ip_answer(value, query, version, site);
}

# Goes through a list and the lists in it, and keeps the answers that are true. ipwrap, which `keeps_all`, also keeps
# what is no address.
function aat_ip_each(value, query, version, keeps_all, site,    open, marks, done, depth) {
  while (1) {
    if (aat_is_list(value)) {
      depth = aat_deeper(depth, site);
      open[depth] = value;
      marks[depth] = aat_top + 0;
      done[depth] = 0;
    } else {
      if (!keeps_all || (aat_truth(value) && aat_ip_read(value))) value = aat_ip_answer(value, query, version, site);
      if (keeps_all || aat_truth(value)) aat_push(value);
    }
    while (done[depth] == aat_size(open[depth])) {
      value = aat_list(marks[depth--]);
      if (!depth) return value;
      if (keeps_all || aat_size(value)) aat_push(value);
    }
    value = aat_item(open[depth], ++done[depth]);
  }
}

# A query is a network, a position or a word.
function aat_ip_answer(value, query, version, site,    network, prefix) {
  if (query ~ /[.:]/) {
    if (!aat_ip_read(query)) aat_fail(site " has a query that is no network");
    network = aat_ip;
    prefix = aat_ip_prefix;
  }
  if (!aat_truth(aat_need(value, site)) || !aat_ip_read(value, version)) return aat_false();
  if (version && aat_ip_is_v4(aat_ip) != (version == 4)) return aat_false();
  value = aat_text(value);
  if (value ~ /^[0-9]+(\/[0-9]+)?$/ && !(aat_ip_is_network && value + 0 < 256)) value = aat_ip_with_prefix(aat_ip);
  if (network != "") return aat_ip_is_within(network, prefix) ? value : aat_null();
  if (query !~ /^-?[0-9]+$/) return aat_ip_query(value, query, site);
  return aat_ip_spare() ? aat_ip_nth(aat_decimal(query)) : aat_ip_as_given();
}

function aat_ip_as_given() {
  return aat_ip_is_network ? aat_ip_with_prefix(aat_ip) : aat_ip_text(aat_ip);
}

# The address at a position in the network, or false. One below 0 counts from the end.
function aat_ip_nth(position,    bits) {
  bits = position < 0 ? aat_ip_add(aat_ip_edge("1"), position + 1) : aat_ip_add(aat_ip_edge("0"), position);
  if (bits == "" || substr(bits, 1, aat_ip_prefix) != substr(aat_ip, 1, aat_ip_prefix)) return aat_false();
  return aat_ip_with_prefix(bits);
}

function aat_ip_query(value, query, site,    spare, is_v4) {
  if (query == "") return aat_ip_as_given();
  spare = aat_ip_spare();
  is_v4 = aat_ip_is_v4(aat_ip);
  if (query == "prefix") return aat_ip_prefix;
  if (query == "cidr") return aat_ip_with_prefix(aat_ip);
  if (query == "netmask") return aat_ip_netmask();
  if (query == "hostmask" || query == "wildcard") return aat_ip_hostmask();
  if (query == "size") return aat_ip_count("1" aat_repeat("0", spare));
  if (query == "size_usable") return spare < 2 ? 2 * spare : aat_ip_count(aat_repeat("1", spare - 1) "0");
  if (query == "int") return aat_ip_is_network ? aat_ip_decimal(aat_ip) "/" aat_ip_prefix : aat_ip_count(aat_ip);
  if (query == "version") return is_v4 ? 4 : 6;
  if (query == "bool") return aat_true();
  if (query == "wrap") return is_v4 ? value : aat_ip_in_brackets();
  if (query == "revdns") return aat_ip_reverse_name();
  if (query == "ipv6") return is_v4 ? "::ffff:" aat_ip_text(aat_ip) "/" (aat_ip_prefix + 96) : value;
  if (query == "ipv4") return is_v4 ? value : aat_ip_unmapped();
  if (query ~ /^((multi|uni)cast|lo|loopback|link-local|private|public)$/) return aat_ip_is(query) ? value : aat_null();
  return aat_ip_place(query, aat_ip_edge("0"), spare, site);
}

function aat_ip_count(bits) { # inline
  return aat_number(aat_ip_decimal(bits));
}

function aat_ip_in_brackets() {
  return "[" aat_ip_text(aat_ip) "]" (aat_ip_is_network ? "/" aat_ip_prefix : "");
}

# The queries that depend on where the address lies in its network, which starts at `first`.
function aat_ip_place(query, first, spare, site,    last, is_host) {
  is_host = spare < 2 || aat_ip != first;
  if (query == "address" || query == "ip") return is_host || !aat_ip_is_v4(aat_ip) ? aat_ip_text(aat_ip) : aat_null();
  if (query == "network" || query == "network_id") return aat_ip_text(first);
  if (query == "subnet" || query == "network/prefix") return aat_ip_with_prefix(first);
  if (query == "host")
    return aat_ip != first || spare <= aat_ip_is_v4(aat_ip) ? aat_ip_with_prefix(aat_ip) : aat_null();
  if (query == "ip/prefix") return is_host && spare ? aat_ip_with_prefix(aat_ip) : aat_null();
  if (query == "ip_netmask") return is_host && spare ? aat_ip_text(aat_ip) " " aat_ip_netmask() : aat_null();
  if (query == "net") return spare && aat_ip == first ? aat_ip_with_prefix(first) : aat_null();
  if (query == "type") return spare && aat_ip == first ? "network" : "address";
  if (query == "network_netmask") return aat_ip_text(first) " " aat_ip_netmask();
  if (query == "network_wildcard") return aat_ip_text(first) " " aat_ip_hostmask();
  last = aat_ip_edge("1");
  if (query == "broadcast") return spare > 1 ? aat_ip_text(last) : aat_null();
  if (query ~ /^(address\/prefix|host\/prefix|gateway|gw|hostnet|router)$/)
    return is_host && (spare < 2 || aat_ip != last) ? aat_ip_with_prefix(aat_ip) : aat_false();
  if (query !~ /^((first|last|range|next|previous)_usable|peer)$/) aat_fail(site " has a query that aat does not know");
  if (!aat_ip_is_network) aat_fail(site " needs an address with a prefix");
  return aat_ip_usable(query, query ~ /^next/ ? 1 : -1, site);
}

# The IPv4 address in the last 32 bits of ::/96 or ::ffff:0:0/96, or false.
function aat_ip_unmapped() {
  if (aat_ip_prefix < 96 || aat_ip_leading_zeros(aat_ip) < 80 || substr(aat_ip, 81, 16) !~ /^(0*|1*)$/)
    return aat_false();
  return aat_ip_text(substr(aat_ip, 97)) "/" (aat_ip_prefix - 96);
}

function aat_ip_netmask() { # inline
  return aat_ip_mask("1", "0");
}

function aat_ip_hostmask() { # inline
  return aat_ip_mask("0", "1");
}

function aat_ip_mask(head, tail) {
  return aat_ip_text(aat_repeat(head, aat_ip_prefix) aat_repeat(tail, aat_ip_spare()));
}

function aat_ip_reverse_name(    name, byte, i) {
  for (i = 1; i < length(aat_ip); i += 8) {
    byte = aat_ip_byte(aat_ip, i);
    name = (aat_ip_is_v4(aat_ip) ? byte "." : sprintf("%x.%x.", byte % 16, byte / 16)) name;
  }
  return name (aat_ip_is_v4(aat_ip) ? "in-addr.arpa." : "ip6.arpa.");
}

# `step` is how far next_usable and previous_usable go.
function aat_ip_usable(query, step, site,    spare, first, last, near) {
  spare = aat_ip_spare();
  first = aat_ip_add(aat_ip_edge("0"), spare > 1);
  last = aat_ip_add(aat_ip_edge("1"), -(spare > 1));
  if (query == "peer") {
    if (!spare || spare > 2 || (aat_ip != first && aat_ip != last))
      aat_fail(site " needs an end of a point-to-point network");
    return aat_ip_text(aat_ip == first ? last : first);
  }
  if (!spare) return aat_null();
  if (query ~ /^(first|range)/) near = first;
  else near = query ~ /^last/ ? last : aat_ip;
  if (aat_ip_leading_zeros(near) >= 96) aat_fail(site " gives an IPv6 address in ::/96, which Ansible takes for IPv4");
  if (query == "range_usable") return aat_ip_text(first) "-" aat_ip_text(last);
  if (query ~ /^(first|last)/) return aat_ip_text(near);
  near = aat_ip_add(aat_ip, step);
  return near >= first && near <= last ? aat_ip_text(near) : aat_null();
}

# Some kinds are of the address, and some of its whole network.
function aat_ip_is(kind, prefix) {
  if (prefix == "") prefix = aat_ip_prefix;
  if (kind == "multicast" || kind == "unicast")
    return aat_ip_lies_in("224.0.0.0/4 ff00::/8", prefix) == (kind == "multicast");
  if (kind == "loopback" || kind == "lo") return aat_ip_lies_in("127.0.0.0/8 ::1/128", 128);
  if (kind == "link-local") return aat_ip_lies_in("169.254.0.0/16 fe80::/10", 128);
  if (kind == "public")
    return aat_ip_is("unicast", 128) && !aat_ip_is("private", 128) && !aat_ip_is("lo") && !aat_ip_is_mask(aat_ip);
  # Ansible does not count a network that reaches the very end of 239.0.0.0/8.
  if (aat_ip_is_v4(aat_ip) && substr(aat_ip, 1, prefix) ~ /^11101111+$/) return 0;
  return aat_ip_lies_in("10.0.0.0/8 100.64.0.0/10 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16 " \
    "198.18.0.0/15 239.0.0.0/8 fc00::/7 fe80::/10 fec0::/10", prefix);
}

# What is no address passes as it is.
function aat_ipwrap(value, site) {
  if (aat_py_type(value) !~ /str|list|bool/) aat_py_refuse(value, "text or a list", site); # if python
  return aat_is_list(value) ? aat_ip_each(value, "wrap", 0, 1, site) : aat_ip_wrapped(value, site);
}

function aat_ip_wrapped(value, site) {
  if (!aat_ip_read(value)) return value;
  return aat_ip_answer(value, aat_ip_is_v4(aat_ip) ? "" : "wrap", 0, site);
}
