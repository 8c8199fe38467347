import { formatPlace, placeOf, type Place, type Span } from "./source.js";

export interface ErrorDetails {
  span?: Span;
  /** For a fault that has a place but no source to show. */
  place?: Place;
  help?: string;
  status?: number;
}

/** Every fault that aat reports. `message` is the whole report, ready to print. */
export class AatError extends Error {
  override readonly name = "AatError";
  readonly place?: Place;
  /** What to do about it. */
  readonly help?: string;
  /** The exit status that the command would give. */
  readonly status: number;
  readonly span?: Span;

  constructor(
    /** The cause alone, without the place. */
    readonly reason: string,
    details: ErrorDetails = {},
  ) {
    super(report(reason, details));
    this.place = details.span ? placeOf(details.span) : details.place;
    this.help = details.help;
    this.status = details.status ?? 1;
    // A span holds the whole source, which nobody wants in a log.
    Object.defineProperty(this, "span", { value: details.span, enumerable: false });
  }
}

export function fail(span: Span, reason: string, help?: string): never {
  throw new AatError(reason, { span, help });
}

/** The text of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function report(reason: string, { span, place = span && placeOf(span), help }: ErrorDetails): string {
  const lines = [place ? `${formatPlace(place)}: ${reason}` : reason];
  if (span) lines.push(...excerpt(span), ...includeChain(span));
  if (help) lines.push(...help.split("\n").map((line) => `  help: ${line}`));
  return lines.join("\n");
}

const EXCERPT_REACH = 80;
const CHAIN_SHOWN = 10;

function excerpt(span: Span): string[] {
  const { line, column } = placeOf(span);
  const { text } = span.source;
  const cut = column > EXCERPT_REACH;
  const before =
    (cut ? "..." : "") + text.slice(span.start - Math.min(column - 1, EXCERPT_REACH), span.start);
  const after = text.slice(span.start, span.start + EXCERPT_REACH).replace(/\r?\n[^]*/, "");
  const carets = "^".repeat(Math.max(1, [...after.slice(0, span.end - span.start)].length));
  const shown = (before + after).replace(/[\0-\x08\x0b-\x1f\x7f]|\p{Surrogate}/gu, "\ufffd");
  return [
    `  ${line} | ${shown}`,
    `  ${" ".repeat(`${line}`.length)} | ${before.replace(/[^\t]/gu, " ")}${carets}`,
  ];
}

function includeChain(span: Span): string[] {
  const chain: string[] = [];
  for (let from = span.source.includedFrom; from; from = from.source.includedFrom) {
    chain.push(`  included from ${formatPlace(placeOf(from))}`);
  }
  if (chain.length <= CHAIN_SHOWN) return chain;
  return [...chain.slice(0, CHAIN_SHOWN - 1), `  ... ${chain.length - CHAIN_SHOWN} more`, ...chain.slice(-1)];
}
