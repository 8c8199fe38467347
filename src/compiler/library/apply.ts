// Turns a use of a built-in filter into a call of the runtime.
import { fail } from "../common/error.js";
import type { Span } from "../common/source.js";
import { didYouMean } from "../common/suggest.js";
import type { Emitter, Filter, Kind, Use } from "./filter.js";
import { bind } from "./operands/arguments.js";
import type { Given } from "./operands/context.js";
import { cannotBeNumber, needed, toNumber, toText, toTruth, toValue } from "./operands/convert.js";
import { escaped, isSafeFor, WORD_MODES } from "./operands/escaping.js";
import { call, constant, NULL, ofAnySize, safeFor, type Operand } from "./operands/operand.js";
import { Edit } from "./operands/safe-edit.js";
import { site } from "./operands/site.js";

const NEED_A_MAP = new Set(["dict2items", "dictsort", "get", "items", "keys", "values"]);

export function applyFilter(filter: Filter | Emitter, use: Use): Operand {
  const { asMap } = use.subject.operand;
  if (asMap && NEED_A_MAP.has(use.name)) {
    return applyFilter(filter, { ...use, subject: { ...use.subject, operand: asMap } });
  }
  if (typeof filter === "function") return filter(use);
  const { name, subject, list, span, context } = use;
  const parameters = Object.entries(filter.parameters ?? {});
  const bound = bind(
    name,
    parameters.map(([parameter]) => parameter),
    list,
  );
  const { operand } = subject;
  const { escape } = context;
  const insertions = parameters.flatMap(([, [kind]], i) =>
    kind === "inserted" || kind === "padding" ? (bound[i] ?? []) : [],
  );
  // As in Jinja, safe text that goes into plain text makes it all safe.
  const takesSafe =
    escape !== "off" &&
    !WORD_MODES.has(escape) &&
    !isSafeFor(operand, escape) &&
    insertions.some((given) => isSafeFor(given.operand, escape));
  if (takesSafe) {
    const safe = safeFor(escape, toText(escaped(operand, subject.span, context)));
    return applyFilter(filter, { ...use, subject: { ...subject, operand: safe } });
  }

  const edit = new Edit(filter, operand, insertions, context);
  const operands = parameters.map(([parameter, [kind, fallback]], i) => {
    const given = bound[i];
    if (given && (kind === "inserted" || kind === "padding")) return edit[kind](given);
    if (given) return convert(given, kind, `the argument ${parameter} of ${name}`, span);
    if (fallback === undefined) {
      const help = list.length === 0 ? `arguments go in parentheses, as in ${name}(...)` : undefined;
      fail(span, `${name} needs the argument ${parameter}`, help);
    }
    return fallback === null ? NULL : kind === "value" ? toValue(constant(fallback)) : constant(fallback);
  });
  const first = edit.opening ?? convert(subject, filter.subject, name, span);
  const result = call(
    "text",
    filter.runtime ?? `aat_${name}`,
    first,
    ...operands,
    ...(filter.extras ?? []).map(constant),
    ...(filter.takesSite ? [site(span)] : []),
  );
  if (filter.safeUnder === escape) return safeFor(escape, result);
  return edit.closing(result) ?? typed(result, filter, span);
}

function typed(operand: Operand, { result }: Filter, span: Span): Operand {
  if (result === "amount") return ofAnySize({ ...operand, type: "number" });
  if (result === "list") return { ...operand, type: "value", isList: true };
  return result === "item" ? { ...operand, type: "value", missing: span } : { ...operand, type: result };
}

function convert({ operand, span }: Given, kind: Kind, what: string, use: Span): Operand {
  const known = operand.constant;
  if (kind === "value") return needed(operand);
  if (kind === "array") return operand;
  if (kind === "any") return toValue(operand);
  if (kind === "string" && operand.type !== "text") {
    return call("text", "aat_need_text", toValue(operand), site(span));
  }
  if (kind === "flag") return toTruth(operand);
  if (kind === "number") {
    return cannotBeNumber(operand) ? fail(span, `${what} needs a number`) : toNumber(operand, use);
  }
  if (operand.regex) {
    if (kind !== "pattern") fail(span, `${what} takes text, not a regex`, "for a regex, use regex_replace");
    return constant(
      operand.regex
        .slice(1, -1)
        .replace(/\\(.)/g, (escape, char: string) =>
          char === "/" ? char : char === "n" ? "\n" : char === "t" ? "\t" : escape,
        ),
    );
  }
  if (typeof kind !== "string" && known !== undefined && !kind.includes(`${known}`)) {
    fail(span, `${what} is one of ${kind.join(", ")}`, didYouMean(`${known}`, kind));
  }
  return toText(operand);
}
