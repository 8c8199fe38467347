// Reading and writing YAML.
import { byPosition, FLAG, OPTIONAL, sited } from "../describe.js";
import type { Filter, Subject } from "../filter.js";

const layout = (indent: number): Filter["parameters"] => ({
  indent: ["value", indent],
  width: OPTIONAL,
  sort_keys: ["flag", true],
  explicit_start: FLAG,
  explicit_end: FLAG,
});

export const YAML: Subject = {
  filters: {
    to_yaml: byPosition(0, "ignored", sited("value", "text", { ...layout(2), default_flow_style: OPTIONAL })),
    to_nice_yaml: byPosition(
      1,
      "ignored",
      sited("value", "text", layout(4), { runtime: "aat_to_yaml", extras: [0] }),
    ),
    from_yaml: sited("value", "value"),
  },
};
