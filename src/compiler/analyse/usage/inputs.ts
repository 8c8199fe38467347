// The names and environment variables that a template reads, and whether it can do without each.
import type { AwkToken } from "../../common/awk/tokenizer.js";
import { literalKeyOf, operandsOf, type Expression } from "../../common/expression.js";
import { bodiesOf, expressionsOf, type Statement } from "../../common/tree.js";
import { originOf, type Names, type Variable } from "../names/names.js";

/** `default`: each use has a default, or can do without one. `optional`: it is only tested, or used where it was. */
export type Need = "optional" | "default" | "required";

export interface Input {
  name: string;
  need: Need;
}

export interface Inputs {
  /** Top-level names, from data, -D, -v or --env. */
  names: Input[];
  /** Variables of the environment. */
  environment: Input[];
  /** Whether it also looks up names, or variables, that are known only when it runs. */
  computesNames: boolean;
  computesVariables: boolean;
}

type Place = "names" | "environment";
/** An input by its place and name, as in "names port". */
type Key = `${Place} ${string}`;
type Guards = ReadonlySet<Key>;

const NEEDS: readonly Need[] = ["optional", "default", "required"];
/** What a front end puts around a name or a condition, without changing what is read. */
const WRAPPERS = /^(?:boolean|aat_py_or_else|aat_along_path|aat_own_copy)$/;
const STEPS = /^aat_py_(?:attribute|member|item|print)$/;

export function findInputs(statements: readonly Statement[], names: Names): Inputs {
  const survey = new Survey(names);
  survey.body(statements, new Set());
  for (const name of names.queried) if (name !== "env") survey.note(`names ${name}`, "optional");
  return survey.result();
}

/** The inputs of templates that share a program. */
export function mergeInputs(all: readonly Inputs[]): Inputs {
  const merged = (place: Place): Input[] => {
    const needs = new Map<string, Need>();
    for (const { name, need } of all.flatMap((inputs) => inputs[place])) {
      needs.set(name, greater(needs.get(name), need));
    }
    return [...needs].map(([name, need]) => ({ name, need })).sort((a, b) => (a.name < b.name ? -1 : 1));
  };
  return {
    names: merged("names"),
    environment: merged("environment"),
    computesNames: all.some(({ computesNames }) => computesNames),
    computesVariables: all.some(({ computesVariables }) => computesVariables),
  };
}

function greater(one: Need = "optional", other: Need): Need {
  return NEEDS.indexOf(one) > NEEDS.indexOf(other) ? one : other;
}

class Survey {
  private readonly found: Inputs = {
    names: [],
    environment: [],
    computesNames: false,
    computesVariables: false,
  };

  constructor(private readonly names: Names) {}

  result(): Inputs {
    return mergeInputs([this.found]);
  }

  note(key: Key, need: Need): void {
    const blank = key.indexOf(" ");
    this.found[key.slice(0, blank) as Place].push({ name: key.slice(blank + 1), need });
  }

  body(statements: readonly Statement[], guards: Guards): void {
    for (const statement of statements) {
      if (statement.kind === "if") {
        let failed = guards;
        for (const { condition, body } of statement.branches) {
          if (condition) this.condition(condition, failed);
          this.body(body, condition ? this.given(condition, true, failed) : failed);
          if (condition) failed = this.given(condition, false, failed);
        }
        continue;
      }
      if (statement.kind === "awk") this.code(statement.head);
      const tested = statement.kind === "for" ? statement.condition : undefined;
      for (const expression of expressionsOf(statement)) {
        this.expression(expression, expression === tested ? "optional" : "required", guards);
      }
      for (const body of bodiesOf(statement)) this.body(body, guards);
    }
  }

