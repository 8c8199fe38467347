// Tells a template from a file of the language that it prints. An ordinary comment would be part of its output.
import { isPage, type FileType } from "./file-type.js";
import { anyOf } from "../compiler/common/regex.js";
import type { Surroundings } from "./tree/surroundings.js";

/** Those whose comments leave white space behind, or whose engine the name does not tell. */
export const TEMPLATE_NAMES =
  /\.(?:erb|rhtml|ejs|[hl]?eex|jsp[fx]?|asp|as[pc]x|[cv][sb]html|razor|mustache|liquid|twig|njk|te?mpl|template|tpl|gohtml|ftl|vm|mako|j2|jinja2?|m4|aat)$/i;

const OPENERS = ["{{", "{%", "{#", "<%", "<?", "#@"];
const GO_WORDS = "if|else|range|with|define|template|include|block|end|printf|toYaml";

/** Tags that are next to never code in another language. */
const TAG = anyOf(
  "",
  String.raw`(?<![$=])\{\{(?:-\s|/\*|~|\s*\$?\.[A-Za-z][\w.]*\s*(?:\||-?\}\})|\s*(?:${GO_WORDS})\b[^\n;]{0,500}\}\})`,
  String.raw`\{\{(?:[#/^][a-z]|>\s*[\w"]|!)[^\n]{0,500}\}\}|\{\{!--|\{\{\s*cookiecutter\.`,
  String.raw`\{%[-+]?\s*[a-z]\w*\b[^%]*%\}`,
  String.raw`(?<![%<])<%(?:[-=@#!]|\s)[^]{0,500}?%>`,
);
/** A name in braces is also a nested list or block in many languages. */
const VALUE = /(?<![$@{])\{\{\{?\s*[A-Za-z_$.][^\n{}]*\}\}/;
const WITHOUT_NESTED_BRACES = new Set(
  `Shell,Bash,Zsh,Python,Ruby,YAML,TOML,INI,Setuptools,Dockerfile,SQL,PL/pgSQL,Java properties,nginx,systemd,CSS,Make`.split(
    ",",
  ),
);
/** Tags are part of these languages themselves, or the banner is written where it prints nothing. */
const HAS_OWN_TAGS =
  /^(?:Crystal|Just|Vue|Svelte|Gherkin|PHP|Front matter|TeX|Yacc|Robot Framework|Visual Basic)$/;

/** Strings and comments, near enough for any language. Tags in them are the file's data. */
const QUOTED = anyOf(
  "gm",
  String.raw`"""[^]*?"""|'''[^]*?'''|\x60[^\x60]*\x60|r(#+)"[^]*?(?:"\1|(?![^]))|R"(\w*)\([^]*?\)\2"`,
  String.raw`<<[-~<]?[ \t]?\\?["']?([A-Z_a-z]\w*)\b.{0,200}\r?\n(?:.*\r?\n){0,1000}?[ \t]*\3\b|%[qQw]?\((?:[^()]|\([^()]*\))*\)`,
  String.raw`"(?:\\[^]|[^"\\])*"|(?<!\w)'(?:\\.|[^'\\\n])*'`,
  String.raw`(?<!\{)/\*[^]*?\*/|(?<![^\s;])(?:#|//|--).*`,
);
const DELIMITED = String.raw`\((?:\\.|[^()\\]|\([^()]*\))*\)|\{(?:\\.|[^{}\\]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\[(?:\\.|[^\]\\])*\]|\|[^|]*\||/(?:\\.|[^/\\])*/`;
/** A slash starts a regex only where no operand stands before it. */
const REGEX = String.raw`/(?<=(?:^|[=(,:;!&|?~[{]|\b(?:return|when|if|unless|split|match))[ \t]{0,40}/)(?![*/])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+/`;
const withLiterals = (...patterns: string[]): RegExp => anyOf("gm", ...patterns, QUOTED.source);
/** The languages that have further ways to quote. */
const QUOTED_IN: readonly (readonly [RegExp, RegExp])[] = [
  [/^(?:JavaScript|JSX|TypeScript|TSX|CoffeeScript|Groovy|Gradle|Awk|Swift)$/, withLiterals(REGEX)],
  [/^Ruby$/, withLiterals(REGEX, `(?<![{<])%[qQwWrx]?(?:${DELIMITED})`)],
  [
    /^(?:Perl|Perl test|Raku)$/,
    withLiterals(REGEX, String.raw`(?<![\w$@%])(?:q[qrw]?|[ms])(?:${DELIMITED})`),
  ],
  [/^Elixir$/, withLiterals(`~(?:[a-z]|[A-Z]+)(?:${DELIMITED})`, String.raw`"""$[^]*?^[ \t]*"""`)],
  [/^Luau?$/, withLiterals(String.raw`\[=*\[[^]*?\]=*\]`)],
];
/** A page's fenced, inline and indented code, which shows tags. */
const EXAMPLES = /^[ \t]*(`{3,9}|~{3,9})[^]*?^[ \t]*\1|(``?)[^`]*\2|^[ \t]+.*/gm;
const YAML_QUOTED = anyOf(
  "gm",
  String.raw`^( *)[^\s#].*(?<= )[|>][-+\d]*[ \t]*(?:#.*)?\r?\n(?:\1 .*\r?\n?|[ \t]*\r?\n)*`,
  String.raw`(?<![^\s[{,])(?:"(?:\\[^]|[^"\\])*"|'[^']*')`,
  String.raw`(?<!\S)#(?!@).*`,
);
/** In the middle of a plain value, braces are valid YAML, as in Ansible's `command: ls {{ dir }}`. */
const YAML_TAG = /^[ \t]*(?:- +){0,9}(?:[^\s#][^\n:]*:[ \t]+)?(?:\{[{%]|<%)|^#@|^\{#/m;

export function isTemplate(text: string, type: FileType, surroundings: Surroundings): boolean {
  const { family, language } = type;
  if (family === "template" || HAS_OWN_TAGS.test(language)) return false;
  const isDocument = family === "markup" || isPage(type);
  // Even without tags, these are printed as part of a page.
  if (surroundings.isAmongTemplates && isDocument && language !== "XAML") return true;
  if (!OPENERS.some((opener) => text.includes(opener))) return false;
  if (/^\s*\{#[^]*#\}/.test(text) && !/^\{#[\w-]+\}/.test(text)) return true;
  if (family === "markup") return holdsTag(text, true) || /<\?(?:php|=)/.test(text);
  if (isPage(type)) return holdsTag(text.replace(EXAMPLES, ""), false);
  const takesValues = WITHOUT_NESTED_BRACES.has(language);
  const hasTag = holdsTag(text, takesValues);
  if (hasTag && surroundings.isAmongTemplates) return true;
  if (family === "yaml") return isYamlTemplate(text);
  if (!hasTag) return false;
  const quoted = QUOTED_IN.find(([languages]) => languages.test(language))?.[1] ?? QUOTED;
  return holdsTag(text.replace(quoted, '""'), takesValues);
}

function holdsTag(text: string, takesValues: boolean): boolean {
  return TAG.test(text) || (takesValues && VALUE.test(text));
}

function isYamlTemplate(text: string): boolean {
  const bare = text.replace(YAML_QUOTED, (quoted) => (quoted.endsWith("\n") ? "" : "x"));
  return YAML_TAG.test(bare) || holdsTag(bare, false);
}
