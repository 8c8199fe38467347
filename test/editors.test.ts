import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { expect, test } from "vitest";
import { BUILT_IN_MACROS } from "../src/macros/index.js";
import { ROOT } from "./support/folders.js";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

await oniguruma.loadWASM(readFileSync(join(ROOT, "node_modules/vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(read("editors/aat.tmLanguage.json"), "aat.json"),
}).loadGrammar("text.aat");

/** Each token's text, with its innermost scope. */
function scopes(template: string): [string, string][] {
  let state = textmate.INITIAL;
  return template.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }): [string, string] => [
      line.slice(startIndex, endIndex),
      scopes.at(-1),
    ]);
  });
}

test.each([
  ["{{ name | upper }}", "upper", "support.function.filter"],
  ['{{ "}}" x }}', "x", "variable.other"],
  ['{{ {"a": {"b": 1}} x }}', "x", "variable.other"],
  ["{{ a\n  + 12 }}", "12", "constant.numeric"],
  ["<< $1 >>", "$1", "variable.language"],
  ["<%= a or b %>", "or", "keyword.operator.word"],
  ["{< a.b | title >}", "title", "support.function.filter"],
  ["@for x in xs {# why #}", " why ", "comment.block"],
  ["@out >d/{{ x }}.txt", ".txt", "string.unquoted"],
  ["{% if (x) { %}", "if", "keyword.control.awk"],
  ["|!/^#/ { next } # skip", "/^#/", "string.regexp"],
  ["|!/^#/ { next } # skip", "# skip", "comment.line.number-sign"],
  ["@raw\n{{ x }}\n@endraw", "{{ x }}", "string.unquoted.raw"],
  ["|| a table |", " a table |", "text"],
])("in %j, %j is %s", (template, text, scope) => {
  expect(scopes(`${template}\nafter`)).toEqual(
    expect.arrayContaining([
      [text, `${scope}.aat`],
      ["after", "text.aat"],
    ]),
  );
});

test.each(["x << 2", "<<: *base", "cat <<EOF >> log", "${#array[@]}", "{@link X}", " @if", "a@b.c | d"])(
  "%j is text",
  (text) => expect(new Set(scopes(text).map(([, scope]) => scope))).toEqual(new Set(["text.aat"])),
);

test("every macro is known inside a line", () => {
  for (const { name } of BUILT_IN_MACROS) {
    expect(scopes(`{% ${name} x %}`)).toContainEqual([name, "keyword.control.aat"]);
  }
});

test("every example closes what it opens", () => {
  const paths = readdirSync(join(ROOT, "templates"), { recursive: true, encoding: "utf8" });
  for (const path of paths.filter((one) => one.endsWith(".aat"))) {
    expect(scopes(`${read(`templates/${path}`)}\nafter`).at(-1), path).toEqual(["after", "text.aat"]);
  }
});
