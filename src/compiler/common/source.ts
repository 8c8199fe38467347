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
  /** As far as places were asked for. */
  private readonly lineStarts = [0];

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
    const starts = this.lineStarts;
    for (let last = starts.at(-1) ?? 0; last <= offset; starts.push(last)) {
      last = this.text.indexOf("\n", last) + 1 || this.text.length + 1;
    }
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.path, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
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
