// Ansible's filters and tests for data, paths and sizes.
import { fail } from "../common/error.js";
import { bind } from "../operands/arguments.js";
import {
  call,
  constant,
  listOf,
  needed,
  NULL,
  site,
  toNumber,
  toText,
  toTruth,
  type Operand,
} from "../operands/operand.js";
import type { Given } from "../operands/context.js";
import { applyFilter } from "./apply.js";
import type { Filter, Parameter, Special, Table, Use } from "./filter.js";

const sited = (
  subject: Filter["subject"],
  result: Filter["result"],
  parameters?: Filter["parameters"],
  more?: Partial<Filter>,
): Filter => ({
  subject,
  result,
  parameters,
  takesSite: true,
  ...more,
});

const optional: Parameter = ["value", null];
const pairNames = { key_name: ["value", "key"], value_name: ["value", "value"] } as const;

/** Ansible takes only the first few arguments by position. Its YAML filters let more pass, and make nothing of them. */
const byPosition =
  (count: number, others: "refused" | "ignored", filter: Filter): Special =>
  (use) => {
    const extra = use.list.filter(({ name }) => name === undefined).slice(count);
    if (extra[0] && others === "refused") {
      const names = Object.keys(filter.parameters ?? {}).slice(count);
      fail(extra[0].span, `this argument of ${use.name} needs its name`, `it takes ${names.join(", ")}`);
    }
    return applyFilter(filter, { ...use, list: use.list.filter((given) => !extra.includes(given)) });
  };

const json = (indent: number | null, sorts: boolean, comma: string): Filter =>
  sited(
    "value",
    "text",
    {
      indent: ["value", indent],
      sort_keys: ["flag", sorts],
      ensure_ascii: ["flag", true],
      separators: optional,
    },
    { runtime: "aat_to_json", extras: [comma] },
  );

const yamlLayout = (indent: number): Filter["parameters"] => ({
  indent: ["value", indent],
  width: optional,
  sort_keys: ["flag", true],
  explicit_start: ["flag", false],
  explicit_end: ["flag", false],
});

const ofSets = (name: string): Filter =>
  sited("value", "list", { other: ["value"] }, { runtime: "aat_set_filter", extras: [name] });

/** The subject and the plain arguments as one list, and the named ones. */
function together(
  { name, subject, list }: Use,
  names: readonly string[],
): [Operand, ...(Given | undefined)[]] {
  const plain = [subject, ...list.filter((given) => given.name === undefined)];
  return [
    listOf(plain.map(({ operand }) => needed(operand))),
    ...bind(
      name,
      names,
      list.filter((given) => given.name !== undefined),
    ),
  ];
}

const combine: Special = (use) => {
  const [maps, recursive, lists] = together(use, ["recursive", "list_merge"]);
  return call(
    "value",
    "aat_combine",
    maps,
    toTruth(recursive?.operand ?? constant(false)),
    toText(lists?.operand ?? constant("replace")),
    site(use.span),
  );
};

const zip: Special = (use) => {
  const [lists, filler] = together(use, use.name === "zip" ? [] : ["fillvalue"]);
  return {
    ...call(
      "value",
      "aat_zip",
      lists,
      use.name === "zip" ? '"\\001u:"' : needed(filler?.operand ?? NULL),
      site(use.span),
    ),
    isList: true,
  };
};

const product: Special = (use) => {
  const [lists, repeat] = together(use, ["repeat"]);
  const times = toNumber(repeat?.operand ?? constant(1), use.span);
  return { ...call("value", "aat_product", lists, times, site(use.span)), isList: true };
};

export const DATA_FILTERS: Table = {
  from_json: sited("string", "value"),
  from_yaml: sited("value", "value"),
  to_json: byPosition(0, "refused", json(null, false, "")),
  to_nice_json: byPosition(2, "refused", json(4, true, ",")),
  to_yaml: byPosition(
    0,
    "ignored",
    sited("value", "text", { ...yamlLayout(2), default_flow_style: optional }),
  ),
  to_nice_yaml: byPosition(
    1,
    "ignored",
    sited("value", "text", yamlLayout(4), { runtime: "aat_to_yaml", extras: [0] }),
  ),

  dict2items: sited("value", "list", pairNames),
  items2dict: sited("value", "value", pairNames),
  combine,
  flatten: sited("value", "list", { levels: optional, skip_nulls: ["flag", true] }),
  zip,
  zip_longest: zip,
  product,
  rekey_on_member: sited("value", "value", { key: ["value"], duplicates: [["error", "overwrite"], "error"] }),
  subelements: sited("value", "list", { subelements: ["value"], skip_missing: ["flag", false] }),
  extract: sited("value", "item", { container: ["value"], morekeys: optional }),
  union: ofSets("union"),
  intersect: ofSets("intersect"),
  difference: ofSets("difference"),
  symmetric_difference: ofSets("symmetric_difference"),

  ternary: {
    subject: "value",
    parameters: { true_val: ["any"], false_val: ["any"], none_val: ["any", null] },
    result: "item",
  },
  mandatory: sited("any", "value", { msg: optional }),
  type_debug: sited("any", "text"),

  comment: byPosition(
    1,
    "refused",
    sited("string", "text", {
      style: [["plain", "erlang", "c", "cblock", "xml"], "plain"],
      decoration: optional,
      prefix: optional,
      postfix: optional,
      prefix_count: ["number", 1],
      postfix_count: ["number", 1],
      beginning: optional,
      end: optional,
      newline: ["text", "\n"],
    }),
  ),
  basename: { subject: "string", result: "text" },
  dirname: { subject: "string", result: "text" },
  splitext: { subject: "string", result: "value" },
  path_join: sited("value", "text"),
  urlsplit: sited("string", "value", { query: ["text", ""] }),
  urldecode: sited("string", "text"),
  human_to_bytes: sited("text", "value", { default_unit: optional, isbits: ["flag", false] }),
  human_readable: {
    subject: "number",
    parameters: { isbits: ["flag", false], unit: optional },
    result: "text",
  },
};

const version = sited(
  "value",
  "boolean",
  { version: ["value"], operator: ["text", "eq"], strict: optional, version_type: optional },
  { runtime: "aat_is_version" },
);
const test = (runtime: string, parameters: Filter["parameters"], ...extras: number[]): Filter => ({
  subject: "value",
  result: "boolean",
  runtime: `aat_${runtime}`,
  parameters,
  extras,
  takesSite: true,
});

export const DATA_TESTS: Table = {
  version,
  version_compare: version,
  contains: test("holds", { value: ["value"] }),
  any: test("has_one_that_is", {}, 1),
  all: test("has_one_that_is", {}, 0),
  subset: test("is_subset", { other: ["value"] }, 0),
  superset: test("is_subset", { other: ["value"] }, 1),
  issubset: test("is_subset", { other: ["value"] }, 0),
  issuperset: test("is_subset", { other: ["value"] }, 1),
  truthy: test("is_truthy", { convert_bool: ["flag", false] }, 1),
  falsy: test("is_truthy", { convert_bool: ["flag", false] }, 0),
};
