import fc from "fast-check";
import { expect, test } from "vitest";
import { pythonWith } from "../support/jinja.js";
import { compileError, expectStop } from "../support/run.js";
import { askPython, expectAnswers, sample } from "../support/samples.js";

const python = pythonWith("ipaddress");

const parts = (part: fc.Arbitrary<string>, count: number) =>
  fc.array(part, { minLength: count, maxLength: count });
const v4 = parts(fc.nat(255).map(String), 3).map((bytes) => `77.${bytes.join(".")}`);
const word = fc.oneof(
  fc.constant("0"),
  fc.nat(65535).map((number) => number.toString(16).toUpperCase()),
);
const v6 = parts(word, 7).map((words) => `2001:${words.join(":")}`);
const network = fc.oneof(
  fc.tuple(v4, fc.integer({ min: 0, max: 27 })),
  fc.tuple(v6, fc.integer({ min: 3, max: 120 })),
);

const ORACLE = `import ipaddress
def answer(text, step):
    host = ipaddress.ip_interface(text)
    net = host.network
    subnet = ipaddress.ip_network((net[8], net.max_prefixlen - 2))
    # Ansible writes the last 32 bits of a small IPv6 address as IPv4.
    wildcard = f"::{ipaddress.IPv4Address(int(net.hostmask))}" if 96 <= net.prefixlen < 112 else net.hostmask
    return list(map(str, [host, net, net[0], net[-1], net.netmask, wildcard, net.num_addresses, net[1], net[-2],
        f"{int(host)}/{net.prefixlen}", host.ip.reverse_pointer + ".", host.ip + step, net[5], subnet, host.version]))`;

test.skipIf(!python)("addresses are those of Python, if there is one", () => {
  const cases = sample(fc.tuple(network, fc.integer({ min: -1e9, max: 1e9 })), 16).map(([pair, step]) => [
    pair.join("/"),
    step,
  ]);
  const queries =
    "cidr subnet network broadcast netmask hostmask size first_usable last_usable int revdns".split(" ");
  const source = `{% for a, step in cases %}{{ [${queries.map((query) => `a | ipaddr("${query}")`).join(", ")},
    a | ipmath(step), a | nthhost(5), a | ipsubnet(a is search(":") ? 126 : 30, 2), a | ipaddr("version")]
    | map("string") | to_json }}\n{% endfor %}`;
  expectAnswers(source, { values: { cases } }, cases, askPython(python, ORACLE, cases));
});

test("an unknown query is refused", () => {
  expect(compileError('{{ "::1" | ipaddr("netmsk") }}').message).toContain("netmask");
  expectStop('{{ "::1" | ipaddr(query) }}', "query that aat does not know", { values: { query: "6to4" } });
});
