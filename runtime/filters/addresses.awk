# IP addresses, with the queries and results of ansible.utils. An address is a string of bits, 32 or 128 of them.
# aat_ip_read leaves one in aat_ip, the length of its prefix in aat_ip_prefix, and in aat_ip_is_network whether that was given.

function aat_bits(number, count,    bits) {
  for (; count > 0; count--) {
    bits = (number % 2) bits;
    number = int(number / 2);
  }
  return bits "";
}

function aat_ip_read(value,    text, slash, mask) {
  aat_ip_is_network = (slash = index(text = aat_text(value), "/")) > 0;
  aat_ip = text ~ /^[0-9]+$/ ? aat_ip_from_decimal(text) : aat_ip_parse(slash ? substr(text, 1, slash - 1) : text);
  aat_ip_prefix = length(aat_ip);
  if (!slash || aat_ip == "") return aat_ip != "";
  if ((mask = substr(text, slash + 1)) ~ /^[0-9]+$/) return (aat_ip_prefix = (mask ".0") + 0) <= length(aat_ip);
  if (length(mask = aat_ip_parse(mask)) != length(aat_ip) || mask !~ /^(1*0*|0*1*)$/) return 0;
  aat_ip_prefix = aat_prefix(mask, mask ~ /^1*0*$/ ? "^1*" : "^0*");
  return 1;
}

# Gives "" for what is no address. As in Python's netaddr, 10.1 is 10.1.0.0.
function aat_ip_parse(text,    parts, count, bits, halves, i) {
  if (text !~ /:/) {
    if (text !~ /^ *[0-9]+([.][0-9]+)* *$/ || (count = split(text, parts, /[.]/)) > 4) return "";
    for (i = 1; i <= 4; i++)
      if ((text = i <= count ? (aat_strip(parts[i]) ".0") + 0 : 0) > 255) return "";
      else bits = bits aat_bits(text, 8);
    return bits;
  }
  if ((count = split(text, halves, /::/)) > 2 || text ~ /:::|[.].*:/) return "";
  bits = aat_ip_groups(halves[1]) (count == 2 ? "|" aat_ip_groups(halves[2]) : "");
  if (count == 2 && length(bits) < 128) sub(/[|]/, aat_repeat("0", 129 - length(bits)), bits);
  return length(bits) == 128 && bits ~ /^[01]*$/ ? bits : "";
}

function aat_ip_groups(text,    groups, count, bits, i) {
  count = split(text, groups, /:/);
  for (i = 1; i <= count; i++)
    if (groups[i] ~ /^[0-9]+[.][0-9]+[.][0-9]+[.][0-9]+$/ && aat_ip_parse(groups[i]) != "") bits = bits aat_ip_parse(groups[i]);
    else bits = bits (groups[i] ~ /^[0-9A-Fa-f]+$/ && length(groups[i]) < 5 ? aat_bits(aat_parse_digits(groups[i], 16), 16) : "?");
  return bits "";
}

function aat_ip_from_decimal(digits,    bits, half, carry, i) {
  for (sub(/^0+/, "", digits); digits != "" && length(bits) <= 128; digits = half) {
    half = "";
    carry = 0;
    for (i = 1; i <= length(digits); i++) {
      carry = carry % 2 * 10 + substr(digits, i, 1);
      if (half != "" || carry > 1) half = half int(carry / 2);
    }
    bits = (carry % 2) bits;
  }
  return length(bits) > 128 ? "" : aat_repeat("0", (length(bits) > 32 ? 128 : 32) - length(bits)) bits;
}

function aat_ip_decimal(bits,    digits, count, carry, text, i, j) {
  for (i = 1; i <= length(bits); i++) {
    carry = substr(bits, i, 1) + 0;
    for (j = 1; j <= count || carry; j++) {
      digits[j] = (carry += 2 * digits[j]) % 10;
      carry = int(carry / 10);
    }
    count = j - 1;
  }
  for (j = 1; j <= count; j++) text = digits[j] text;
  return text == "" ? "0" : text;
}

function aat_ip_text(bits,    text, run, i) {
  if (length(bits) == 32) {
    for (i = 1; i < 32; i += 8) text = text "." aat_parse_digits(substr(bits, i, 8), 2);
    return substr(text, 2);
  }
  if (index(bits "1", "1") > 80 && (substr(bits, 81, 16) !~ /0/ || (substr(bits, 81, 16) !~ /1/ && substr(bits, 97, 16) ~ /1/)))
    return (substr(bits, 81, 1) == "1" ? "::ffff:" : "::") aat_ip_text(substr(bits, 97));
  for (i = 1; i < 128; i += 16) text = text sprintf(":%x", aat_parse_digits(substr(bits, i, 16), 2));
  text = text ":";
  for (run = ":0:0:0:0:0:0:0:0:"; length(run) > 3 && !sub(run, "::", text); run = substr(run, 3)) continue;
  if (text !~ /^::/) text = substr(text, 2);
  return text ~ /::$/ ? text : substr(text, 1, length(text) - 1);
}

