# ipaddr and ipwrap, with the queries and results of ansible.utils.

# `version` is 4, 6, or 0 for either.
function aat_ipaddr(value, query, version, site) {
  if (value ~ /^\001[mn]/ || aat_py_type(value) ~ /float|tuple/) aat_py_refuse(value, "text, an int or a list", site); # if python
  return aat_ip_each(value, query, version, site);
}

# A list keeps the answers that are true.
function aat_ip_each(value, query, version, site,    answer, mark, i) {
  if (value !~ /^\001l/) return aat_ip_answer(value, query, version, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++)
    if (aat_truth(answer = aat_ip_each(aat_item(value, i), query, version, site))) aat_push(answer);
  return aat_list(mark);
}

function aat_ip_answer(value, query, version, site,    network, prefix) {
  if (query ~ /[.:]/) {
    if (!aat_ip_read(query)) aat_fail(site " has a query that is no network");
    network = aat_ip;
    prefix = aat_ip_prefix;
  }
  if (!aat_truth(aat_need(value, site)) || !aat_ip_read(value, version)) return "\001f";
  if (version && (length(aat_ip) == 32) != (version == 4)) return "\001f";
  if ((value = aat_text(value)) ~ /^[0-9]+(\/[0-9]+)?$/ && !(aat_ip_is_network && value + 0 < 256))
    value = aat_ip_with_prefix(aat_ip);
  if (network != "") return aat_ip_is_within(network, prefix) ? value : "\001n";
  if (query !~ /^-?[0-9]+$/) return aat_ip_query(value, query, site);
  return aat_ip_prefix == length(aat_ip) ? aat_ip_as_given() : aat_ip_nth(aat_decimal(query));
}

function aat_ip_as_given() {
  return aat_ip_is_network ? aat_ip_with_prefix(aat_ip) : aat_ip_text(aat_ip);
}

function aat_ip_nth(position,    bits) {
  bits = position < 0 ? aat_ip_add(aat_ip_edge("1"), position + 1) : aat_ip_add(aat_ip_edge("0"), position);
  return bits != "" && substr(bits, 1, aat_ip_prefix) == substr(aat_ip, 1, aat_ip_prefix) ? aat_ip_with_prefix(bits) : "\001f";
}

function aat_ip_query(value, query, site,    spare, is_v4) {
  if (query == "") return aat_ip_as_given();
  spare = length(aat_ip) - aat_ip_prefix;
  is_v4 = length(aat_ip) == 32;
  if (query == "prefix") return aat_ip_prefix;
  if (query == "cidr") return aat_ip_with_prefix(aat_ip);
  if (query == "netmask") return aat_ip_mask("1", "0");
  if (query == "hostmask" || query == "wildcard") return aat_ip_mask("0", "1");
  if (query == "size") return aat_number(aat_ip_decimal("1" aat_repeat("0", spare)));
  if (query == "size_usable") return spare < 2 ? 2 * spare : aat_number(aat_ip_decimal(aat_repeat("1", spare - 1) "0"));
  if (query == "int") return aat_ip_is_network ? aat_ip_decimal(aat_ip) "/" aat_ip_prefix : aat_number(aat_ip_decimal(aat_ip));
  if (query == "version") return is_v4 ? 4 : 6;
  if (query == "bool") return "\001t";
  if (query == "wrap") return is_v4 ? value : "[" aat_ip_text(aat_ip) "]" (aat_ip_is_network ? "/" aat_ip_prefix : "");
  if (query == "revdns") return aat_ip_reverse_name();
  if (query == "ipv6") return is_v4 ? "::ffff:" aat_ip_text(aat_ip) "/" (aat_ip_prefix + 96) : value;
  if (query == "ipv4") return is_v4 ? value : aat_ip_unmapped();
  if (query ~ /^((multi|uni)cast|lo|loopback|link-local|private|public)$/) return aat_ip_is(query) ? value : "\001n";
  return aat_ip_place(query, aat_ip_edge("0"), spare, site);
}

# The queries that depend on where the address lies in its network, which starts at `first` and has `spare` bits for hosts.
function aat_ip_place(query, first, spare, site,    last, is_host) {
  is_host = spare < 2 || aat_ip != first;
  if (query == "address" || query == "ip") return is_host || length(aat_ip) > 32 ? aat_ip_text(aat_ip) : "\001n";
  if (query == "network" || query == "network_id") return aat_ip_text(first);
  if (query == "subnet" || query == "network/prefix") return aat_ip_with_prefix(first);
  if (query == "host") return aat_ip != first || spare <= (length(aat_ip) == 32) ? aat_ip_with_prefix(aat_ip) : "\001n";
  if (query == "ip/prefix") return is_host && spare ? aat_ip_with_prefix(aat_ip) : "\001n";
  if (query == "ip_netmask") return is_host && spare ? aat_ip_text(aat_ip) " " aat_ip_mask("1", "0") : "\001n";
  if (query == "net") return spare && aat_ip == first ? aat_ip_with_prefix(first) : "\001n";
  if (query == "type") return spare && aat_ip == first ? "network" : "address";
  if (query == "network_netmask") return aat_ip_text(first) " " aat_ip_mask("1", "0");
  if (query == "network_wildcard") return aat_ip_text(first) " " aat_ip_mask("0", "1");
  last = aat_ip_edge("1");
  if (query == "broadcast") return spare > 1 ? aat_ip_text(last) : "\001n";
  if (query ~ /^(address\/prefix|host\/prefix|gateway|gw|hostnet|router)$/)
    return is_host && (spare < 2 || aat_ip != last) ? aat_ip_with_prefix(aat_ip) : "\001f";
  if (query !~ /^((first|last|range|next|previous)_usable|peer)$/) aat_fail(site " has a query that aat does not know");
  if (!aat_ip_is_network) aat_fail(site " needs an address with a prefix");
  return aat_ip_usable(query, query ~ /^next/ ? 1 : -1, site);
}

