// Filters for IP addresses.
import { fail } from "../../common/error.js";
import { didYouMean } from "../../common/suggest.js";
import { applyFilter } from "../apply.js";
import type { Emitter, Filter, Subject } from "../filter.js";

const QUERIES =
  `address address/prefix bool broadcast cidr first_usable gateway gw host host/prefix hostmask hostnet int ip
  ip/prefix ip_netmask ipv4 ipv6 last_usable link-local lo loopback multicast net netmask network network/prefix network_id
  network_netmask network_wildcard next_usable peer prefix previous_usable private public range_usable revdns router size
  size_usable subnet type unicast version wildcard wrap`.split(/\s+/);

const queried =
  (version: number): Emitter =>
  (use) => {
    const [given] = use.list;
    const query = given?.operand.constant;
    if (given && typeof query === "string" && !/^-?\d*$|[.:]/.test(query) && !QUERIES.includes(query)) {
      fail(given.span, `aat does not have the query ${query}`, didYouMean(query, QUERIES));
    }
    return applyFilter(
      {
        subject: "value",
        parameters: { query: ["text", ""] },
        result: "value",
        runtime: "aat_ipaddr",
        extras: [version],
        takesSite: true,
      },
      use,
    );
  };

const nthUsable = (direction: number): Filter => ({
  subject: "value",
  parameters: { offset: ["number"] },
  result: "value",
  runtime: "aat_nth_usable",
  extras: [direction],
  takesSite: true,
});

export const ADDRESSES: Subject = {
  filters: {
    ipaddr: queried(0),
    ipv4: queried(4),
    ipv6: queried(6),
    ipwrap: { subject: "value", result: "value", takesSite: true },
    ipmath: { subject: "value", parameters: { amount: ["number"] }, result: "text", takesSite: true },
    ipsubnet: {
      subject: "value",
      parameters: { query: ["text", ""], index: ["text", ""] },
      result: "value",
      takesSite: true,
    },
    next_nth_usable: nthUsable(1),
    previous_nth_usable: nthUsable(-1),
    nthhost: { subject: "value", parameters: { query: ["number"] }, result: "value", takesSite: true },
  },
};
