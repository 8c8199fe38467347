// Binds the names in an expression.
import { isIdentifier, LIBRARY_FUNCTIONS } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import { isMutator, operandsOf, type Expression, type ExpressionOf } from "../../common/expression.js";
import { builtinUse, RECORD_VARIABLES, type Passing, type Use } from "./code-mentions.js";
import type { Names, Variable } from "./names.js";
import type { Scope, Variables } from "./scope.js";

export class ExpressionResolver {
  constructor(
    private readonly names: Names,
    private readonly variables: Variables,
    private readonly hasHeader: boolean,
  ) {}

  read(expression: Expression, scope: Scope, passing?: Passing): void {
    switch (expression.kind) {
      case "name":
        if (!expression.isData) return this.name(expression, scope, "read", passing);
        return void this.names.meanings.set(expression, this.names.data(expression.name, expression.span));
      case "binding":
      case "invoke":
        this.names.hasBindings = true;
        break;
      case "member":
        return this.member(expression, scope);
      case "method":
        this.names.changesValues ||= isMutator(expression.name);
        break;
      case "call":
      case "filter":
        if ("python" in expression) break;
        return this.invocation(expression, scope);
      case "assignment":
        return this.write(expression.target, scope, expression.value);
      case "increment":
        return expression.target.kind === "name"
          ? this.name(expression.target, scope, "count")
          : this.write(expression.target, scope);
      case "getline":
        return this.getline(expression, scope);
      case "index":
        if (expression.subscripts.length > 1) this.array(expression.object, scope, "keys");
        if (passing && builtinUse(passing)) return this.passElement(expression, scope, passing);
        break;
      case "membership":
        if (expression.keys.length > 1) this.array(expression.collection, scope, "keys");
        break;
      case "field":
        if (expression.index.kind === "number" || expression.index.kind === "group") {
          scope.events.push("field");
        } else {
          scope.events.push("namedField");
          this.names.firstNamedField ??= expression.span;
        }
        break;
      case "lookup":
        if (this.names.routines.has("get")) this.called("get", scope);
        else this.lookup(expression.parts.length === 1 ? expression.parts[0] : undefined);
    }
    for (const operand of operandsOf(expression)) this.read(operand, scope);
  }

  /** A place that an expression assigns to, as awk code would. */
  write(target: Expression, scope: Scope, value?: Expression, use: Use = "fill"): void {
    const isRecord = target.kind === "field" && target.index.kind === "number" && target.index.value === 0;
    if (target.kind === "name") this.name(target, scope, "set");
    else if (target.kind === "index") {
      this.array(target.object, scope, use);
      for (const subscript of target.subscripts) this.read(subscript, scope);
    } else if (target.kind === "member") {
      fail(
        target.span,
        "a path cannot be assigned to",
        `change a map with @do name.update({"${target.key}": value}), or use an awk array, as in a["key"] = 1`,
      );
    } else if (target.kind !== "field") {
      fail(target.span, "only a variable, a field or an array element can be assigned to");
    } else if (!isRecord) this.read(target, scope);
    if (value) this.read(value, scope);
    if (isRecord) scope.events.push("fill");
  }

  /** Notes a call of a routine or of the data.awk library. `name` is its argument, if that is all there is. */
  called(callee: string, scope: Scope, name?: Expression): void {
    const routine = this.names.routines.get(callee);
    if (routine) scope.events.push(routine);
    else if (LIBRARY_FUNCTIONS.has(callee)) this.lookup(name);
  }

  private member({ object, key }: ExpressionOf<"member">, scope: Scope): void {
    const { loop } = scope;
    const lookedAhead = loop?.looksAhead;
    this.read(object, scope);
    if (loop && object.kind === "name" && /^(?:index0?|first)$/.test(key)) loop.looksAhead = lookedAhead;
  }

  private lookup(name?: Expression): void {
    this.names.looksUp = true;
    const root = name?.kind === "string" ? name.value.replace(/\..*/, "") : "";
    if (isIdentifier(root)) this.names.queried.add(root);
  }

