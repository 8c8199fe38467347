// `print << WORD` blocks in awk files, which become one `print` for each line.
import { fail } from "../error.js";
import { Source, type Span } from "../source.js";
import { tokenize, type AwkToken } from "./tokenizer.js";

interface Line {
  text: string;
  span: Span;
}

const OPENER = /^([ \t]*)print[ \t]*<<([-+=]?)[ \t]*(\S+)(.*)$/;

/** The lines of an awk file after expansion. Those that opened or closed a block are undefined. */
export function expandHereDocuments(source: Source): (string | undefined)[] {
  const lines = splitLines(source);
  const result: (string | undefined)[] = lines.map((line) => line.text);
  for (let first = 0, line = lines[0]; line; line = lines[++first]) {
    const [, indent = "", mode = "", word, rest = ""] = OPENER.exec(line.text) ?? [];
    if (word === undefined) continue;
    let last = first + 1;
    while (last < lines.length && lines[last]?.text.trim() !== word) last++;
    if (last === lines.length) {
      fail(line.span, "this here-document never ends", `end it with a line that holds only ${word}`);
    }
    const body = lines.slice(first + 1, last);
    const strip = stripper(mode, indent, body);
    const redirection = rest.trim() && ` ${rest.trim()}`;
    body.forEach(
      (line, i) => (result[first + 1 + i] = `print ${asStrings(line, strip(line.text))}${redirection}`),
    );
    result[first] = result[last] = undefined;
    first = last;
  }
  return result;
}

function splitLines(source: Source): Line[] {
  let start = 0;
  const lines = source.text.split("\n").map((raw) => {
    const text = raw.replace(/\r$/, "");
    const span = source.span(start, start + text.length);
    start += raw.length + 1;
    return { text, span };
  });
  return lines.at(-1)?.text === "" ? lines.slice(0, -1) : lines;
}

function stripper(mode: string, indent: string, body: readonly Line[]): (text: string) => string {
  const tabs = (text: string): number => text.search(/[^\t]|$/);
  if (mode === "-") return (text) => text.slice(tabs(text));
  if (mode === "=") return (text) => (text.startsWith(indent) ? text.slice(indent.length) : text);
  if (mode === "") return (text) => text;
  const common = body.reduce(
    (least, { text }) => (text.trim() ? Math.min(least, tabs(text)) : least),
    Infinity,
  );
  return (text) => text.slice(Math.min(common, tabs(text)));
}

function asStrings({ span }: Line, text: string): string {
  const quoted = `"${text}"`;
  if (tokenize(span, quoted).some(({ type }) => type === "unclosed" || type === "comment")) {
    fail(
      span,
      "the quotes in this line of a here-document do not pair",
      'write a quote as \\" and a backslash as \\\\, and a value between two quotes, as in "name"',
    );
  }
  return quoted;
}

/** The tokens of a file of awk. Lines that opened or closed a here-document stay as empty ones, so that the rest keep their numbers. */
export function awkFile(file: Source, from?: Span): AwkToken[] {
  const text = expandHereDocuments(file)
    .map((line) => `${line ?? ""}\n`)
    .join("");
  return tokenize(new Source(file.path, text, file.label, from).span(0, text.length));
}