function aat_ip_unmapped() {
  if (aat_ip_prefix < 96 || index(aat_ip "1", "1") <= 80 || substr(aat_ip, 81, 16) !~ /^(0*|1*)$/) return "\001f";
  return aat_ip_text(substr(aat_ip, 97)) "/" (aat_ip_prefix - 96);
}

function aat_ip_mask(head, tail) {
  return aat_ip_text(aat_repeat(head, aat_ip_prefix) aat_repeat(tail, length(aat_ip) - aat_ip_prefix));
}

function aat_ip_reverse_name(    name, byte, i) {
  for (i = 1; i < length(aat_ip); i += 8) {
    byte = aat_ip_byte(aat_ip, i);
    name = (length(aat_ip) == 32 ? byte "." : sprintf("%x.%x.", byte % 16, byte / 16)) name;
  }
  return name (length(aat_ip) == 32 ? "in-addr.arpa." : "ip6.arpa.");
}

# `step` is how far next_usable and previous_usable go.
function aat_ip_usable(query, step, site,    spare, first, last, near) {
  spare = length(aat_ip) - aat_ip_prefix;
  first = aat_ip_add(aat_ip_edge("0"), spare > 1);
  last = aat_ip_add(aat_ip_edge("1"), -(spare > 1));
  if (query == "peer") {
    if (!spare || spare > 2 || (aat_ip != first && aat_ip != last)) aat_fail(site " needs an end of a point-to-point network");
    return aat_ip_text(aat_ip == first ? last : first);
  }
  if (!spare) return "\001n";
  near = query ~ /^(first|range)/ ? first : query ~ /^last/ ? last : aat_ip;
  if (index(near "1", "1") > 96) aat_fail(site " gives an IPv6 address in ::/96, which Ansible takes for IPv4");
  if (query == "range_usable") return aat_ip_text(first) "-" aat_ip_text(last);
  if (query ~ /^(first|last)/) return aat_ip_text(query ~ /^first/ ? first : last);
  near = aat_ip_add(aat_ip, step);
  return near >= first && near <= last ? aat_ip_text(near) : "\001n";
}

# Some kinds are of the address, and some of its whole network.
function aat_ip_is(kind, prefix) {
  if (prefix == "") prefix = aat_ip_prefix;
  if (kind == "multicast" || kind == "unicast") return aat_ip_lies_in("224.0.0.0/4 ff00::/8", prefix) == (kind == "multicast");
  if (kind == "loopback" || kind == "lo") return aat_ip_lies_in("127.0.0.0/8 ::1/128", 128);
  if (kind == "link-local") return aat_ip_lies_in("169.254.0.0/16 fe80::/10", 128);
  if (kind == "public")
    return aat_ip_is("unicast", 128) && !aat_ip_is("private", 128) && !aat_ip_is("lo") && aat_ip !~ /^(1*0*|0*1*)$/;
  # Ansible does not count a network that reaches the very end of 239.0.0.0/8.
  if (length(aat_ip) == 32 && substr(aat_ip, 1, prefix) ~ /^11101111+$/) return 0;
  return aat_ip_lies_in("10.0.0.0/8 100.64.0.0/10 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16 198.18.0.0/15 " \
    "239.0.0.0/8 fc00::/7 fe80::/10 fec0::/10", prefix);
}

# What is no address passes as it is.
function aat_ipwrap(value, site,    item, mark, i) {
  if (aat_py_type(value) !~ /str|list|bool/) aat_py_refuse(value, "text or a list", site); # if python
  if (value !~ /^\001l/) return aat_ip_wrapped(value, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++)
    if ((item = aat_item(value, i)) ~ /^\001l/) aat_push(aat_ipwrap(item, site));
    else aat_push(aat_truth(item) && aat_ip_read(item) ? aat_ip_answer(item, "wrap", 0, site) : item);
  return aat_list(mark);
}

function aat_ip_wrapped(value, site) {
  return aat_ip_read(value) ? aat_ip_answer(value, length(aat_ip) == 32 ? "" : "wrap", 0, site) : value;
}
