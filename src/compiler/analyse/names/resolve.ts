// Decides what each name is: the template's own variable, an input, a local, an array.
import type { AwkToken } from "../../common/awk/tokenizer.js";
import { isBuiltinVariable, LIBRARY_FUNCTIONS } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import { operandsOf, type Expression } from "../../common/expression.js";
import {
  bodiesOf,
  expressionsOf,
  isItem,
  targetsOf,
  type Assign,
  type Awk,
  type Definition,
  type For,
  type Statement,
} from "../../common/tree.js";
import { mayBringCollection, settleArrays } from "./arrays.js";
import { isArrayUse, isLoneElement, visitCode } from "./code-mentions.js";
import { findCycles } from "./cycles.js";
import { ExpressionResolver } from "./expression-mentions.js";
import { Names, type Loop, type Routine, type Variable } from "./names.js";
import { declareRoutines, namesSetIn } from "./routines.js";
import { Variables, type Scope } from "./scope.js";

export function resolve(statements: readonly Statement[], hasHeader: boolean): Names {
  const names = new Names();
  declareRoutines(statements, names);
  new Resolver(names, hasHeader).topLevel(statements);
  findCycles(names);
  return names;
}

class Resolver {
  private readonly variables: Variables;
  private readonly expressions: ExpressionResolver;
  /** Globals that a @set gave a value before anything could read them. */
  private readonly setFirst = new Set<Variable>();
  private loopsInClosures = 0;

  constructor(
    private readonly names: Names,
    private readonly hasHeader: boolean,
  ) {
    this.variables = new Variables(names);
    this.expressions = new ExpressionResolver(names, this.variables, hasHeader);
  }

  topLevel(statements: readonly Statement[]): void {
    let runsFirst = true;
    const locals = new Map<string, Variable>();
    for (const statement of statements) {
      const scope: Scope = { locals, loopDepth: 0, inClosure: false, events: [] };
      this.statement(statement, scope, runsFirst);
      if (scope.events.length > 0) this.names.events.set(statement, scope.events);
      runsFirst &&= !isItem(statement) && !scope.events.some((event) => typeof event === "object");
    }
    for (const variable of this.setFirst) variable.isInput = false;
    settleArrays(this.names, this.variables.arrayLinks);
  }

  /** `isCertain` tells that the statement runs before all that follows it in its scope. */
  private statement(statement: Statement, scope: Scope, isCertain = false): void {
    const escaper = this.names.routines.get(statement.escape ?? "");
    if (escaper && statement.kind === "output") scope.events.push(escaper);
    if (statement.kind === "macro" || (statement.kind === "awk" && statement.role === "function")) {
      return this.routine(statement);
    }
    if (statement.kind === "procedure") {
      this.names.procedures.push(statement);
      this.names.hasBindings = true;
    }
    if (statement.kind === "closure") return this.closure(statement, scope);
    if (statement.kind === "for") return this.loop(statement, scope);
    if (statement.kind === "assign") return this.assign(statement, scope, isCertain);
    if (statement.kind === "if") {
      for (const { condition, body } of statement.branches) {
        if (condition) this.expressions.read(condition, scope);
        this.body(body, scope);
      }
      return;
    }
    if (statement.kind === "awk") this.code(statement, scope);
    else if (statement.kind === "redirect" && statement.to && "variable" in statement.to) {
      this.collector(statement, statement.to.variable, scope);
    }
    for (const expression of expressionsOf(statement)) this.expressions.read(expression, scope);
    for (const body of bodiesOf(statement)) this.body(body, scope);
  }

  private body(statements: readonly Statement[], scope: Scope, isCertain = false): void {
    for (const statement of statements) this.statement(statement, scope, isCertain);
  }

  private code({ head, inFile, role }: Awk, scope: Scope): void {
    if (role === "directive" || role === "comment") return;
    const { names } = this;
    visitCode(head, {
      record: (event) => scope.events.push(event),
      subarray: () => (names.nestsArrays = true),
      call: (token, argument) => {
        const routine = names.routines.get(token.text);
        if (routine) routine.calledFromCode = true;
        else if (LIBRARY_FUNCTIONS.has(token.text)) names.libraryCalls.add(token.text);
        else names.unknownCalls.add(token);
        this.expressions.called(token.text, scope, argument && asString(argument));
      },
      variable: (token, written, passing) => {
        // The statement seen[$1] is there to make the element.
        const use =
          written === "element" && role === "simple" && isLoneElement(head, token) ? "fill" : written;
        if (/^aat_(?!u\d)/.test(token.text)) {
          fail(token, "names that start with aat_ belong to the runtime", "choose another name");
        }
        const variable = this.variables.mention(scope, token.text, token, use, passing);
        variable.inCode = true;
        variable.showsElements ||= use === "element" || use === "fill" || passing !== undefined;
        if (inFile) variable.isInput = false;
        if (this.hasHeader && variable.kind === "global" && variable.name === "row" && isArrayUse(use)) {
          variable.isFilled = true;
          scope.events.push("counter");
        }
        names.meanings.set(token, variable);
      },
    });
  }