  private code(tokens: readonly AwkToken[]): void {
    for (const [at, token] of tokens.entries()) {
      const variable = this.names.variableOf(token);
      const input = variable?.mirrors ?? variable;
      if (!variable || !isEnvironment(variable) || !variable.isArray) {
        // Awk code finds a missing value empty.
        if (input?.isInput) this.note(`names ${input.name}`, "optional");
        continue;
      }
      const subscript = tokens.slice(at + 1, at + 4).map(({ text }) => text);
      const [, name] = /^\["(\w+)"\]$/.exec(subscript.join("")) ?? [];
      if (name) this.note(`environment ${name}`, "optional");
      else this.found.computesVariables = true;
    }
  }

  /** In aat a missing value is false. Jinja asks for its truth by an operation, which is a use. */
  private condition(expression: Expression, guards: Guards): void {
    this.expression(expression, "optional", guards);
  }

  private expression(expression: Expression, need: Need, guards: Guards): void {
    const key = this.keyOf(expression);
    if (this.isEnvironment(expression)) {
      // The name alone is the whole environment, unless the data has an env.
      this.found.computesVariables = true;
      return key && this.note(key, "optional");
    }
    // The template may have set it, and it is empty until then.
    const variable = this.names.variableOf(expression);
    const isOwn = variable?.assignedBySet || variable?.changedByCode;
    if (key) return this.note(key, guards.has(key) || (isOwn && need === "required") ? "optional" : need);
    if (this.environmentCall(expression, guards)) return;
    const operands = operandsOf(expression);
    const [first, ...rest] = operands;
    const choice = choiceOf(expression);
    if (choice) {
      const [test, then, otherwise] = choice;
      this.condition(test, guards);
      this.expression(then, need, this.given(test, true, guards));
      return otherwise && this.expression(otherwise, need, this.given(test, false, guards));
    }
    const isAnd = isAndOf(expression);
    if (isAnd !== undefined && first && rest[0]) {
      const isPython = expression.kind === "operation";
      this.expression(
        first,
        isPython ? "required" : isAnd || need === "optional" ? "optional" : "default",
        guards,
      );
      return this.expression(rest[0], need, this.given(first, isAnd, guards));
    }
    const { kind } = expression;
    const name = nameOf(expression);
    if (kind === "lookup" || (kind === "call" && /^(?:get|query)$/.test(name))) {
      const path = operands.length === 1 && first?.kind === "string" ? first.value : undefined;
      const [root = "", variable] = path?.split(".") ?? [];
      if (path === undefined) this.found.computesNames = true;
      else {
        this.note(
          root === "env" && variable ? `environment ${variable}` : `names ${root}`,
          kind === "lookup" ? need : "optional",
        );
      }
    }
    const hasDefault = kind === "filter" && /^d(?:efault)?$/.test(name);
    const handsOn = /^(?:group|member|index|invoke)$/.test(kind) || WRAPPERS.test(name) || isNot(expression);
    for (const [i, operand] of operands.entries()) {
      const isSubject = kind === "invoke" ? isEvaluation(expression) && i === 1 : i === 0;
      if (isSubject && hasDefault) this.expression(operand, "default", guards);
      else if (isSubject && isDefinedTest(expression)) this.expression(operand, "optional", guards);
      else if (isSubject && name === "aat_py_or_else") this.expression(operand, "optional", guards);
      else this.expression(operand, (isSubject && handsOn) || hasDefault ? need : "required", guards);
    }
  }

  /** Notes the ways into the environment other than a step with a literal name. Tells whether it was one. */
  private environmentCall(expression: Expression, guards: Guards): boolean {
    const operands = operandsOf(expression);
    const [first, second] = operands;
    const note = (variable: Expression | undefined, need: Need): void => {
      if (variable?.kind === "string") this.note(`environment ${variable.value}`, need);
      else this.found.computesVariables = true;
    };
    let others = operands.slice(1);
    const name = nameOf(expression);
    if (name === "env" && "arguments" in expression && !this.names.routines.has(name)) {
      others = expression.arguments.map(({ value }) => value);
      const variable = expression.arguments.find((one, i) =>
        one.name ? one.name === "name" : i === 0,
      )?.value;
      note(variable, others.length > 1 ? "default" : "required");
      if (variable?.kind === "string") this.note(`environment ${variable.value}_FILE`, "optional");
    } else if (name === "aat_lookup_env" && first) {
      for (const variable of first.kind === "operation" ? first.operands : [first]) note(variable, "default");
      others = operands;
    } else if (
      first &&
      this.isEnvironment(first) &&
      (isStep(expression) || /^(?:get|items|keys|values|dictsort)$/.test(name))
    ) {
      note(name === "get" ? second : undefined, "default");
    } else return false;
    for (const operand of others) this.expression(operand, "required", guards);
    return true;
  }

