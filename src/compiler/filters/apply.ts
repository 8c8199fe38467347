// Turns a use of a built-in filter into a call of the runtime.
import { fail } from "../common/error.js";
import { bind } from "../operands/arguments.js";
import type { Context, Given } from "../operands/context.js";
import { escaped } from "../operands/escaping.js";
import {
  call,
  cannotBeNumber,
  checked,
  choose,
  constant,
  needed,
  NULL,
  site,
  toNumber,
  toText,
  toTruth,
  toValue,
  type Operand,
} from "../operands/operand.js";
import type { Span } from "../common/source.js";
import { didYouMean } from "../common/suggest.js";
import type { Filter, Kind, Special, Use } from "./filter.js";
import { SAFE_UNDER } from "./table.js";

export function applyFilter(filter: Filter | Special, use: Use): Operand {
  if (typeof filter === "function") return filter(use);
  const { name, subject, list, span, context } = use;
  const parameters = Object.entries(filter.parameters ?? {});
  const bound = bind(
    name,
    parameters.map(([parameter]) => parameter),
    list,
  );
  const { operand } = subject;
  const safety = filter.keepsSafe ? safetyOf(operand, context) : "no";
  const takesSafe =
    safety !== "yes" &&
    context.escape !== "off" &&
    parameters.some(([, [kind]], i) => kind === "inserted" && bound[i]?.operand.type === "safe");
  if (takesSafe) {
    const safe: Operand = { ...escaped(operand, subject.span, context), type: "safe" };
    return applyFilter(filter, { ...use, subject: { ...subject, operand: safe } });
  }

  const operands = parameters.map(([parameter, [kind, fallback]], i) => {
    const given = bound[i];
    if (given) {
      return kind === "inserted"
        ? inserted(given, safety, context)
        : convert(given, kind, `the argument ${parameter} of ${name}`, span);
    }
    if (fallback === undefined) fail(span, `${name} needs the argument ${parameter}`);
    return fallback === null ? NULL : kind === "value" ? toValue(constant(fallback)) : constant(fallback);
  });
  const first =
    safety === "unknown"
      ? checked("text", "aat_unmark", operand)
      : convert(subject, filter.subject, name, span);
  const result = call(
    "text",
    filter.runtime ?? `aat_${name}`,
    first,
    ...operands,
    ...(filter.extras ?? []).map(constant),
    ...(filter.takesSite ? [site(span)] : []),
  );
  if (safety === "unknown") return call("value", "aat_remark", result);
  return safety === "yes" || SAFE_UNDER.get(name) === context.escape
    ? { ...result, type: "safe" }
    : typed(result, filter, span);
}

/** Whether some text is safe. For a value, that is known only at run time. */
type Safety = "yes" | "no" | "unknown";

function safetyOf({ type, asText }: Operand, { features }: Context): Safety {
  if (type === "safe") return "yes";
  return type === "value" && !asText && features.escapes ? "unknown" : "no";
}

function typed(operand: Operand, { result }: Filter, span: Span): Operand {
  if (result === "list") return { ...operand, type: "value", isList: true };
  return result === "item" ? { ...operand, type: "value", missing: span } : { ...operand, type: result };
}

/** Text that goes into safe text must be safe too. The author's own literal is escaped only in markup, as Jinja does. */
function inserted({ operand, span }: Given, safety: Safety, context: Context): Operand {
  const isMarkup = context.escape === "html" || context.escape === "xml";
  if (safety === "no" || (operand.constant !== undefined && !isMarkup)) return toText(operand);
  const safe = toText(escaped(operand, span, context));
  return safety === "yes" ? safe : choose("text", call("number", "aat_was_marked"), safe, toText(operand));
}

function convert({ operand, span }: Given, kind: Kind, what: string, use: Span): Operand {
  const known = operand.constant;
  if (kind === "value") return needed(operand);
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
