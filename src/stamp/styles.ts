// The ways to write a comment, and how to keep any text inside one.

export interface Style {
  /** What starts each line. */
  prefix: string;
  /** For a block comment, its first and last line. */
  open?: string;
  close?: string;
  /** What must not stand in the comment. A blank goes after the first character of each match. */
  unsafe?: RegExp;
  /** Whether the language looks for strings inside comments. */
  pairsQuotes?: boolean;
  /** Patterns for the opening and closing markers, where people write them in more ways than we do. */
  reads?: readonly [string, string?];
  /** No blank line follows the banner, since it would be printed. */
  isTight?: boolean;
  /** The closing marker swallows the white space after it. The pattern is for a tag that would do so anyway. */
  trimsLike?: RegExp;
}

const line = (prefix: string, unsafe?: RegExp): Style => ({ prefix, unsafe });

/** Those that --style offers. */
export const STYLES = {
  // Java reads \u000a as a line end anywhere, and PHP leaves its code at ?>.
  slash: line("//", /\\(?=u)|\?(?=>)/g),
  hash: line("#"),
  dash: line("--"),
  semicolon: line(";"),
  lisp: { ...line(";;"), reads: [";"] },
  percent: line("%"),
  apostrophe: line("'"),
  quote: line('"'),
  bang: line("!"),
  backslash: line("\\"),
  star: line("*"),
  cobol: line("      *>"),
  dnl: line("dnl"),
  rst: line("..", /:(?=:)/g),
  rem: { ...line("REM", /%(?=~)|\/(?=\?)/g), reads: [String.raw`@?REM\b|::`] },
  block: { open: "/*", prefix: " *", close: " */", unsafe: /\*(?=\/)|\/(?=\*)/g },
  xml: { open: "<!--", prefix: " ", close: "-->", unsafe: /-(?=-)/g },
  ml: { open: "(*", prefix: " *", close: " *)", unsafe: /\*(?=\))|\((?=\*)|\{(?=\w*\|)/g, pairsQuotes: true },
  haskell: { open: "{-", prefix: " ", close: "-}", unsafe: /-(?=\})|\{(?=-)/g },
  lua: { open: "--[[", prefix: " ", close: "]]", unsafe: /\](?=\])/g },
  powershell: { open: "<#", prefix: " ", close: "#>", unsafe: /#(?=>)/g },
  julia: { open: "#=", prefix: " ", close: "=#", unsafe: /=(?=#)|#(?==)/g },
  xquery: { open: "(:", prefix: " ", close: ":)", unsafe: /:(?=\))|\((?=:)/g },
  jsx: { open: "{/*", prefix: " *", close: " */}", unsafe: /\*(?=\/)/g },
} satisfies Record<string, Style>;

const block = (open: string, close: string): Style => ({ open, prefix: " ", close });

export const ALL_STYLES = {
  ...STYLES,
  // These leave a template's output as it was.
  go: {
    ...block("{{- /*", "*/ -}}"),
    unsafe: /\*(?=\/)/g,
    reads: [String.raw`\{\{(?:- )?/\*`, String.raw`\*/(?: -)?\}\}`],
    trimsLike: /^\s*\{\{-\s/,
  },
  jinja: {
    ...block("{#", "-#}"),
    unsafe: /#(?=\})/g,
    reads: [String.raw`\{#-?`, String.raw`-?#\}`],
    trimsLike: /^\s*\{[{%#]-/,
  },
  handlebars: {
    ...block("{{!--", "--~}}"),
    unsafe: /\}(?=\})|\{(?=\{)/g,
    reads: [String.raw`\{\{~?!--`, String.raw`--~?\}\}`],
    trimsLike: /^\s*\{\{~/,
  },
  m4: { ...line("dnl"), isTight: true },
  // These are only read.
  brace: block("{", "}"),
  bar: block("#|", "|#"),
  nim: block("#[", "]#"),
  cmake: block("#[[", "]]"),
  coffee: { ...block("###", "###"), reads: ["###(?!#)"] },
  matlab: block("%{", "%}"),
  plus: block("/+", "+/"),
  lean: block("/-", "-/"),
  ruby: block("=begin", "=end"),
} satisfies Record<string, Style>;

export type StyleName = keyof typeof ALL_STYLES;

/** A style by its name, or by its own marker, such as `#` or `/*`. */
export function findStyle(word: string): Style | undefined {
  const styles: [string, Style][] = Object.entries<Style>(STYLES);
  return styles.find(([name, { open, prefix }]) => word === name || word === (open ?? prefix.trim()))?.[1];
}

/** The lines of the comment that holds these lines of text. */
export function asComment(
  lines: readonly string[],
  { prefix, open, close, unsafe, pairsQuotes }: Style,
): string[] {
  const hasLoneQuote =
    pairsQuotes && !/^[^"]*(?:"[^"\\]*"[^"]*)*$/.test(lines.join("").replace(/'"/g, '\\"\\'));
  const body = lines.map((text) => {
    const safe = (unsafe ? text.replace(unsafe, "$& ") : text).replace(/"/g, hasLoneQuote ? "''" : '"');
    // These would join the next line to the comment in C, Make, Tcl or a batch file.
    return `${prefix} ${safe.replace(/(?:\\|\?\?\/|\^)$/, "$& .")}`.trimEnd();
  });
  return open && close ? [open, ...body, close] : body;
}
