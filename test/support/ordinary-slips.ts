// The slips that people make in a template, as edits of one that is right.

/** What it matches, and what it puts there. */
type Edit = [RegExp, string | ((found: string, ...groups: string[]) => string)];

export interface Slip {
  kind: string;
  /** Whether it happens in tags, macro lines and code, or anywhere in the template. */
  where: "inside" | "anywhere";
  edits: Edit[];
}

const swapLetters = (word: string) => word[0] + word[2] + word[1] + word.slice(3);
const lookAlike = (from: string, to: string): Edit => [
  new RegExp(`(?<= )${from.replace(/[|*+?]/g, "\\$&")}(?= )`, "g"),
  to,
];
/** A word that is not in a string: an even number of quotes follows it. */
const NAME = /(?<![\w$\\%])[A-Za-z_]\w{3,}(?=[^"']*(?:["'][^"']*["'][^"']*)*$)/g;

export const SLIPS: Slip[] = [
  { kind: "a dropped parenthesis", where: "inside", edits: [[/[()[\]]/g, ""]] },
  {
    kind: "dropped parentheses around an operand",
    where: "inside",
    edits: [[/(?<![\w)])\(([^()]+)\)/g, "$1"]],
  },
  { kind: "arguments without parentheses", where: "inside", edits: [[/(?<=\w)\(([^()]+)\)/g, " $1"]] },
  { kind: "a call without its ()", where: "inside", edits: [[/\(\)/g, ""]] },
  { kind: "a dropped quote", where: "inside", edits: [[/["']/g, ""]] },
  { kind: "a word without its quotes", where: "inside", edits: [[/"([A-Za-z]\w*)"/g, "$1"]] },
  { kind: "a dropped comma", where: "inside", edits: [[/,(?= )(?=[^"]*(?:"[^"]*"[^"]*)*$)/g, ""]] },
  { kind: "a misspelt name", where: "inside", edits: [[NAME, swapLetters]] },
  {
    kind: "an operator's look-alike",
    where: "inside",
    edits: [
      lookAlike("==", "="),
      lookAlike("=", "=="),
      lookAlike("==", "==="),
      lookAlike("!=", "<>"),
      lookAlike("!=", "=!"),
      lookAlike(">=", "=>"),
      lookAlike("+=", "=+"),
      lookAlike("|", "||"),
      lookAlike("or", "||"),
      lookAlike("or", "|"),
      lookAlike("and", "&&"),
      lookAlike("and", "&"),
      lookAlike("is", "=="),
      lookAlike("==", "is"),
      lookAlike(">", "-gt"),
      lookAlike("==", "-eq"),
    ],
  },
  { kind: "an indent", where: "anywhere", edits: [[/^(?=[@|][^@|])/gm, "  "]] },
  { kind: "a dropped @ or |", where: "anywhere", edits: [[/^[@|](?![@|])/gm, ""]] },
  {
    kind: "a broken tag",
    where: "anywhere",
    edits: [
      [/\{\{/g, "{"],
      [/\}\}/g, "}"],
      [/\{%/g, "{ %"],
      [/\{%/g, "{{"],
      [/%\}/g, "}"],
    ],
  },
  {
    kind: "a habit from Go",
    where: "anywhere",
    edits: [
      [/(?<=\{\{ )(?=[a-z])/g, "."],
      [/\benv\./g, ".Env."],
      [/\{% (if .*?) %\}/g, "{{ $1 }}"],
      [/\{% end\w+ %\}/g, "{{ end }}"],
      [/\{% else %\}|^@else$/gm, "{{ else }}"],
    ],
  },
  {
    kind: "a habit from Liquid",
    where: "anywhere",
    edits: [
      [/(?<=\| \w+)\(([^()]+)\)/g, ": $1"],
      [/(?<=^@|\{% )elif/gm, "elsif"],
      [/(?<=^@|\{% )set(?= .*=)/gm, "assign"],
      [/\bloop\./g, "forloop."],
      [/ \| length/g, ".size"],
    ],
  },
  {
    kind: "a habit from the shell",
    where: "anywhere",
    edits: [
      [/(?<=\{\{ |^@if |^@for .* in )(?=[a-z])/gm, "$$"],
      [/\benv\./g, "$$"],
      [/\{\{ (\w+) \}\}/g, "{{ $${$1} }}"],
      [/^@endif$/gm, "@fi"],
      [/^@endfor$/gm, "@done"],
    ],
  },
];

const INSIDE = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|^[@|](?![@|]).*/gm;

/** The template with the slip in it once, for each place where it can happen. */
export function withSlip(template: string, { where, edits }: Slip) {
  const stretches = where === "inside" ? [...template.matchAll(INSIDE)] : [{ 0: template, index: 0 }];
  return stretches.flatMap(({ 0: stretch, index: offset }) =>
    edits.flatMap(([pattern, replacement]) =>
      [...stretch.matchAll(pattern)].map(({ index }) => {
        const here = new RegExp(pattern.source, pattern.flags.replace("g", "y"));
        here.lastIndex = index;
        const edited = stretch.replace(here, replacement as string);
        const text = template.slice(0, offset) + edited + template.slice(offset + stretch.length);
        const line = text.split("\n")[template.slice(0, offset + index).split("\n").length - 1];
        return { text, line };
      }),
    ),
  );
}
