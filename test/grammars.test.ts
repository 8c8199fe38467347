// A grammar is unambiguous if no sentence has two derivations. Sentences are made from the rules themselves.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Grammar, type Rule } from "../src/compiler/common/earley.js";
import expressionRules from "../src/generated/expression-grammar.js";
import templateRules from "../src/generated/template-grammar.js";
import { fuzzOptions } from "./support/fuzz.js";

/** Each choice picks a rule. When they run out, or pass, the first rule is taken: it leads soonest to an end. */
function sentence(rules: Rule[], start: string, choices: number[]): { type: string }[] {
  const pending = [...choices];
  const derive = (name: string): { type: string }[] => {
    const options = rules.filter((rule) => rule.name === name);
    const choice = pending.pop() ?? 0;
    const { symbols } = options[choice % 3 === 1 ? Math.floor(choice / 3) % options.length : 0];
    return symbols.flatMap((symbol) => (typeof symbol === "string" ? derive(symbol) : symbol));
  };
  return derive(start);
}

function checkUnambiguous(rules: Rule[], start: string) {
  const grammar = new Grammar(rules, start, {});
  fc.assert(
    fc.property(fc.array(fc.nat(999), { maxLength: 120, size: "max" }), (choices) => {
      const tokens = sentence(rules, start, choices);
      expect(grammar.derive(tokens).derivations.length, tokens.map(({ type }) => type).join(" ")).toBe(1);
    }),
    fuzzOptions(1500),
  );
}

test.each([
  ["template", templateRules],
  ["expression", expressionRules],
  ["arguments", expressionRules],
  ["query", expressionRules],
])("%s is unambiguous", (start, rules) => checkUnambiguous(rules, start));

test("the check finds an ambiguity", () => {
  const rules = [...expressionRules, { name: "sum", symbols: ["sum", { type: "+" }, "sum"] }];
  expect(() => checkUnambiguous(rules, "expression")).toThrow();
});

test("the parser's work grows in step with the tokens", () => {
  const work = (count: number) => {
    let looks = 0;
    const tokens = Array.from({ length: count }, () => ["name", "member", "+", "number", "|", "name"]).flat();
    const counted = tokens.map((type) => ({
      get type() {
        looks++;
        return type;
      },
    }));
    expect(new Grammar(expressionRules, "expression", {}).derive(counted).derivations).toHaveLength(1);
    return looks;
  };
  expect(work(400) / work(40)).toBeLessThan(11);
});