# The address `count` further on, or "" if there is none.
function aat_ip_add(bits, count,    sum, digit, i) {
  for (i = length(bits); i > 0 && count; i--) {
    count += substr(bits, i, 1);
    sum = (digit = (count % 2 + 2) % 2) sum;
    count = (count - digit) / 2;
  }
  return count ? "" : substr(bits, 1, i) sum;
}

# The first or last address of the network, with a `bit` of "0" or "1".
function aat_ip_edge(bit) {
  return substr(aat_ip, 1, aat_ip_prefix) aat_repeat(bit, length(aat_ip) - aat_ip_prefix);
}

function aat_ip_with_prefix(bits) {
  return aat_ip_text(bits) "/" aat_ip_prefix;
}

# Whether the whole network lies in one of these, which have blanks between them.
function aat_ip_lies_in(networks,    list, count, parts, bits) {
  for (count = split(networks, list, " "); count > 0; count--) {
    split(list[count], parts, "/");
    if (length(bits = aat_ip_parse(parts[1])) == length(aat_ip) && aat_ip_prefix >= parts[2] + 0 && substr(bits, 1, parts[2]) == substr(aat_ip, 1, parts[2])) return 1;
  }
  return 0;
}

# `version` is 4, 6, or 0 for either. A list keeps the answers that are true.
function aat_ipaddr(value, query, version, site,    answer, mark, i) {
  if (value !~ /^\001l/) return aat_ip_answer(value, query, version, site);
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) if (aat_truth(answer = aat_ip_answer(aat_item(value, i), query, version, site))) aat_push(answer);
  return aat_list(mark);
}

function aat_ip_answer(value, query, version, site,    network) {
  if (value ~ /^\001[lmn]/ || (aat_is_number(value) && aat_text(value) ~ /[.]/)) aat_fail(site " needs an address as text or a whole number"); # if python
  if (query ~ /[.:]/) {
    if (!aat_ip_read(query)) aat_fail(site " has a query that is no network");
    network = aat_ip_with_prefix(aat_ip);
  }
  if (!aat_truth(aat_need(value, site)) || !aat_ip_read(value) || (version && (length(aat_ip) == 32) != (version == 4))) return "\001f";
  value = aat_text(value) ~ /^[0-9]+$/ ? aat_ip_with_prefix(aat_ip) : aat_text(value);
  if (network != "") return aat_ip_lies_in(network) ? value : "\001n";
  if (query ~ /^-?[0-9]+$/) return aat_ip_prefix == length(aat_ip) && !aat_ip_is_network ? aat_ip_text(aat_ip) : aat_ip_nth(query + 0);
  return aat_ip_query(value, query, site);
}

function aat_ip_nth(position,    bits) {
  bits = position < 0 ? aat_ip_add(aat_ip_edge("1"), position + 1) : aat_ip_add(aat_ip_edge("0"), position);
  return bits != "" && substr(bits, 1, aat_ip_prefix) == substr(aat_ip, 1, aat_ip_prefix) ? aat_ip_with_prefix(bits) : "\001f";
}

function aat_ip_query(value, query, site,    spare, first, last, is_host, is_v4) {
  spare = length(aat_ip) - aat_ip_prefix;
  first = aat_ip_edge("0");
  last = aat_ip_edge("1");
  is_host = spare < 2 || aat_ip != first;
  is_v4 = length(aat_ip) == 32;
  if (query == "") return aat_ip_is_network ? aat_ip_with_prefix(aat_ip) : aat_ip_text(aat_ip);
  if (query == "address" || query == "ip") return is_host || !is_v4 ? aat_ip_text(aat_ip) : "\001n";
  if (query == "host") return is_host ? aat_ip_with_prefix(aat_ip) : "\001n";
  if (query ~ /^(address\/prefix|host\/prefix|gateway|gw|hostnet|router)$/) return is_host && (spare < 2 || aat_ip != last) ? aat_ip_with_prefix(aat_ip) : "\001f";
  if (query == "ip/prefix") return is_host && spare ? aat_ip_with_prefix(aat_ip) : "\001n";
  if (query == "ip_netmask") return is_host && spare ? aat_ip_text(aat_ip) " " aat_ip_mask("1", "0") : "\001n";
  if (query == "cidr") return aat_ip_with_prefix(aat_ip);
  if (query == "net") return spare && aat_ip == first ? aat_ip_with_prefix(first) : "\001n";
  if (query == "subnet" || query == "network/prefix") return aat_ip_with_prefix(first);
  if (query == "network" || query == "network_id") return aat_ip_text(first);
  if (query == "network_netmask" || query == "network_wildcard") return aat_ip_text(first) " " (query ~ /mask/ ? aat_ip_mask("1", "0") : aat_ip_mask("0", "1"));
  if (query == "netmask") return aat_ip_mask("1", "0");
  if (query == "hostmask" || query == "wildcard") return aat_ip_mask("0", "1");
  if (query == "broadcast") return spare > 1 ? aat_ip_text(last) : "\001n";
  if (query == "prefix") return aat_ip_prefix;
  if (query == "size") return aat_number(aat_ip_decimal("1" aat_repeat("0", spare)));
  if (query == "size_usable") return spare < 2 ? 2 * spare : aat_number(aat_ip_decimal(aat_repeat("1", spare - 1) "0"));
  if (query == "int") return aat_ip_is_network ? aat_ip_decimal(aat_ip) "/" aat_ip_prefix : aat_number(aat_ip_decimal(aat_ip));
  if (query == "version") return is_v4 ? 4 : 6;
  if (query == "bool") return "\001t";
  if (query == "type") return spare && aat_ip == first ? "network" : "address";
  if (query == "wrap") return is_v4 ? value : "[" aat_ip_text(aat_ip) "]" (aat_ip_is_network ? "/" aat_ip_prefix : "");
  if (query == "revdns") return aat_ip_reverse_name();
  if (query ~ /^(ip)?v6$/) return is_v4 ? "::ffff:" aat_ip_text(aat_ip) "/" (aat_ip_prefix + 96) : value;
  if (query ~ /^(ip)?v4$/) return is_v4 ? value : aat_ip_text(aat_ip) ~ /[.]/ ? aat_ip_text(substr(aat_ip, 97)) "/" (aat_ip_prefix - 96) : "\001f";
  if (query ~ /_usable$|^peer$/) return aat_ip_usable(query, spare > 1 ? aat_ip_add(first, 1) : first, spare > 1 ? aat_ip_add(last, -1) : last, spare, site);
  return aat_ip_is(query, site) ? value : "\001n";
}

