// Our spelling for the tags of other template languages.
import { textOf, type Span } from "../../common/source.js";

/** `{{ if x }}`, which would otherwise join two names. */
export const BLOCK_IN_VALUE_TAG = /^\s*(?:if|else if|for)\s+[\w.$"(!]/;

const SPELLINGS: readonly (readonly [RegExp, (...parts: string[]) => string])[] = [
  [
    /^(?:if|#if|#unless) (.+)/,
    (all, test) => `{% if ${all.startsWith("#u") ? "not " : ""}${withoutDots(test)} %} ... {% endif %}`,
  ],
  [/^else if (.+)/, (_, test) => `{% elif ${withoutDots(test)} %}`],
  [/^for (.+)/, (all) => `{% ${all} %} ... {% endfor %}`],
  [
    /^(?:range (?:.*:= )?(?=[.$])|#each )(.+)/,
    (_, list) => `{% for item in ${withoutDots(list)} %} ... {% endfor %}`,
  ],
  [/^\$\{(\w+)\}$/, (_, name) => `{{ ${name} }}, or {{ env.${name} }} for the environment`],
  [/^.*(?:^|[\s(])\.[A-Za-z].*|^.*\|\s*\w+:.*/, (all) => `{{ ${withParentheses(withoutDots(all))} }}`],
];

/** The help for a value tag that does not parse, if it reads as Go's, Liquid's, Handlebars' or a shell's. */
export function foreignSpelling(content: Span): string | undefined {
  const text = textOf(content).replace(/\s+/g, " ").trim();
  for (const [pattern, respell] of text.length < 200 ? SPELLINGS : []) {
    const found = pattern.exec(text);
    if (found) return `in aat, write ${respell(...found)}`;
  }
  return undefined;
}

/** Go starts each path with a dot. */
function withoutDots(text: string): string {
  return text.replace(/(?<=^|[\s(])\$?\.(?:(Env)\.|(?=[A-Za-z]))/g, (_, env?: string) => (env ? "env." : ""));
}

/** Liquid puts a colon before a filter's arguments, and Go a blank. */
function withParentheses(text: string): string {
  return text.replace(
    /(\|\s*\w+)(?::\s*|\s+(?=[^|\s]))((?:"[^"]*"|'[^']*'|[^|])+?)(?=\s*(?:\||$))/g,
    "$1($2)",
  );
}
