// What a file's content says against putting a comment in it.
import { isPage, type FileType } from "./file-type.js";
import type { Reason } from "./reasons.js";
import { ALL_STYLES, type StyleName } from "./styles.js";
import { isTemplate, TEMPLATE_NAMES } from "./templates.js";
import type { FoundFile } from "./tree/walk.js";

/** How files start that are not source at all, whatever they are called. */
const STARTS: readonly (readonly [Reason, RegExp])[] = [
  [
    "pointer to a large file",
    /^(?:version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/|\/annex\/objects\/)/,
  ],
  ["encrypted", /^(?:\$ANSIBLE_VAULT;|-----BEGIN (?:PGP MESSAGE|AGE ENCRYPTED))/],
  ["signed", /^-----BEGIN PGP SIGNED/],
  // The first is a pickle.
  ["binary", /^\x80[\x02-\x05]|^[^\n]{0,64}[\x01-\x06\x0e-\x19]/],
  // Many languages do not end a comment at a CR alone.
  ["CR line ends", /^[^\n\r]*\r(?!\n)/],
  ["no known comments", /^(?:Content-Type: multipart\/|MIME-Version:|%PDF-|%!PS)/],
];

const JSON_START = /^\s*(?:\[\s*)*\{\s*(?:"[^"\n]*"\s*:|\}\s*\]?\s*$)/;
const MARKUP_START = /^\s*<(?:[A-Za-z][\w:-]*[\s>/]|!--|!DOCTYPE|\?xml|\?php)/;
/** A first line that is a comment, by its style. In a language without that style, the file is not what its name says. */
const COMMENT_STARTS: readonly (readonly [RegExp, readonly StyleName[]])[] = [
  [/^\s*;[;\s*=-]/, ["semicolon", "lisp"]],
  [/^\s*--(?:\s|\*\*)/, ["dash"]],
  [/^\s*\/\/[\s/]/, ["slash"]],
  [/^\s*\/\*[\s*]/, ["block"]],
  [/^\s*REM /, ["rem"]],
  [/^\s*\\ /, ["backslash", "percent"]],
  [/^\s*#(?:#|\r?\n| (?!\s*(?:include|define|if|pragma|import|version|\d)))/, ["hash"]],
];

/** By language, what gives away another format that shares its extension. */
const LOOKALIKES: Readonly<Record<string, RegExp>> = {
  BitBake: /^[ \t]*(?:Local|Global|Function|Graphics(?:3D)?) /m,
  CUE: /^[ \t]*TRACK \d+ /m,
  Elixir: /^(?:include \S+\.e|end (?:procedure|function))\b/m,
  "F#": /^(?: *[-+]?\d\.\d+E[-+]\d+){3}/im,
  Fortran:
    /^: \S+ |(?<![^])(?![^]*^[ \t\d]*(?:(?:end|include|common|parameter|integer|real|call|use|program|module|subroutine|print)\b|#))/im,
  Markdown: /^\(define_\w+ /m,
  MATLAB: /^%\w+[ \t]+;/,
  Nickel: /^(?:G04 |%FS|begin\s*$|load "|THE_URL:)/m,
  Odin: /^[ \t]*\w+ = <["\r\n]/m,
  R: /^[ \t]*(?:rebol \[|#include )/im,
};

const SVG_FONT = /<svg\b[^]*?<defs>\s*<font[\s>]|<font\s[^>]*horiz-adv-x/;
const LIQUIBASE = /^\s*(?:--|\/\/) ?liquibase formatted|<databaseChangeLog\b|^databaseChangeLog\b/im;
/** A script that prints its help, or unpacks itself, by counting its own lines. */
const READS_ITSELF =
  /\b(?:head|tail|sed)\b[^\n|;(]{0,40}(?:\d|\+"?\$)[^\n|;(]{0,60}[\s<]"?\$\{?(?:0|BASH_SOURCE)/;

export function reasonInContent(
  { name, surroundings }: FoundFile,
  text: string,
  type?: FileType,
): Reason | undefined {
  const start = STARTS.find(([, pattern]) => pattern.test(text));
  if (start) return start[0];
  if (!type) return TEMPLATE_NAMES.test(name) ? "template" : "no known comments";
  if (type.isChosen) return undefined;
  const { family, language } = type;
  if (family === "template") {
    return !surroundings.isChartTemplate && hasEngineHeader(text) ? "template" : undefined;
  }
  if (family === "front-matter") return undefined;
  if (family === "markup" && SVG_FONT.test(text.slice(0, 4000))) return "font";
  // Without front matter to hide in, the banner would be the excerpt.
  if (surroundings.isPost) return "no safe place";
  if (/^(?:SQL|XML|YAML|Groovy|CQL|PL\/\w+)$/.test(language) && LIQUIBASE.test(text.slice(0, 2000))) {
    return "migration";
  }
  if (family === "yaml" && /^sops:/m.test(text) && text.includes("ENC[")) return "encrypted";
  if (language === "PowerShell" && text.includes("# SIG # Begin signature block")) return "signed";
  if (/^(?:Shell|Bash|Zsh)$/.test(language) && READS_ITSELF.test(text)) return "line numbers matter";
  if (isTemplate(text, type, surroundings)) return "template";
  return isOtherFormat(text, type) ? "no known comments" : undefined;
}

/** Front matter, and Ansible's and Salt's settings, are read before the engine sees the rest. */
const hasEngineHeader = (text: string): boolean =>
  /^(?:#jinja2:|#![\w|]|---[ \t]*\r?\n[^]*?\n---)/.test(text);

function isOtherFormat(text: string, type: FileType): boolean {
  const { family, language, styles } = type;
  if (LOOKALIKES[language]?.test(text)) return true;
  if (isPage(type) || family === "php" || family === "component") return false;
  if (JSON_START.test(text)) return family !== "json";
  if (family === "markup") return false;
  const isStrange = ([start, names]: (typeof COMMENT_STARTS)[number]): boolean =>
    start.test(text) && !names.some((name) => styles.includes(ALL_STYLES[name]));
  return MARKUP_START.test(text) || COMMENT_STARTS.some(isStrange);
}
