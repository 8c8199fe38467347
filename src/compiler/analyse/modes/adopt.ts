// A macro or capture that is written outside any @autoescape, and whose text goes only into HTML or XML, is
// compiled as if it stood there. So its own markup is kept, and its values are escaped. One that holds only the author's own
// text is kept in any mode. In the others a value's quotes could clash with the text around it, so the whole is escaped.
import { operandsOf, type Expression, type ExpressionOf } from "../../common/expression.js";
import { bodiesOf, expressionsOf, walk, type Statement } from "../../common/tree.js";
import { slip, type Warning } from "../../common/warning.js";
import { keepsSafeText } from "../../library/library.js";
import { isMarkup } from "../../library/operands/operand.js";
import type { Names, Variable } from "../names/names.js";
import { capturesIn, type Renderer } from "./renderings.js";

/** Where text goes: out under a mode, or on into other text or a variable. Any other use counts as the mode "off". */
type Sink = string | Renderer | Variable;

const HANDS_TEXT_ON = new Set(["d", "default", "e", "escape", "first", "format", "join", "last"]);
/** Filters that work as well on text whose values are escaped. */
const INDIFFERENT = new Set(["count", "length", "safe", "striptags", "wordcount"]);

/** Changes the modes in the tree. It warns of markup that cannot be kept, because it has other uses too. */
export function adoptModes(statements: readonly Statement[], names: Names): Warning[] {
  const renderers: Renderer[] = [];
  let hasMode = false;
  walk(statements, (statement) => {
    const { kind, escape = "off" } = statement;
    hasMode ||= escape !== "off";
    if (escape === "off" && (kind === "macro" || kind === "closure" || kind === "capture")) {
      renderers.push(statement);
    }
  });
  if (!hasMode || renderers.length === 0) return [];
  const flows = new Flows(statements, names);
  const warnings: Warning[] = [];
  for (const renderer of renderers) {
    const modes = flows.modesOf(renderer);
    const [only, another] = modes.filter((mode) => mode !== "off");
    if (only && !another && !holds(renderer, (inner) => inner.kind !== "output" || hasValue(inner))) {
      adopt(renderer, only);
    }
    if (!modes.some(isMarkup) || (renderer.escape ?? "off") !== "off") continue;
    if (modes.every(isMarkup) && !holds(renderer, ({ kind }) => kind === "redirect")) {
      adopt(renderer, modes.includes("xml") ? "xml" : "html");
    } else if (holds(renderer, hasValue) && holds(renderer, hasTag)) {
      const reason = "this text is used both in markup and elsewhere, so its tags are escaped in the markup";
      warnings.push(slip(renderer.span, reason, "to keep them, write it under @autoescape html"));
    }
  }
  return warnings;
}

function adopt(renderer: Renderer, mode: string): void {
  walk([renderer], (statement) => {
    if (statement.kind === "macro" && statement !== renderer) return false;
    if ((statement.escape ?? "off") === "off") statement.escape = mode;
    return true;
  });
}

function holds({ body }: Renderer, test: (statement: Statement) => boolean): boolean {
  let found = false;
  walk(body, (statement) => void (found ||= test(statement)));
  return found;
}

function hasValue(statement: Statement): boolean {
  return statement.kind === "output" && expressionsOf(statement).length > 0;
}

function hasTag(statement: Statement): boolean {
  return (
    statement.kind === "output" &&
    statement.parts.some((part) => typeof part === "string" && /<\w|&#?\w+;/.test(part))
  );
}

class Flows {
  private readonly sinks = new Map<Sink, Set<Sink>>();
  private readonly captures: ReadonlyMap<Expression, Renderer>;

  constructor(
    statements: readonly Statement[],
    private readonly names: Names,
  ) {
    this.captures = capturesIn(statements);
    this.body(statements, "off");
    for (const { variables } of names.routines.values()) {
      for (const local of variables) this.add(local.startsAs, local);
    }
  }

  /** The modes under which its text is printed in the end. */
  modesOf(renderer: Renderer): string[] {
    const reached = new Set<Sink>([renderer]);
    for (const one of reached) for (const sink of this.sinks.get(one) ?? []) reached.add(sink);
    return [...reached].filter((sink) => typeof sink === "string");
  }

  private add(from: Sink | undefined, to: Sink | undefined): void {
    if (from && to) this.sinks.set(from, (this.sinks.get(from) ?? new Set<Sink>()).add(to));
  }

  /** `around` takes what is printed with no mode. */
  private body(statements: readonly Statement[], around: Sink): void {
    for (const statement of statements) {
      const { kind, escape = "off" } = statement;
      for (const expression of expressionsOf(statement)) {
        for (const sink of this.sinksOf(statement, escape === "off" ? around : escape)) {
          this.expression(expression, sink);
        }
      }
      const renders = kind === "macro" || kind === "closure" || kind === "capture";
      for (const body of bodiesOf(statement)) {
        this.body(body, !renders ? around : escape === "off" ? statement : "off");
      }
    }
  }

  private sinksOf(statement: Statement, printed: Sink): (Sink | undefined)[] {
    if (statement.kind === "output") return [printed];
    if (statement.kind === "assign") return [this.names.variableOf(statement.target) ?? "off"];
    if (statement.kind === "for") return this.names.loops.get(statement)?.items ?? [];
    return [statement.kind === "if" || statement.kind === "effect" ? undefined : "off"];
  }

  /** Without a sink, only the truth of its value matters. */
  private expression(expression: Expression, sink: Sink | undefined): void {
    const { kind } = expression;
    if (kind === "call" || kind === "filter") return this.invocation(expression, sink);
    const variable = this.names.variableOf(expression);
    this.add(variable ?? this.captures.get(expression), sink);
    if (variable?.inCode) this.add(variable, "off");
    const handsOn =
      /^(?:group|concat|logical|conditional|list|map|member|index)$/.test(kind) ||
      (kind === "method" && /^(?:[lr]?strip|append|replace)$/.test(expression.name));
    if (kind === "method" && expression.name === "append") {
      for (const { value } of expression.arguments) {
        this.expression(value, this.names.variableOf(expression.subject));
      }
    }
    for (const [i, operand] of operandsOf(expression).entries()) {
      const isTested = kind === "test" || kind === "unary" || (kind === "conditional" && i === 0);
      this.expression(operand, isTested ? undefined : handsOn ? sink : "off");
    }
  }

  private invocation(expression: ExpressionOf<"call" | "filter">, sink: Sink | undefined): void {
    const { names } = this;
    const { name } = expression;
    const operands = operandsOf(expression);
    const macro = names.macro(name);
    if (macro && macro.definition.kind !== "awk") {
      this.add(macro.definition, macro.calledFromCode ? "off" : undefined);
      this.add(macro.definition, sink);
      if (expression.kind === "call") {
        this.add(names.closures.get(expression.caller ?? "")?.definition, macro.caller);
      }
      for (const [i, operand] of operands.entries()) {
        const given = expression.arguments.find(({ value }) => value === operand)?.name;
        this.expression(
          operand,
          macro.parameters.find((one, position) => (given ? one.name === given : position === i)),
        );
      }
      return;
    }
    const body = names.closures.get(name)?.definition ?? names.variableOf(expression);
    this.add(body, sink);
    const handsOn = body ?? (HANDS_TEXT_ON.has(name) || keepsSafeText(name));
    for (const operand of operands) {
      this.expression(operand, INDIFFERENT.has(name) ? undefined : handsOn ? sink : "off");
    }
  }
}