  private assign(statement: Assign, scope: Scope, isCertain: boolean): void {
    const { target, value } = statement;
    this.expressions.read(value, scope);
    if (target.kind !== "index" || target.object.kind !== "name") {
      const isWord = value.kind === "string" && /^\s*[^-+.\d\s]|^-+$/.test(value.value);
      for (const one of targetsOf(statement)) {
        this.set(one, scope, isCertain);
        const variable = this.names.variableOf(one);
        if (variable) variable.isSetToWords = isWord && variable.isSetToWords !== false;
      }
      return;
    }
    this.expressions.write(target, scope);
    const array = this.names.variableOf(target.object);
    if (array && mayBringCollection(value, array.name)) array.keepsAs = array.name;
  }

  private set(target: Expression, scope: Scope, isCertain: boolean): void {
    if (target.kind !== "name" || isBuiltinVariable(target.name)) {
      return this.expressions.write(target, scope);
    }
    const isNew = !this.names.globals.has(target.name);
    const local = this.variables.local(scope, target.name);
    const variable = local ?? this.variables.global(target.name, target.span, false);
    if (local?.kind === "local" && !local.assignedBySet && !isCertain) {
      local.startsAs ??= this.variables.global(target.name, target.span, false);
    }
    if (
      !local &&
      isNew &&
      isCertain &&
      !scope.routine &&
      !scope.events.some((event) => typeof event === "object")
    ) {
      this.setFirst.add(variable);
    }
    variable.takesValues = variable.assignedBySet = true;
    this.names.meanings.set(target, variable);
  }

  private collector(statement: Statement, name: string, scope: Scope): void {
    if (this.variables.local(scope, name) || isBuiltinVariable(name)) {
      fail(statement.span, `@out needs a global variable, and ${name} is not one`, "use @set with a body");
    }
    const variable = this.variables.mention(scope, name, statement.span, "set");
    variable.collects = true;
  }

  private loop(statement: For<Statement[]>, outer: Scope): void {
    const { names, subject, condition, span, body, otherwise } = statement;
    this.expressions.read(subject, outer);
    const scope: Scope = { ...outer, parent: outer, locals: new Map(), loopDepth: outer.loopDepth + 1 };
    // A closure may be called from inside any loop, so its own loops share no variables with others.
    const loopId = scope.inClosure ? `c${++this.loopsInClosures}` : `${scope.loopDepth}`;
    const declare = (name: string, kind: Variable["kind"]): Variable =>
      Object.assign(this.variables.declare(scope, name, kind, span), { loopId });
    const counts =
      names.length === 1 &&
      subject.kind === "call" &&
      subject.name === "range" &&
      !this.names.routines.has("range");
    const loop: Loop = {
      items: names.map((name) => declare(name, "item")),
      position: declare("index", "counter"),
      size: declare("size", "counter"),
      source: declare(counts ? "start" : "source", "counter"),
      extra: declare(!counts ? "depth" : operandsOf(subject).length > 2 ? "step" : "end", "counter"),
      tried: condition && declare("tried", "counter"),
      counts,
    };
    this.names.loops.set(statement, loop);
    if (loop.counts) for (const item of loop.items) item.range = operandsOf(subject);
    if (condition) this.expressions.read(condition, scope);
    this.body(body, { ...scope, loop });
    if (condition && loop.looksAhead) loop.counts = false;
    if (otherwise) this.body(otherwise, outer);
  }

  private routine(definition: Routine["definition"]): void {
    const name = definition.kind === "awk" ? definition.head[1]?.text : definition.name;
    const routine = this.names.routines.get(name ?? "");
    if (routine?.definition !== definition) return;
    const locals = new Map(routine.parameters.map((parameter) => [parameter.name, parameter]));
    const scope: Scope = { locals, routine, loopDepth: 0, inClosure: false, events: routine.events };
    if (definition.kind === "awk") {
      for (const parameter of routine.parameters) {
        this.names.meanings.set(parameter.span as AwkToken, parameter);
      }
    } else {
      for (const fallback of expressionsOf(definition)) this.expressions.read(fallback, scope);
      for (const [local, span] of namesSetIn(definition.body)) {
        if (!locals.has(local) && !isBuiltinVariable(local)) {
          this.variables.declare(scope, local, "local", span);
        }
      }
    }
    this.body(definition.body ?? [], scope, true);
  }

  private closure(definition: Definition<Statement[]>, outer: Scope): void {
    const scope: Scope = { ...outer, parent: outer, locals: new Map(), inClosure: true, events: [] };
    const id = this.names.closures.size + 1;
    const parameters = definition.parameters.map(({ name }) =>
      Object.assign(this.variables.declare(scope, name, "item", definition.span), {
        takesValues: true,
        loopId: `b${id}`,
      }),
    );
    this.names.closures.set(definition.name, {
      id,
      definition,
      parameters,
      owner: scope.routine,
      events: scope.events,
    });
    for (const fallback of expressionsOf(definition)) this.expressions.read(fallback, scope);
    this.body(definition.body, scope);
    for (const event of scope.events) outer.events.push(event);
  }
}

function asString(token: AwkToken): Expression | undefined {
  return token.type === "string"
    ? { kind: "string", value: token.text.slice(1, -1), span: token }
    : undefined;
}
