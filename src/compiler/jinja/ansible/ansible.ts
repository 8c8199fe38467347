// What Ansible adds to one pass of lowering: its variables, and what its version does with them.
import { resolve } from "node:path";
import type { AnsibleTraits } from "../../common/ansible-versions.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { builtInValue, failure, literal, operation, runtime } from "../lower/build.js";
import { isStatic, type Meaning } from "../lower/meaning.js";
import type { Program } from "../lower/program.js";
import type { Scope } from "../lower/scope.js";
import { Changes } from "./changes.js";
import { Lookups } from "./lookups.js";
import type { Whereabouts } from "./role.js";
import { Variables, type DataTemplates } from "./variables.js";

export interface AnsibleInput {
  traits: AnsibleTraits;
  whereabouts: Whereabouts;
  /** The values in its variables that are templates themselves. */
  dataTemplates: DataTemplates;
  /** What the first template's line ends print as. */
  newline: string;
}

/** Ansible ends it with 40 random digits. */
const OMIT_TEXT = `__omit_place_holder__${"0".repeat(40)}`;

export class Ansible {
  readonly traits: AnsibleTraits;
  readonly variables: Variables;
  readonly lookups: Lookups;
  readonly changes: Changes;

  constructor(
    readonly input: AnsibleInput,
    readonly program: Program,
  ) {
    this.traits = input.traits;
    this.variables = new Variables(this);
    this.lookups = new Lookups(this);
    this.changes = new Changes(input.traits.keepsChanges, program.summary);
  }

  /** A variable as a scope sees it, from its value in the data. */
  variable(name: string, data: Expression, scope: Scope): Expression {
    const value = this.lookups.givenOr(name, this.variables.evaluated(name, data));
    return this.changes.copyOf(name, value, scope);
  }

  /** A name as a template uses it. Were Ansible's `vars` merely undefined, a default after it would hide that. */
  use(name: string, span: Span, scope: Scope): Expression {
    const value = (): Expression => scope.read(name, span);
    if (name !== "vars" || scope.declaringScope(name)) return value();
    const refusal = failure(span, "aat does not have Ansible's vars; write the variable's own name");
    return operation("choose", span, runtime("number", "defined", span, value()), value(), refusal);
  }

  /** For a step into a variable. */
  narrowed(access: Meaning): Meaning {
    if (this.traits.rendersItemsAlone && !isStatic(access)) this.variables.narrow(access);
    return access;
  }

  /** The variables that Ansible sets by itself. The data can set them too. */
  magicVariable(name: string, span: Span): Expression | undefined {
    const { role, name: path } = this.input.whereabouts;
    if (name === "ansible_managed") return literal("Ansible managed", span);
    if (name === "omit") return this.traits.dropsOmit ? builtInValue(name, span) : literal(OMIT_TEXT, span);
    if (name === "template_path") return literal(path, span);
    if (name !== "role_path" || role === undefined) return undefined;
    this.program.summary.record("reads role_path");
    return literal(resolve(role), span);
  }
}
