import { report } from "./error.js";
import { placeOf, type Place, type Span } from "./source.js";

export interface Warning {
  place: Place;
  /** The whole report, ready to print. */
  message: string;
  /** Whether the template probably does not do what was meant. The commands tell these always, and the rest for --check. */
  isLikelySlip?: boolean;
}

export function warning(span: Span, reason: string, help?: string): Warning {
  return { place: placeOf(span), message: report(`warning: ${reason}`, { span, help }) };
}

/** A warning that the commands tell on every compile. */
export function slip(span: Span, reason: string, help?: string): Warning {
  return { ...warning(span, reason, help), isLikelySlip: true };
}

/** Each once, by file and then by place. */
export function inOrder(warnings: readonly Warning[]): Warning[] {
  const files = [...new Set(warnings.map(({ place }) => place.file))];
  return [...new Map(warnings.map((one) => [one.message, one])).values()].sort(
    ({ place: a }, { place: b }) =>
      files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