  /** The input that an expression is, if it is one. */
  private keyOf(expression: Expression): Key | undefined {
    if (expression.kind === "name") {
      const input = originOf(this.names.variableOf(expression));
      return input?.isInput ? `names ${input.name}` : undefined;
    }
    const [object] = operandsOf(expression);
    if (!object || !isStep(expression) || !this.isEnvironment(object)) return undefined;
    const name = literalKeyOf(expression);
    return name ? `environment ${name}` : undefined;
  }

  private isEnvironment(expression: Expression): boolean {
    if (expression.kind === "runtime") return /^aat_env(?:_map)?$|^aat_py_environment$/.test(expression.name);
    const variable = this.names.variableOf(expression);
    return variable !== undefined && isEnvironment(variable);
  }

  /** The guards, and all that must be defined if a condition has this outcome. */
  private given(condition: Expression, outcome: boolean, guards: Guards): Guards {
    const [first, second] = operandsOf(condition);
    const key = this.keyOf(condition);
    if (key || !first) return key && outcome ? new Set([...guards, key]) : guards;
    if (isNot(condition)) return this.given(first, !outcome, guards);
    if (isAndOf(condition) === outcome && second) {
      return this.given(second, outcome, this.given(first, outcome, guards));
    }
    if (isDefinedTest(condition)) {
      return this.given(first, outcome === (nameOf(condition) !== "undefined"), guards);
    }
    const choice = choiceOf(condition);
    if (choice?.[0].kind === "runtime" && choice[2]) return this.given(choice[2], outcome, guards);
    if (isEvaluation(condition) && second) return this.given(second, outcome, guards);
    const name = nameOf(condition);
    const isWrapper =
      condition.kind === "group" || isStep(condition) || name === "truth" || WRAPPERS.test(name);
    return isWrapper ? this.given(first, outcome, guards) : guards;
  }
}

function isEnvironment({ name, isInput, isData, mirrors }: Variable): boolean {
  return name === "ENVIRON" || (name === "env" && (mirrors !== undefined || (isInput === true && !isData)));
}

function nameOf(expression: Expression): string {
  return "name" in expression && expression.kind !== "name" ? expression.name : "";
}

export function isStep(expression: Expression): boolean {
  const { kind } = expression;
  return kind === "member" || kind === "index" || (kind === "runtime" && STEPS.test(expression.name));
}

function isNot(expression: Expression): boolean {
  return expression.kind === "unary" && expression.operator === "not";
}

function isDefinedTest(expression: Expression): boolean {
  const name = nameOf(expression);
  return name === "aat_py_is_present" || (expression.kind === "test" && /^(?:un)?defined$/.test(name));
}

/** Ansible renders a variable that is a template when it is first used. */
function isEvaluation(expression: Expression): boolean {
  return expression.kind === "invoke" && expression.procedure.name === "evaluate";
}

/** Nothing if it is neither an `and` nor an `or`. */
function isAndOf(expression: Expression): boolean | undefined {
  const word =
    expression.kind === "logical"
      ? expression.operator
      : expression.kind === "operation"
        ? expression.name
        : "";
  return /^(?:and|&&)$/.test(word) ? true : /^(?:or|\|\|)$/.test(word) ? false : undefined;
}

function choiceOf(expression: Expression): [Expression, Expression, Expression?] | undefined {
  const [test, then, otherwise] = operandsOf(expression);
  const isChoice =
    expression.kind === "conditional" || (expression.kind === "operation" && expression.name === "choose");
  return isChoice && test && then ? [test, then, otherwise] : undefined;
}
