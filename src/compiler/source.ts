/** A place in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Span {
  source: Source;
  start: number;
  end: number;
}

/** The decoded text of one file. */
export class Source {
  private lineStarts?: number[];

  constructor(
    /** The path as the user would type it. Messages use it. */
    readonly path: string,
    readonly text: string,
    /** The name that the generated program uses, which does not depend on where it was compiled. */
    readonly label: string = path,
    readonly includedFrom?: Span,
  ) {}

  span(start: number, end: number): Span {
    return { source: this, start, end };
  }

  placeAt(offset: number): Place {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.path, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function placeOf({ source, start }: Span): Place {
  return source.placeAt(start);
}

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function between(first: Span, last: Span): Span {
  return first.source.span(first.start, last.end);
}

/** A part of a span, by offsets into its text, less the white space around it. */
export function within(span: Span, from: number, to: number = span.end - span.start): Span {
  const text = textOf(span).slice(from, to);
  const start = span.start + from + text.length - text.trimStart().length;
  return span.source.span(start, start + text.trim().length);
}
