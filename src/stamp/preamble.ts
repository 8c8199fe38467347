// What must stay at the top of a file.
import { commentAt, lineEndAfter } from "./comments.js";
import type { FileType } from "./file-type.js";
import type { Family } from "./languages.js";

/** Each is tried at the end of the last match. A part may end inside a line, where code goes on after it. */
const sticky = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"), "iy");

const REST = String.raw`[^\n]*(?:\n|$)`;
const LINE_END = String.raw`(?:[ \t]*(?:\r?\n|$))?`;
const CODING = String.raw`[ \t\f]*#[^\n]*coding[:=][ \t]*[-\w.]+${REST}`;
const FRONT_MATTER = String.raw`(?<![^])(?:---[ \t]*\r?\n(?:[^\n]*\n)*?(?:---|\.\.\.)|\+\+\+[ \t]*\r?\n(?:[^\n]*\n)*?\+\+\+)[ \t]*(?:\r?\n|$)`;
const QUOTED = `"[^"]*"|'[^']*'`;

const FIRST_LINES: Readonly<Record<Family, RegExp>> = {
  // The coding line may be the second, under any comment or an empty line.
  python: sticky(String.raw`(?<![^])[ \t\f]*(?:#[^\n]*|\r)?\n${CODING}`, CODING),
  ruby: sticky(
    CODING,
    String.raw`#\s*(?:frozen[-_]string[-_]literal|warn[-_]indent|shareable[-_]constant[-_]value|typed|rbs_inline):${REST}`,
    String.raw`(?<![^])#\\ ${REST}`,
  ),
  docker: sticky(String.raw`[ \t]*#[ \t]*[a-z]+[ \t]*=${REST}`),
  yaml: sticky(String.raw`(?:#cloud-config|## ?template:|#%RAML|# yaml-language-server:|%YAML|%TAG)${REST}`),
  markup: sticky(
    FRONT_MATTER,
    String.raw`\s*<\?xml[^]*?\?>${LINE_END}`,
    String.raw`\s*<!DOCTYPE(?:[^>["']|${QUOTED})*(?:\[(?:<!--[^]*?-->|<(?!!--)|[^\]"'<]|${QUOTED})*\]\s*)?>${LINE_END}`,
  ),
  php: sticky(String.raw`<\?php(?:[ \t]*(?:\r?\n|$)|[ \t])`),
  hack: sticky(String.raw`<\?hh${REST}`),
  css: sticky(FRONT_MATTER, String.raw`@charset[ \t]+(?:${QUOTED});?${LINE_END}`),
  // Hugo also takes front matter in JSON.
  page: sticky(FRONT_MATTER, String.raw`(?<![^])\{\r?\n\s*"(?:[^\n]*\n)*?\}[ \t]*(?:\r?\n|$)`),
  script: sticky(FRONT_MATTER),
  cabal: sticky(String.raw`cabal-version[ \t]*:${REST}`),
  tex: sticky(String.raw`%[ \t]*(?:!|&|arara:)${REST}`),
  batch: sticky(String.raw`[ \t]*@[ \t]*echo[ \t]+off${REST}`),
};

/** Rust's `#![…]` is an attribute. nix-shell and some Lisps go on over more lines. */
const SHEBANG =
  /#!(?!\s*\[)[^\n]*(?:\n|$)(?:#![ \t]*nix[^\n]*(?:\n|$))*(?:(?:[^\n]*\n){0,3}?!#\r?(?:\n|$))?/y;
/** For Emacs, Vim, and zsh's completion. */
const MODE_LINE = /-\*-.*-\*-|(?:^|\s)(?:vim?|ex):\s*(?:set?\s|\w+[=:])|^(?:compdef|autoload)\b/;

export function preambleEnd(text: string, { family, styles }: FileType): number {
  const firstLines = family && FIRST_LINES[family];
  for (let at = matchEnd(SHEBANG, text, 0) ?? 0; ;) {
    const next = (firstLines && matchEnd(firstLines, text, at)) ?? modeLineEnd(text, at, styles);
    if (next === undefined) return at;
    at = next;
  }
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
