// One pass of lowering over a template and all that it brings in.
import { AatError } from "../../common/error.js";
import type { Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { Ansible, type AnsibleInput } from "../ansible/ansible.js";
import { lowerRoot } from "../ansible/renderings.js";
import type { Template, Templates } from "../templates.js";
import { BlockProcedures } from "./block-procedures.js";
import { effect, failure, operation } from "./build.js";
import { UserHelpers, type HelperFiles } from "./helpers.js";
import { MacroValues } from "./macro-values.js";
import type { Scope } from "./scope.js";
import type { Summary } from "./summary.js";
import { lowerUnit, Units } from "./units.js";

export interface LoweringInput {
  escapes: boolean;
  /** Whether the template runs for each record, which it sees as `row`. */
  hasRows: boolean;
  templates: Templates;
  helpers: HelperFiles;
  ansible?: AnsibleInput;
}

export class Program {
  readonly dialect: "jinja" | "ansible";
  readonly ansible?: Ansible;
  readonly escapes: boolean;
  readonly templates: Templates;
  readonly helpers: UserHelpers;
  readonly macros = new MacroValues(this);
  readonly blocks = new BlockProcedures(this);
  readonly units = new Units(this);
  /** Faults that stop only a run that reaches them. */
  readonly deferredFaults = new Map<string, AatError>();
  private readonly procedures: Statement[] = [];
  private readonly later: (() => void)[] = [];
  private readonly last: (() => void)[] = [];

  constructor(
    private readonly input: LoweringInput,
    readonly summary: Summary,
  ) {
    ({ escapes: this.escapes, templates: this.templates } = input);
    this.dialect = input.ansible ? "ansible" : "jinja";
    this.ansible = input.ansible && new Ansible(input.ansible, this);
    this.helpers = new UserHelpers(input.helpers, this);
    if (input.escapes) summary.record("markup");
  }

  lower(root: Template): Statement[] {
    const { span } = root;
    const loading = this.helpers.load(span);
    const unit = this.units.create(root, "root", true);
    const main = [...loading, ...(this.ansible ? lowerRoot(unit, this.ansible) : lowerUnit(unit))];
    while (this.later.length + this.last.length > 0) (this.later.shift() ?? this.last.shift())?.();
    // To mention NR is what makes the program read records.
    const fresh = this.input.hasRows
      ? [effect(operation("discard", span, { kind: "name", name: "NR", span }))]
      : [];
    return [...fresh, ...this.units.resets, ...main, ...this.procedures];
  }

  define(procedure: Procedure, span: Span, body: Statement[]): void {
    this.procedures.push({ kind: "procedure", procedure, body, span });
  }

  /** A macro's body is lowered after the template around it, when all that it can see has been declared. */
  defineLater(procedure: Procedure, span: Span, lower: () => Statement[]): void {
    this.later.push(() => this.define(procedure, span, lower()));
  }

  /** For a procedure that chooses among others, once all of those are known. */
  defineLast(procedure: Procedure, span: Span, lower: () => Statement[]): void {
    this.last.push(() => this.define(procedure, span, lower()));
  }

  data(name: string, span: Span, scope: Scope): Expression {
    if (name === "row" && this.input.hasRows) return { kind: "name", name, span };
    const data: Expression = { kind: "name", name, isData: true, span };
    return this.ansible?.variable(name, data, scope) ?? data;
  }

  /** Refuses now what every run would reach. Anything else is refused by the run that reaches it. */
  refuse(scope: Scope, span: Span, reason: string): Expression {
    return this.refuseFor(scope, new AatError(reason, { span }));
  }

  refuseFor(scope: Scope, fault: AatError): Expression {
    if (scope.isCertain || !fault.span) throw fault;
    this.deferredFaults.set(fault.message, fault);
    return failure(fault.span, fault.help ? `${fault.reason}; ${fault.help}` : fault.reason);
  }
}
