// The awk code for statements.
import { quote } from "../../common/awk/literal.js";
import type { AwkToken } from "../../common/awk/tokenizer.js";
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Assert, Assign, Awk, Effect, For, If, Indent, Redirect, Statement } from "../../common/tree.js";
import { needed, toPrintable, toText } from "../../library/operands/convert.js";
import { join } from "../../library/operands/join.js";
import { call, constant, not, Precedence, type Operand } from "../../library/operands/operand.js";
import { runTimePlace, site } from "../../library/operands/site.js";
import { bare } from "../expressions/arrays.js";
import type { Evaluator } from "../expressions/evaluator.js";
import { condition } from "../expressions/operators.js";
import { mayLagInCode } from "../expressions/paths.js";
import { assignmentLines } from "./assignments.js";
import { finish } from "./finish.js";
import { Jumps } from "./jumps.js";
import { loopCode } from "./loops.js";
import { outputStatements } from "./output.js";
import { freesGarbage, type Region } from "./regions.js";
import type { Writer } from "./writer.js";

/** The one true awk is quadratic in the statements of a block. */
const STATEMENTS_IN_A_BLOCK = 1000;
/** mawk takes 62 `else if` in a row, less what is open around them. */
const BRANCHES_IN_A_CHAIN = 8;

export const COLLECT_GARBAGE = "if (aat_cells > aat_sweep_at) aat_collect();";

export class StatementWriter {
  jumps = new Jumps();

  constructor(
    private readonly out: Writer,
    private readonly context: Evaluator,
    private readonly within: "program" | "function" | "macro",
    /** How many captures and indents are known to be open, or may be. */
    private diversions: number,
    private readonly region: Region,
  ) {}

  body(statements: readonly Statement[], mayGroup = true): void {
    if (statements.length <= STATEMENTS_IN_A_BLOCK || !mayGroup) {
      for (const statement of statements) this.statement(statement);
      return;
    }
    for (let start = 0, end = 0; start < statements.length; start = end) {
      for (end = start + STATEMENTS_IN_A_BLOCK; continues(statements[end]);) end++;
      const group = statements.slice(start, end);
      this.out.block("", undefined, () => this.body(group, false));
    }
  }

  /** A variable in code is spelt as the place that it was given. */
  readonly spell = (token: AwkToken): string => {
    const { names } = this.context;
    const variable = names.variableOf(token);
    if (!variable || !mayLagInCode(variable, names)) return variable?.scalar ?? token.text;
    return `(aat_is_collection(${variable.value}) && aat_expose(${variable.value}) ? aat_exposed : ${variable.scalar})`;
  };

