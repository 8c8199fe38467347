// table, which links only the style that it is asked for.
import { fail } from "../../common/error.js";
import { didYouMean } from "../../common/suggest.js";
import type { Emitter, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { needed, toText } from "../operands/convert.js";
import { isBuiltInMode } from "../operands/escaping.js";
import { call, constant, NULL } from "../operands/operand.js";
import { site } from "../operands/site.js";

const STYLES = ["text", "markdown"];

const table: Emitter = ({ name, subject, list, span, context }) => {
  const [given, headers] = bind(name, ["style", "headers"], list);
  const hasMarkdown = isBuiltInMode("markdown", context);
  const style =
    given?.operand ?? constant(hasMarkdown && context.escape === "markdown" ? "markdown" : "text");
  const known = style.constant === undefined ? undefined : `${style.constant}`;
  if (given && (style.isList || (known !== undefined && !STYLES.includes(known)))) {
    const help = known === undefined ? "name the headers, as in headers=[…]" : didYouMean(known, STYLES);
    fail(given.span, `the style of ${name} is one of ${STYLES.join(", ")}`, help);
  }
  const rows = needed(subject.operand.asMap ?? subject.operand);
  const rest = [needed(headers?.operand ?? NULL), site(span)];
  if (known === "text") return call("text", "aat_text_table", rows, ...rest);
  const result = known
    ? call("value", "aat_markdown_table", rows, ...rest)
    : call("value", "aat_table", rows, toText(style), ...rest);
  // The table is not safe for a mode of the template's own that has this name.
  return hasMarkdown ? result : toText(result);
};

export const TABLES: Subject = { filters: { table } };
