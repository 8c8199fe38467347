// Escaping, and the filters for HTML.
import { applyFilter } from "../apply.js";
import { FLAG, OPTIONAL, sited } from "../describe.js";
import type { Emitter, Filter, Subject, Use } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { toText } from "../operands/convert.js";
import { escaped } from "../operands/escaping.js";
import { safeFor, TRUSTED, type Operand } from "../operands/operand.js";
import { operate } from "../python/operations.js";

function escape({ name, subject, list, context }: Use): Operand {
  bind(name, [], list);
  const mode = context.escape === "off" ? "html" : context.escape;
  return safeFor(mode, toText(escaped(subject.operand, subject.span, context, mode)));
}

function safe({ name, subject, list }: Use): Operand {
  bind(name, [], list);
  return safeFor(TRUSTED, toText(subject.operand));
}

const asMarkup =
  (operation: "escape" | "markup"): Emitter =>
  ({ name, subject, list, span }) => {
    bind(name, [], list);
    return operate("markup", [operate(operation, [subject.operand], span)], span);
  };

/** Its result is HTML, which autoescape for HTML leaves alone. */
const givesMarkup =
  (filter: Omit<Filter, "result">): Emitter =>
  (use) =>
    applyFilter({ ...filter, result: use.context.escape === "html" ? "safe" : "text", takesSite: true }, use);

export const MARKUP: Subject = {
  filters: {
    e: escape,
    escape,
    safe,
    forceescape: { subject: "text", result: "safe", runtime: "aat_escape_html" },
    striptags: sited("text", "text"),
    urlize: givesMarkup({
      subject: "value",
      parameters: { trim_url_limit: OPTIONAL, nofollow: FLAG, target: OPTIONAL, rel: OPTIONAL },
    }),
    xmlattr: givesMarkup({ subject: "value", parameters: { autospace: ["flag", true] } }),
  },
  jinja: { e: asMarkup("escape"), escape: asMarkup("escape"), safe: asMarkup("markup") },
};