  private array(expression: Expression, scope: Scope, use: Use): void {
    if (expression.kind === "name") return this.name(expression, scope, use);
    if (expression.kind !== "index") fail(expression.span, "expected the name of an awk array");
    this.names.nestsArrays ||= use !== "keys";
    this.write(expression, scope, undefined, use);
  }

  /** An element that split() or sub() changes. */
  private passElement(element: ExpressionOf<"index">, scope: Scope, passing: Passing): void {
    this.names.nestsArrays ||= builtinUse(passing) === "fill";
    this.read(element, scope);
    const array = this.names.variableOf(element.object);
    if (array) array.isFilled = true;
  }

  private name(expression: ExpressionOf<"name">, scope: Scope, use: Use, passing?: Passing): void {
    const { name, span } = expression;
    const { names, variables } = this;
    if (use === "read" && !variables.local(scope, name)) {
      const event = RECORD_VARIABLES.get(name);
      if (event) scope.events.push(event);
      if (name === "loop" && scope.loop) {
        scope.loop.isWatched = scope.loop.looksAhead = true;
        for (const counter of [scope.loop.position, scope.loop.size]) variables.use(scope, counter);
        return void names.meanings.set(expression, scope.loop);
      }
      if (name === "caller" && scope.routine?.definition.kind === "macro") {
        return void names.meanings.set(expression, this.caller(expression, scope));
      }
      if (
        name === "row" &&
        this.hasHeader &&
        !names.globals.get(name)?.changedByCode &&
        !names.globals.get(name)?.assignedBySet
      ) {
        scope.events.push("counter");
        return void names.meanings.set(expression, "row");
      }
    }
    const variable = variables.mention(scope, name, span, use, passing);
    variable.inExpressions = true;
    names.meanings.set(expression, variable);
  }

  private invocation(expression: ExpressionOf<"call" | "filter">, scope: Scope): void {
    const { name: callee } = expression;
    const operands = operandsOf(expression);
    const routine = this.names.routines.get(callee);
    // The filter `split` makes a list, and has nothing to do with awk's function.
    const passesNames = expression.kind === "call" || routine !== undefined;
    const offset = operands.length - expression.arguments.length;
    for (const [i, operand] of operands.entries()) {
      const given = expression.arguments[i - offset]?.name;
      const position =
        given === undefined ? i : (routine?.parameters.findIndex(({ name }) => name === given) ?? -1);
      this.read(operand, scope, passesNames ? { callee, position } : undefined);
    }
    this.called(callee, scope, operands[0]);
    const mapped = callee === "map" && !routine ? operands[1] : undefined;
    if (mapped?.kind === "string" && this.names.routines.has(mapped.value)) this.called(mapped.value, scope);
    if (!routine && callee.startsWith("loop_") && LIBRARY_FUNCTIONS.has(callee)) {
      this.names.libraryCalls.add(callee);
    }
    if (expression.kind !== "call") return;
    if (callee === "caller" && !routine) {
      this.names.meanings.set(expression, this.caller(expression, scope));
      this.names.mostCallerArguments = Math.max(this.names.mostCallerArguments, operands.length);
    }
    const closure = this.names.closures.get(expression.caller ?? "");
    if (closure) closure.isCaller = true;
  }

  private caller({ span }: Expression, scope: Scope): Variable {
    const { routine } = scope;
    if (routine?.definition.kind !== "macro") return fail(span, "caller() works only inside a @macro");
    routine.caller ??= this.variables.declare(
      { ...scope, locals: new Map() },
      "aat_caller",
      "parameter",
      span,
    );
    return this.variables.use(scope, routine.caller);
  }

  private getline({ target, file, command }: ExpressionOf<"getline">, scope: Scope): void {
    for (const source of [command, file]) if (source) this.read(source, scope);
    if (target) this.write(target, scope);
    if (!file && !command) scope.events.push("getline");
    else if (!target) scope.events.push("fill");
  }
}