  code(statement: Awk): void {
    const { out } = this;
    const { head, body, tail, role } = statement;
    if (!body) return this.simple(statement);
    const readsOn =
      role === "loop" && this.within === "program" && head.some(({ text }) => text === "getline");
    const collects = readsOn || freesGarbage(statement, this.context.names);
    const needsBraces =
      !tail &&
      (collects ||
        body.some((inner) => inner.kind !== "awk" || inner.role === "function") ||
        !isOneStatement(body));
    out.code(head, this.spell);
    if (needsBraces) out.append(" {");
    if (role === "loop" || role === "switch") this.jumps.enter(role);
    const write = (): void => this.body(body, role !== "switch");
    out.indented(() => (collects ? this.region.round(write) : write()));
    if (role === "loop" || role === "switch") this.jumps.leave();
    if (tail) out.code(tail);
    else if (needsBraces) out.line("}");
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "output": {
        const isDirect = this.diversions === 0 && !this.context.features.redirects;
        for (const line of outputStatements(statement, this.context, isDirect)) {
          this.out.line(line, statement.span);
        }
        return;
      }
      case "awk":
        return statement.role === "function" ? undefined : this.code(statement);
      case "capture":
        this.out.line("aat_capture();", statement.span);
        this.divert("aat_captured();");
        this.body(statement.body);
        return this.undivert();
      case "macro":
      case "closure":
      case "library":
      case "procedure":
        return;
      case "while": {
        const { condition: holds, span, body, keepsResults } = statement;
        const write = (): void => this.body(body);
        this.jumps.enter("loop");
        this.out.block(`while (${finish(condition(holds, this.context), span)})`, span, () =>
          keepsResults ? write() : this.region.round(write),
        );
        return this.jumps.leave();
      }
      default:
        return this[statement.kind](statement as never);
    }
  }

  private simple({ head, span }: Awk): void {
    const { out } = this;
    const [first, ...rest] = head;
    if (first?.text === "return" && this.within === "macro") {
      fail(first, "a macro gives its text, and cannot return", "put the rest of its body under an @if");
    }
    if (first && /^next(?:file)?$/.test(first.text) && this.within === "macro") {
      fail(
        first,
        `${first.text} cannot leave a macro or a @call body, which are awk functions`,
        "set a variable, and test it after the call",
      );
    }
    const cleanUps = this.jumps.before(first?.text ?? "");
    if (!first || cleanUps.length === 0) return out.code(head, this.spell);
    const result = rest.filter(({ text }) => text !== ";");
    out.block("", span, () => {
      if (result.length > 0) {
        out.code([{ ...first, type: "operator", text: "aat_result = " }, ...result], this.spell);
      }
      for (const cleanUp of cleanUps) out.line(cleanUp, span);
      out.line(result.length > 0 ? `${first.text} aat_result;` : `${first.text};`, span);
    });
  }

  private jump({ word, value, span }: Extract<Statement, { kind: "jump" }>): void {
    const cleanUps = this.jumps.before(word);
    let result = value && finish(this.context.evaluate(value), span);
    if (result && cleanUps.length > 0) {
      this.out.line(`aat_result = ${result};`, span);
      result = "aat_result";
    }
    for (const cleanUp of cleanUps) this.out.line(cleanUp, span);
    this.out.line(result ? `${word} ${result};` : `${word};`, span);
  }

  private effect({ expression, span, escape }: Effect): void {
    const context = escape === undefined ? this.context : this.context.under(escape, true);
    const operand = context.evaluate(expression);
    if (operand.type === "array") fail(span, "this does nothing");
    // As in awk, to name an element makes it.
    const { isElement, place } = bare(operand);
    const effect: Operand = isElement && place ? { type: "scalar", code: place } : operand;
    this.out.line(`${finish(effect, span)};`, span);
  }

  private assign(statement: Assign): void {
    for (const line of assignmentLines(statement, this.context)) this.out.line(line, statement.span);
  }

  private assert({ condition: holds, message, span }: Assert): void {
    const text = join("text", [
      constant(`${runTimePlace(span)}: `),
      toPrintable(this.context.evaluate(message)),
    ]);
    this.out.line(
      `if (${finish(not(condition(holds, this.context)), span)}) aat_fail(${finish(text, span)});`,
      span,
    );
  }

  private redirect({ to, span }: Redirect): void {
    if (!to || "variable" in to) {
      return void this.out.line(to ? `aat_out_variable(${quote(to.variable)});` : "aat_out();", span);
    }
    const parts = to.file.map((part, i) => {
      if (typeof part === "string") return constant(part);
      const { expression } = part;
      return call(
        "text",
        "aat_file_part",
        needed(this.context.evaluate(expression)),
        constant(i === 0),
        site(expression.span),
      );
    });
    const flags = [to.append, to.file.some((part) => typeof part !== "string")].map((flag) => constant(flag));
    const turn = call("text", "aat_out_file", toText(join("text", parts)), ...flags, site(span));
    this.out.line(`${finish(turn, span)};`, span);
  }

  private indent({ blanks, opens, span }: Indent): void {
    const less = `aat_indent_less(${quote(blanks)});`;
    this.out.line(opens ? `aat_indent_more(${quote(blanks)});` : less, span);
    if (opens) this.divert(less);
    else this.undivert();
  }

  private if({ branches, escape }: If<Statement[]>): void {
    const { out } = this;
    const context = this.context.under(escape);
    const test = (holds: Expression, least?: Precedence): string =>
      finish(condition(holds, context), holds.span, least);
    if (branches.length <= BRANCHES_IN_A_CHAIN) {
      for (const [i, { condition: holds, body, span }] of branches.entries()) {
        out.line(`${i > 0 ? "} else " : ""}${holds ? `if (${test(holds)}) ` : ""}{`, span);
        out.indented(() => this.body(body));
      }
      return void out.line("}");
    }
    out.line("aat_done = 0;");
    for (const { condition: holds, body, span } of branches) {
      // The flag is set again after each condition and body, since those may use it too.
      out.block(
        holds ? `if (!aat_done && (aat_done = ${test(holds, Precedence.Or)} ? 1 : 0))` : "if (!aat_done)",
        span,
        () => {
          this.body(body);
          out.line("aat_done = 1;");
        },
      );
    }
  }

  private for(statement: For<Statement[]>): void {
    const { out, jumps } = this;
    const { span, body, otherwise, escape } = statement;
    const loop = this.context.names.loops.get(statement);
    if (!loop) throw new Error("a loop was not resolved");
    const { choosing, before, head, first, cleanUp, isEmpty } = loopCode(
      statement,
      loop,
      this.context.under(escape, true),
      out.depth,
    );
    if (choosing) {
      for (const line of choosing.before) out.line(line, span);
      out.block(choosing.head, span, () =>
        this.region.round(() => choosing.first.forEach((line) => out.line(line, span))),
      );
    }
    for (const line of before) out.line(line, span);
    jumps.enter("loop", cleanUp);
    out.block(head, span, () =>
      this.region.round(() => {
        for (const line of first) out.line(line, span);
        this.body(body);
      }),
    );
    jumps.leave();
    if (cleanUp) out.line(cleanUp, span);
    if (otherwise) out.block(`if (${isEmpty})`, span, () => this.body(otherwise));
  }

  private divert(cleanUp: string): void {
    this.diversions++;
    this.jumps.enter("cleanUp", cleanUp);
  }

  private undivert(): void {
    this.diversions--;
    this.jumps.leave();
  }
}

function continues(statement: Statement | undefined): boolean {
  return statement?.kind === "awk" && statement.continues === true;
}

function isOneStatement(body: readonly Statement[]): boolean {
  return body.length > 0 && body.slice(1).every(continues);
}
