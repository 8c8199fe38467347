// A unit is a template in one of its roles. One that runs only once has global variables; any other has a frame
// for each run.
import type { Binding, Procedure } from "../../common/expression.js";
import type { Statement } from "../../common/tree.js";
import type { Template } from "../templates.js";
import { selfIn } from "./blocks.js";
import { bind, captured, dictOf, literal, read, returns, when } from "./build.js";
import { contextParameter } from "./context.js";
import { hasExtends, type ExtendsState } from "./extends.js";
import type { Program } from "./program.js";
import { Scope } from "./scope.js";
import { lowerScope } from "./statements.js";

/** `shared` is included, extended or imported with context. Ansible's variables and lookups give a `value` or `text`. */
type Role = "root" | "module" | "shared" | "value" | "text";

export interface Unit {
  readonly id: number;
  /** Names it in the summary. */
  readonly key: string;
  readonly template: Template;
  readonly role: Role;
  readonly seesData: boolean;
  readonly procedure: Procedure;
  readonly inheritance: ExtendsState;
  top: Scope;
}

interface Module {
  unit: Unit;
  /** What it printed, if that is known when compiling. It then holds only macros and text, and need not run. */
  fixedText?: string;
  /** Where a run of it leaves what it printed. */
  text: Binding;
}

function keyOf({ name, finder }: Template, role: Role, seesData: boolean): string {
  return `${seesData} ${role} ${finder?.key ?? ""} ${name}`;
}

export class Units {
  /** What makes each module run again for the next record. */
  readonly resets: Statement[] = [];
  private readonly units = new Map<string, Unit>();
  private readonly modules = new Map<Template, Module>();

  constructor(private readonly program: Program) {}

  /** The caller lowers its body. */
  create(template: Template, role: Role, seesData: boolean): Unit {
    const { program } = this;
    const key = keyOf(template, role, seesData);
    const procedure: Procedure = {
      name: `file_${template.name}`,
      parameters: [],
      result: "number",
      site: template.span,
    };
    const owner = role === "root" || role === "module" ? undefined : procedure;
    const inherits = template.blocks.size > 0 || hasExtends(template);
    const ownContext = inherits ? { name: "context", owner } : undefined;
    const inheritance: ExtendsState = {
      state: "none",
      chosen: { name: "parent", owner, type: "number" },
      parents: [],
    };
    const unit = { id: this.units.size + 1, key, template, role, seesData, procedure, inheritance } as Unit;
    const enclosing = {
      unit,
      owner,
      context: role === "shared" ? contextParameter(procedure, program) : ownContext,
      escapes: program.escapes,
      routine: role === "root" ? undefined : procedure,
      mayBeMuted: true,
      isCertain: role === "root",
    };
    unit.top = new Scope(program, enclosing, key);
    unit.top.declare("self", selfIn(unit.top));
    this.units.set(key, unit);
    program.ansible?.changes.survey(template.body);
    return unit;
  }

  /** A template as a procedure that takes a context and prints. */
  shared(template: Template, seesData: boolean): Unit {
    const made = this.units.get(keyOf(template, "shared", seesData));
    if (made) return made;
    const unit = this.create(template, "shared", seesData);
    const { procedure, key } = unit;
    const { span } = template;
    const body = lowerUnit(unit);
    if (this.program.summary.has(`imported ${key}`)) body.push(returns({ kind: "frame", procedure, span }));
    this.program.define(procedure, span, body);
    return unit;
  }

  /** A template that is imported without context. It runs at most once. */
  module(template: Template): Module {
    const made = this.modules.get(template);
    if (made) return made;
    const { summary } = this.program;
    const { span } = template;
    const unit = this.create(template, "module", false);
    const module: Module = { unit, text: unit.top.binding("module_text") };
    this.modules.set(template, module);
    const body = lowerUnit(unit);
    const fixedText = fixedTextOf(body);
    if (!summary.has(`runs ${unit.key}`)) {
      // If it proves to run, this pass is thrown away.
      if (fixedText === undefined) summary.record(`runs ${unit.key}`);
      module.fixedText = fixedText ?? "";
      return module;
    }

    const isLoaded = unit.top.binding("is_loaded", "number");
    const [capture, printed] = captured(body, span);
    this.resets.push(bind(isLoaded, literal(0, span)));
    this.program.define(unit.procedure, span, [
      when(read(isLoaded, span), [returns(literal(0, span))]),
      bind(isLoaded, literal(1, span)),
      capture,
      bind(module.text, printed),
    ]);
    return module;
  }
}

function fixedTextOf(body: readonly Statement[]): string | undefined {
  const parts = body.flatMap((statement) => (statement.kind === "output" ? statement.parts : [undefined]));
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

export function lowerUnit(unit: Unit): Statement[] {
  const { top, template, inheritance, procedure } = unit;
  const { body, span } = template;
  const { blocks, summary } = top.program;
  const { context } = top.enclosing;
  const makesContext = context && !procedure.parameters.includes(context) && summary.has("contexts");
  const statements = [...blocks.register(unit), ...lowerScope(body, span, top)];
  return [
    ...(makesContext ? [bind(context, dictOf([], span))] : []),
    ...(inheritance.parents.length > 0 ? [bind(inheritance.chosen, literal(0, span))] : []),
    ...statements,
    ...inheritance.parents,
  ];
}
