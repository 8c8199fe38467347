// What must stay at the top of a file, and whether a banner can follow it.
import { commentAt, lineEndAfter } from "./comments.js";
import type { FileType } from "./file-type.js";
import type { Family } from "./languages.js";
import { anyOf } from "../compiler/common/regex.js";
import type { Style } from "./styles.js";

/** Each is tried at the end of the last match. A part may end inside a line, where code goes on after it. */
const sticky = (...patterns: string[]): RegExp => anyOf("iy", ...patterns);

const START = "(?<![^])";
const REST = String.raw`[^\n]*(?:\n|$)`;
const EOL = String.raw`[ \t]*(?:\r?\n|$)`;
const LINE_END = `(?:${EOL})?`;
const CODING = String.raw`[ \t\f]*#[^\n]*coding[:=][ \t]*[-\w.]+${REST}`;
const QUOTED = `"[^"]*"|'[^']*'`;

const fenced = (open: string, close = open): string =>
  String.raw`${START}(?:${open})[ \t]*\r?\n(?:[^\n]*\n)*?(?:${close})${EOL}`;

const FRONT_MATTER = [
  fenced("---[a-z]*", String.raw`---|\.\.\.`),
  fenced(String.raw`\+\+\+`),
  fenced(";;;"),
  fenced("= yaml ="),
].join("|");
/** Hugo takes front matter in JSON too. */
const JSON_MATTER = String.raw`${START}\{(?:\r?\n\s*"(?:[^\n]*\n)*?|[ \t]*"[^\n]*)\}${EOL}`;
/** Lines of `Key: value` for Pelican, MkDocs and MultiMarkdown, and Pandoc's title block. */
const BARE_MATTER = String.raw`${START}(?:(?:[a-z][\w-]*:(?!//)|% )[^\n]*\n(?:[ \t]+\S[^\n]*\n)*)+\r?\n|${START}(?:% [^\n]*\n)+`;
const TITLE = String.raw`${START}\s*(?:#(?!#)${REST}|\w[^\n]*\n=+${EOL})(?:\r?\n)?`;
/** Jest, Babel, Flow and Prettier read only a file's first comment. */
const DOCBLOCK = String.raw`\s*/\*(?=(?:[^*]|\*(?!/))*?@(?:vitest-|jest-|jsx|(?:no)?(?:flow|format|prettier)\b))[^]*?\*/${LINE_END}`;
/** Jupytext's header, and that of a script for knitr. */
const COMMENTED_MATTER = String.raw`#'? ---${EOL}(?=#'? +\w+:)(?:#[^\n]*\n)*?#'? ---${EOL}`;

const FIRST_LINES: Readonly<Partial<Record<Family, RegExp>>> = {
  // The coding line may be the second, under any comment or an empty line.
  python: sticky(String.raw`${START}[ \t\f]*(?:#[^\n]*|\r)?\n${CODING}`, CODING, COMMENTED_MATTER),
  ruby: sticky(
    CODING,
    // RuboCop wants one blank line after the magic comments, and never two in a row.
    String.raw`(?<=#[^!\n][^\n]*\n)\r?\n`,
    String.raw`#\s*(?:frozen[-_]string[-_]literal|warn[-_]indent|shareable[-_]constant[-_]value|typed|rbs_inline):${REST}`,
    String.raw`${START}#\\ ${REST}`,
  ),
  docker: sticky(String.raw`[ \t]*#[ \t]*[a-z]+[ \t]*=${REST}`),
  // Hydra reads its `@package` from the first lines.
  yaml: sticky(String.raw`(?:#%RAML|# yaml-language-server:|# ?@package |%YAML|%TAG)${REST}`),
  markup: sticky(
    String.raw`\s*<\?xml[^]*?\?>${LINE_END}`,
    String.raw`\s*<!DOCTYPE(?:[^>["']|${QUOTED})*(?:\[(?:<!--[^]*?-->|<(?!!--)|[^\]"'<]|${QUOTED})*\]\s*)?>${LINE_END}`,
  ),
  php: sticky(String.raw`<\?php(?:[ \t]*(?:\r?\n|$)|[ \t])`),
  hack: sticky(String.raw`<\?hh${REST}`),
  css: sticky(String.raw`@charset[ \t]+(?:${QUOTED});?${LINE_END}`),
  page: sticky(JSON_MATTER),
  markdown: sticky(JSON_MATTER, BARE_MATTER),
  rst: sticky(String.raw`${START}(?::[\w-]+:(?:[ \t][^\n]*|\r)?\n(?:[ \t]+\S[^\n]*\n)*)+\r?\n`),
  script: sticky(DOCBLOCK),
  swift: sticky(String.raw`\s*//[ \t]*swift-tools-version${REST}`),
  notebook: sticky(
    COMMENTED_MATTER,
    String.raw`### A Pluto\.jl notebook${REST}(?:# v${REST})?`,
    String.raw`\(\* ::Package:: \*\)${EOL}`,
  ),
  elisp: sticky(String.raw`${START};;; \S+ --- ${REST}`),
  // An escript's arguments stand on its second or third line.
  erlang: sticky(String.raw`(?:%[^\n]*\n)?%%!${REST}`),
  cabal: sticky(String.raw`cabal-version[ \t]*:${REST}`),
  tex: sticky(String.raw`%[ \t]*(?:!|&|arara:)${REST}`),
  batch: sticky(String.raw`[ \t]*@[ \t]*echo[ \t]+off${REST}`),
};

