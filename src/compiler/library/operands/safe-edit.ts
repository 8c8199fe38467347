// How safe text fares in a filter that keeps it safe, and how what the filter puts into it is escaped.
import type { Filter } from "../filter.js";
import type { Context, Given } from "./context.js";
import { checked, needed, toText, toValue } from "./convert.js";
import { escaped, isSafeFor } from "./escaping.js";
import {
  at,
  call,
  choose,
  constant,
  isMarkup,
  Precedence,
  safeFor,
  TRUSTED,
  type Operand,
} from "./operand.js";

export class Edit {
  /** Whether the result is safe. That may be known only at run time. */
  private readonly safety: "yes" | "no" | "unknown";
  /** Whether a value that the template does not spell out goes into the text. */
  private readonly takesData: boolean;

  constructor(
    private readonly filter: Filter,
    private readonly subject: Operand,
    insertions: readonly Given[],
    private readonly context: Context,
  ) {
    this.takesData = insertions.some(
      ({ operand }) => operand.constant === undefined && operand.type !== "number",
    );
    this.safety = this.judge();
  }

  /** The subject's text, if safety needs its own way to that. */
  get opening(): Operand | undefined {
    return this.safety === "unknown" ? checked("text", "aat_unmark", toValue(this.subject)) : undefined;
  }

  /** Text that goes into safe text must be safe too. The author's own literal is escaped only in markup, as Jinja does. */
  inserted({ operand, span }: Given): Operand {
    const { context, safety } = this;
    const isOwn = operand.constant !== undefined && !isMarkup(context.escape);
    if (safety === "no" || isOwn || context.escape === "off") return toText(operand);
    const safe = toText(escaped(operand, span, context));
    if (safety === "yes") return safe;
    return choose("text", call("number", "aat_was_marked", constant(context.escape)), safe, toText(operand));
  }

  /** A count of blanks, or text to put in. */
  padding({ operand, span }: Given): Operand {
    const { type, constant: known } = operand;
    const isHarmless =
      type === "number" ||
      (known !== undefined && (!isMarkup(this.context.escape) || /^[ \t]*$/.test(`${known}`)));
    if (this.safety === "no" || isHarmless) return needed(operand);
    const width: Operand = { type: "value", code: "aat_padding" };
    const test = call(
      "number",
      "aat_is_padding",
      `${width.code} = ${at(needed(operand), Precedence.Conditional)}`,
    );
    return choose(
      "value",
      test,
      width,
      toValue({ ...this.inserted({ operand: width, span }), type: "text" }),
    );
  }

  /** The filter's result, if it may be safe. */
  closing(text: Operand): Operand | undefined {
    const { subject, takesData, filter, context } = this;
    if (this.safety === "no") return undefined;
    if (this.safety === "yes") return safeFor(takesData ? context.escape : (subject.mode ?? "html"), text);
    const mode = constant(takesData ? context.escape : "");
    const more = filter.cutsNothing ? [mode, "1"] : takesData ? [mode] : [];
    return {
      ...call("value", "aat_remark", text, ...more),
      wasSafe: subject.type === "safe" || subject.wasSafe,
    };
  }

  private judge(): Edit["safety"] {
    const { subject, takesData, context } = this;
    if (!this.filter.keepsSafe || (takesData && context.escape === "off")) return "no";
    if (subject.type !== "safe") {
      return subject.type === "value" && !subject.asText && context.hasSafeText ? "unknown" : "no";
    }
    if (takesData && !isSafeFor(subject, context.escape)) return "no";
    // Half an entity does no harm in HTML. In other modes a cut may leave a quote open.
    return subject.mode === TRUSTED || (subject.mode ?? "html") === "html" ? "yes" : "unknown";
  }
}
