// `@m 1, "y"`: a line that calls one of the template's own macros, which may be defined further on.
import { skipGroup, tokenize } from "../../common/awk/tokenizer.js";
import { AatError, fail } from "../../common/error.js";
import type { Argument } from "../../common/expression.js";
import { within, type Span } from "../../common/source.js";
import { didYouMean } from "../../common/suggest.js";
import type { Node } from "../../common/tree.js";
import { FOREIGN_SYNTAX_HELP, type MacroCall, type MacroTable } from "../syntax/pieces.js";
import type { MacroContext } from "./macro.js";

const JINJA_ADVICE: ReadonlyMap<string, string> = new Map([
  ["from", "write @import FILE, which brings in all of the file's macros"],
  ["with", "use @set, or a @macro for local names"],
  ["endout", "write @out alone to go back to standard output"],
  ["elseif", "write @elif"],
  ["elsif", "write @elif"],
]);

export class OwnMacros {
  readonly defined = new Set<string>();
  private readonly uses: { call: MacroCall; fault?: AatError }[] = [];

  constructor(private readonly builtIn: MacroTable) {}

  define(name: string): void {
    this.defined.add(name);
  }

  /** A fault in the arguments waits, since the likelier fault is that this is no macro at all. */
  expand(call: MacroCall, context: MacroContext): Node[] {
    // Only the first fault is reported, and each more would cost an error.
    if (this.uses.at(-1)?.fault) return [];
    let list: Argument[];
    try {
      list = context.arguments(withoutParentheses(call));
    } catch (fault) {
      if (!(fault instanceof AatError)) throw fault;
      this.uses.push({ call, fault });
      return [];
    }
    this.uses.push({ call });
    const { name, span, lineEnd = "" } = call;
    const expression = { kind: "call", name, nameSpan: span, arguments: list, span } as const;
    return [{ kind: "output", parts: [{ expression, verbatim: true }, lineEnd], span }];
  }

  check(): void {
    for (const { call, fault } of this.uses) {
      if (!this.defined.has(call.name)) this.failUnknown(call);
      if (fault) throw fault;
    }
  }

  private failUnknown({ name, span }: MacroCall): never {
    const known = [...this.builtIn.values()].flatMap((macro) => [
      macro.name,
      ...(macro.branches ?? []),
      ...(macro.body ? [`end${macro.name}`] : []),
    ]);
    const isLine = span.source.text[span.start] === "@";
    const help = [
      JINJA_ADVICE.get(name) ?? didYouMean(name, [...known, ...this.defined], "@"),
      isLine ? `to print a line that starts with @, write @@${name}` : FOREIGN_SYNTAX_HELP,
    ];
    const place = isLine ? span.source.span(span.start, span.start + name.length + 1) : span;
    return fail(place, `there is no macro @${name}`, help.filter(Boolean).join("\n"));
  }
}

function withoutParentheses({ args }: MacroCall): Span {
  const tokens = tokenize(args);
  const isWrapped =
    tokens[0]?.text === "(" && tokens.at(-1)?.text === ")" && skipGroup(tokens, 0) === tokens.length;
  return isWrapped ? within(args, 1, args.end - args.start - 1) : args;
}