/** These say what a file is, in whatever language it is written. */
const MARKERS = anyOf(
  "y",
  // cloud-init, and Windows' launch agents
  String.raw`#(?:cloud-[\w-]+|include(?:-once)?|upstart-job|part-handler|ps1\w*)${EOL}(?:#!${REST})?`,
  String.raw`## ?template:${REST}(?:#!${REST})?`,
  String.raw`(?:#|//|--) (?:Databricks|Fabric|Synapse Analytics) notebook source${REST}`,
  // To a shell, these comments are a path.
  String.raw`${START}(?://+|/\*/?)(?:usr/|bin/|opt/|\$\(|\x60)${REST}`,
  String.raw`\s*#[ \t]*version[ \t]+\d{3}\b(?<!# version \d+)${REST}`,
  String.raw`${START}(?:#%Module|/\* XPM \*/)${REST}`,
);
const ANY_FRONT_MATTER = sticky(FRONT_MATTER);
const FENCE_LIKE: ReadonlySet<string> = new Set(["--", ";;", ";"]);
const FENCE = sticky(String.raw`(?:---|\+\+\+)${EOL}`);
const PAGE_TITLE = sticky(TITLE);

/** Rust's `#![…]` is an attribute. nix-shell and some Lisps go on over more lines. */
const SHEBANG =
  /#!(?!\s*\[)[^\n]*(?:\n|$)(?:#![ \t]*nix[^\n]*(?:\n|$))*(?:(?:[^\n]*\n){0,3}?!#\r?(?:\n|$))?/y;
/** For Emacs, Vim, and zsh's completion. */
const MODE_LINE = /-\*-.*-\*-|(?:^|\s)(?:vim?|ex):\s*(?:set?\s|\w+[=:])|^(?:compdef|autoload)\b/;

export function preambleEnd(text: string, { family, styles, keepsTitleFirst }: FileType): number {
  if (family === "front-matter") return matchEnd(FENCE, text, 0) ?? 0;
  if (styles[0].trimsLike) return templatePreambleEnd(text, styles[0], styles[0].trimsLike);
  const firstLines = family && FIRST_LINES[family];
  // In YAML three dashes start a document, and in some languages a comment.
  const mayHaveMatter = family !== "yaml" && !FENCE_LIKE.has(styles[0].prefix);
  const first =
    (text[0] === "#" ? matchEnd(SHEBANG, text, 0) : undefined) ??
    (mayHaveMatter ? frontMatterEnd(text) : undefined) ??
    (keepsTitleFirst ? matchEnd(PAGE_TITLE, text, 0) : undefined);
  for (let at = first ?? 0; ;) {
    const next =
      (firstLines && matchEnd(firstLines, text, at)) ??
      matchEnd(MARKERS, text, at) ??
      modeLineEnd(text, at, styles);
    if (next === undefined) return at;
    at = next;
  }
}

/** The banner prints nothing, so it may go first. It does if a later place would change what white space is printed. */
function templatePreambleEnd(text: string, style: Style, trimsLike: RegExp): number {
  const end = matchEnd(SHEBANG, text, 0) ?? modeLineEnd(text, 0, [style]) ?? 0;
  const after = text.slice(end, end + 10);
  return /^\S/.test(after) && !trimsLike.test(after) ? end : 0;
}

export const frontMatterEnd = (text: string): number | undefined =>
  "-+;=".includes(text.charAt(0)) ? matchEnd(ANY_FRONT_MATTER, text, 0) : undefined;

/** A browser looks no further for a page's encoding. */
const CHARSET_BYTES = 1024;

/** Whether the text after the preamble would mean something else with this comment above it. */
export function wouldDisturb(
  text: string,
  at: number,
  comment: string,
  { family, styles }: FileType,
): boolean {
  const after = text.slice(at, at + CHARSET_BYTES);
  const [{ trimsLike }] = styles;
  if (trimsLike) return /^\s/.test(after) && !trimsLike.test(after);
  // An indented paragraph would be part of the comment.
  if (family === "rst") return /^(?:\s*\n)?[ \t]+\S/.test(after);
  if (family === "markup") {
    const charset = /<meta\b[^>]*charset[^>]*>/i.exec(after);
    const end = charset ? at + charset.index + charset[0].length : Infinity;
    return end <= CHARSET_BYTES && end + comment.length + 4 > CHARSET_BYTES;
  }
  // A notebook's cell is in another language only if that is all that it holds.
  return at > 0 && /^\s*(?:#|\/\/|--) (?:MAGIC|DBTITLE)\b/.test(after);
}

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function modeLineEnd(text: string, at: number, styles: FileType["styles"]): number | undefined {
  if (!/-\*-|:|^#(?:compdef|autoload)/.test(text.slice(at, Math.min(lineEndAfter(text, at), at + 500)))) {
    return undefined;
  }
  const comment = commentAt(text, at, styles);
  const [first] = comment;
  // The line after a backslash may belong to the comment, so nothing can go between them.
  if (first && text[first.to - 1] === "\\") return undefined;
  return first && MODE_LINE.test(text.slice(first.from, Math.min(first.to, first.from + 500)))
    ? comment.at(-1)?.end
    : undefined;
}

/** Whether what follows a preamble is printed, whatever it looks like, since no PHP tag is open yet. */
export function isPhpOutput(preamble: string, { family }: FileType): boolean {
  return family === "php" && !/<\?php/i.test(preamble);
}
