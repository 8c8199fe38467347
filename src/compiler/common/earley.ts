// Runs a nearley grammar over tokens. Which rules apply depends only on the tokens' types, and
// templates repeat a few sequences of types many times, so each derivation is found once and
// replayed. That also means builders run only for the final parse, and may change their operands.
import nearley from "nearley";

export interface Rule {
  name: string;
  symbols: (string | { type: string })[];
  builder?: string;
}

export interface Typed {
  type: string;
}

/** Each builder takes the values of its rule's symbols. The grammar, not the type checker, vouches for them. */
export type Builders = Readonly<Record<string, (symbols: never) => unknown>>;

/** In the order of a bottom-up parse: a rule to build, or undefined to take the next token. */
type Step = Rule | undefined;

interface Derivation {
  rule: Rule;
  children: (Derivation | Typed)[];
}

const REMEMBERED_SHAPES = 5000;

export class Grammar {
  private compiled?: nearley.Grammar;
  private readonly known = new Map<string, Step[]>();

  constructor(
    private readonly rules: readonly Rule[],
    private readonly start: string,
    private readonly builders: Builders,
  ) {}

  /** `reject` gets the position of the first token that cannot stand where it does, or their count if more must follow. */
  parse<Result>(tokens: readonly Typed[], reject: (position: number) => never): Result {
    let shape = "";
    for (const token of tokens) shape += token.type + " ";
    let steps = this.known.get(shape);
    if (!steps) {
      const { derivations, stop } = this.derive(tokens);
      steps = flatten(derivations[0] ?? reject(stop));
      if (this.known.size < REMEMBERED_SHAPES) this.known.set(shape, steps);
    }
    return this.replay(steps, tokens) as Result;
  }

  /** Every way to read the tokens, and how many of them could be taken. */
  derive(tokens: readonly Typed[]): { derivations: Derivation[]; stop: number } {
    this.compiled ??= nearley.Grammar.fromCompiled({
      ParserStart: this.start,
      ParserRules: this.rules.map((rule) => ({
        ...rule,
        postprocess: (children: Derivation["children"]): Derivation => ({ rule, children }),
      })),
    });
    let taken = 0;
    const lexer = { reset() {}, save: () => ({}), formatError: () => "", next: () => tokens[taken++] };
    const parser = new QuietParser(this.compiled, { lexer: lexer as unknown as nearley.Lexer });
    try {
      parser.feed("");
      return { derivations: parser.results as Derivation[], stop: tokens.length };
    } catch {
      return { derivations: [], stop: taken - 1 };
    }
  }

  private replay(steps: readonly Step[], tokens: readonly Typed[]): unknown {
    const stack: unknown[] = [];
    let next = 0;
    for (const step of steps) {
      if (!step) {
        stack.push(tokens[next++]);
        continue;
      }
      const build = this.builders[step.builder ?? ""];
      if (!build) throw new Error(`the grammar names a builder that does not exist: ${step.builder}`);
      const start = stack.length - step.symbols.length;
      stack[start] = build(stack.slice(start) as never);
      stack.length = start + 1;
    }
    return stack[0];
  }
}

/** nearley's list of expected tokens is slow to make, and never shown. */
class QuietParser extends nearley.Parser {
  reportError(): string {
    return "";
  }
}

function flatten(root: Derivation): Step[] {
  const steps: Step[] = [];
  const pending: Derivation["children"] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!("rule" in node)) steps.push(undefined);
    else {
      if (node.rule.builder) steps.push(node.rule);
      pending.push(...node.children);
    }
  }
  return steps.reverse();
}

export const listBuilders = {
  none: (): unknown[] => [],
  one: ([item]: [unknown]): unknown[] => [item],
  append: ([list, item]: [unknown[], unknown]): unknown[] => (list.push(item), list),
  appendAfterComma: ([list, , item]: [unknown[], unknown, unknown]): unknown[] => (list.push(item), list),
  first: ([item]: [unknown]): unknown => item,
  second: ([, item]: [unknown, unknown]): unknown => item,
};
