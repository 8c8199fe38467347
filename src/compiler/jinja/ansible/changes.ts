// Ansible hands a template copies of its variables, so a change to a list or a dict reaches no other variable.
// Only the names whose values may be changed are copied.
import { isMutator, type Binding, type Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { bind, dictOf, literal, read, returns, runtime } from "../lower/build.js";
import type { Scope } from "../lower/scope.js";
import type { Summary } from "../lower/summary.js";
import { namesIn, termsOf, walkNodes, walkTerm, type Node, type Target, type Term } from "../syntax/nodes.js";

/** Stands for every argument of a call, since any may be any macro's parameter. No template can spell it. */
const ARGUMENT = " argument";

/** A change to what one of the `holders` stands for may be a change to what one of the `sources` does. */
type Flow = [holders: string[], sources: string[]];

export class Changes {
  /** The copies of the template that is being rendered, where they last that long. */
  private readonly lasting: Binding = { name: "copies" };

  constructor(
    private readonly keepsChanges: boolean,
    private readonly summary: Summary,
  ) {}

  /** Records the names that a template may change. Those of other templates count too, since contexts carry names. */
  survey(body: readonly Node[]): void {
    const flows: Flow[] = [];
    walkNodes(body, (node) => {
      flows.push(...flowsOf(node));
      for (const term of termsOf(node)) {
        walkTerm(term, (part) => {
          if (part.kind !== "call") return;
          const given = part.arguments.flatMap(({ value }) => namesOf(value));
          const { callee } = part;
          const isChange = callee.kind === "attribute" && isMutator(callee.name);
          if (isChange) this.record([...namesOf(callee.object), ...given]);
          else flows.push([[ARGUMENT], given]);
        });
      }
    });
    const isOpen = ([holders, sources]: Flow): boolean =>
      holders.some((name) => this.isChanged(name)) && !sources.every((name) => this.isChanged(name));
    for (let flow = flows.find(isOpen); flow; flow = flows.find(isOpen)) this.record(flow[1]);
  }

  /** What starts a scope that reads these names, with the binding that holds its copies, if it has any of its own. */
  entering(names: readonly string[], span: Span, scope: Scope): [Statement[], Binding?] {
    if (this.keepsChanges || !names.some((name) => this.isChanged(name))) return [[]];
    const copies = scope.binding("copies");
    return [[bind(copies, dictOf([], span))], copies];
  }

  /** What starts the first template. */
  start(span: Span): Statement[] {
    return this.hasLasting ? [bind(this.lasting, dictOf([], span))] : [];
  }

  /** The body of a variable or a lookup, which sees none of the changes of the template that needs it. */
  returningAfresh(statements: Statement[], value: Expression, scope: Scope): Statement[] {
    if (!this.hasLasting) return [...statements, returns(value)];
    const { span } = value;
    const [outer, result] = [scope.binding("outer_copies"), scope.binding("result")];
    return [
      bind(outer, read(this.lasting, span)),
      ...this.start(span),
      ...statements,
      bind(result, value),
      bind(this.lasting, read(outer, span)),
      returns(read(result, span)),
    ];
  }

  /** The value of a variable, as this scope may change it. */
  copyOf(name: string, value: Expression, scope: Scope): Expression {
    if (!this.isChanged(name)) return value;
    const { span } = value;
    if (this.keepsChanges) this.summary.record("lasting copies");
    const copies = this.keepsChanges ? this.lasting : scope.copiesFor(name);
    return runtime(
      "value",
      "own_copy",
      span,
      value,
      literal(name, span),
      copies ? read(copies, span) : dictOf([], span),
    );
  }

  private get hasLasting(): boolean {
    return this.summary.has("lasting copies");
  }

  private isChanged(name: string): boolean {
    return this.summary.has(`changed ${name}`);
  }

  private record(names: readonly string[]): void {
    for (const name of names) this.summary.record(`changed ${name}`);
  }
}

function flowsOf(node: Node): Flow[] {
  const into = (target: Target, value: Term): Flow => [
    target.kind === "field" ? [target.object.name] : namesIn(target),
    namesOf(value),
  ];
  if (node.kind === "set") return [into(node.target, node.value)];
  if (node.kind === "for") return [into(node.target, node.subject)];
  if (node.kind === "with") return node.bindings.map(({ target, value }) => into(target, value));
  if (!("parameters" in node)) return [];
  const names = node.parameters.map(({ name }) => name);
  const fallbacks = node.parameters.flatMap(({ fallback }) => (fallback ? namesOf(fallback) : []));
  return [
    [
      [...names, "varargs", "kwargs"],
      [ARGUMENT, ...fallbacks],
    ],
  ];
}

function namesOf(term: Term): string[] {
  const names: string[] = [];
  walkTerm(term, (part) => part.kind === "name" && names.push(part.name));
  return names;
}