function aat_ip_mask(head, tail) {
  return aat_ip_text(aat_repeat(head, aat_ip_prefix) aat_repeat(tail, length(aat_ip) - aat_ip_prefix));
}

function aat_ip_reverse_name(    name, step, i) {
  step = length(aat_ip) == 32 ? 8 : 4;
  for (i = 1; i < length(aat_ip); i += step) name = sprintf(step == 8 ? "%d." : "%x.", aat_parse_digits(substr(aat_ip, i, step), 2)) name;
  return name (step == 8 ? "in-addr.arpa." : "ip6.arpa.");
}

function aat_ip_usable(query, first, last, spare, site,    near) {
  if (!aat_ip_is_network) aat_fail(site " needs an address with a prefix");
  if (query == "peer") {
    if (!spare || spare > 2 || (aat_ip != first && aat_ip != last)) aat_fail(site " needs an end of a point-to-point network");
    return aat_ip_text(aat_ip == first ? last : first);
  }
  if (query !~ /^(first|last|range|next|previous)_/) return aat_ip_is(query, site);
  if (!spare) return "\001n";
  if (query ~ /^(first|last|range)/) return (query ~ /^last/ ? "" : aat_ip_text(first)) (query ~ /^range/ ? "-" : "") (query ~ /^first/ ? "" : aat_ip_text(last));
  near = aat_ip_add(aat_ip, query ~ /^next/ ? 1 : -1);
  return near >= first && near <= last ? aat_ip_text(near) : "\001n";
}

function aat_ip_is(kind, site,    prefix, is_public) {
  if (kind == "multicast" || kind == "unicast") return aat_ip_lies_in("224.0.0.0/4 ff00::/8") == (kind == "multicast");
  if (kind == "loopback" || kind == "lo") return aat_ip_lies_in("127.0.0.0/8 ::1/128");
  if (kind == "link-local") return aat_ip_lies_in("169.254.0.0/24 fe80::/10");
  if (kind == "private") return aat_ip_lies_in("10.0.0.0/8 100.64.0.0/10 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16 198.18.0.0/15 239.0.0.0/8 fc00::/7 fe80::/9");
  if (kind != "public") aat_fail(site " has a query that aat does not know");
  prefix = aat_ip_prefix;
  aat_ip_prefix = length(aat_ip);
  is_public = aat_ip_is("unicast") && !aat_ip_is("private") && !aat_ip_is("loopback") && aat_ip !~ /^(1*0*|0*1*)$/;
  aat_ip_prefix = prefix;
  return is_public;
}

# What is no IPv6 address passes as it is.
function aat_ipwrap(value, site,    mark, i) {
  if (value !~ /^\001l/) return value !~ /^\001/ && aat_ip_read(value) ? aat_ip_answer(value, length(aat_ip) == 32 ? "" : "wrap", 0, site) : value;
  mark = aat_top;
  for (i = 1; i <= aat_size(value); i++) aat_push(aat_text(aat_item(value, i)) ~ /:/ ? aat_ipwrap(aat_item(value, i), site) : aat_item(value, i));
  return aat_list(mark);
}

function aat_ipmath(value, count, site,    bits) {
  if (!aat_ip_read(value) || count != aat_whole(count)) aat_fail(site " needs an address and a whole number");
  if ((bits = aat_ip_add(aat_ip, count)) == "") aat_fail(site " goes past the first or last address");
  return aat_ip_text(bits);
}

function aat_nthhost(value, position, site) {
  if (!aat_ip_read(value) || (value = aat_ip_nth(position)) == "\001f") return "\001f";
  sub(/\/.*/, "", value);
  return value;
}
