// One pass of lowering over a template and all that it brings in.
import { AatError } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { Invocation } from "../syntax/nodes.js";
import type { Template, Templates } from "../templates.js";
import {
  bind,
  captured,
  dictOf,
  effect,
  failure,
  giveBack,
  invoke,
  literal,
  read,
  runtime,
  tagged,
  when,
} from "./build.js";
import type { Facts } from "./facts.js";
import { isGlobalFunction } from "./globals.js";
import { Helpers, type HelperFiles } from "./helpers.js";
import { Blocks, selfIn, type Heritage } from "./inheritance.js";
import { MacroValues } from "./macros.js";
import { Scope, valueOf } from "./scope.js";
import { lowerBody } from "./statements.js";
import { holds } from "./symbols.js";
import { TemplatedData, type DataTemplates } from "./templated-data.js";
import { unknownReason } from "./unknown.js";

export interface Job {
  dialect: "jinja" | "ansible";
  escapes: boolean;
  /** Whether the template runs for each record, which it sees as `row`. */
  hasRows: boolean;
  templates: Templates;
  helpers: HelperFiles;
  /** The values in Ansible's variables that are templates themselves. */
  dataTemplates: DataTemplates;
}

/** A template in one of its roles. One that runs only once has global variables; any other has a frame for each run. */
export interface Unit {
  readonly id: number;
  /** Names it in facts. */
  readonly key: string;
  readonly template: Template;
  readonly seesData: boolean;
  readonly procedure: Procedure;
  readonly heritage: Heritage;
  top: Scope;
}

interface Module {
  unit: Unit;
  load(span: Span): Statement[];
  text(span: Span): Expression;
}

export class Program {
  readonly dialect: Job["dialect"];
  readonly isAnsible: boolean;
  readonly escapes: boolean;
  readonly templates: Templates;
  readonly helpers: Helpers;
  readonly macros = new MacroValues(this);
  readonly blocks = new Blocks(this);
  /** Faults that stop only a run that reaches them. */
  readonly deferredFaults = new Map<string, AatError>();
  private readonly templatedData: TemplatedData;
  private readonly units = new Map<string, Unit>();
  private readonly modules = new Map<Template, Module>();
  private readonly resets: Statement[] = [];
  private readonly procedures: Statement[] = [];
  private readonly later: (() => void)[] = [];
  private readonly last: (() => void)[] = [];

  constructor(
    private readonly job: Job,
    readonly facts: Facts,
  ) {
    ({ dialect: this.dialect, escapes: this.escapes, templates: this.templates } = job);
    this.isAnsible = job.dialect === "ansible";
    this.helpers = new Helpers(job.helpers, this);
    this.templatedData = new TemplatedData(job.dataTemplates, this);
    if (job.escapes) facts.note("markup");
  }

  lower(root: Template): Statement[] {
    const { span } = root;
    const main = [...this.helpers.load(span), ...this.run(this.unit(root, "root", true))];
    for (let next; (next = this.later.shift() ?? this.last.shift());) next();
    const fresh = this.job.hasRows
      ? [effect(runtime("value", "py_start_over", span, { kind: "name", name: "NR", span }))]
      : [];
    return [...fresh, ...this.resets, ...main, ...this.procedures];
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

  /** A parameter only if some template has a use for contexts. */
  contextParameter(procedure: Procedure): Binding {
    const context = { name: "context", owner: procedure };
    if (this.facts.has("contexts")) procedure.parameters.push(context);
    return context;
  }

  /** A template as a procedure that takes a context and prints. */
  shared(template: Template, seesData: boolean): Unit {
    const made = this.units.get(`${seesData} shared ${template.name}`);
    if (made) return made;
    const unit = this.unit(template, "shared", seesData);
    const { procedure, key } = unit;
    const { span } = template;
    const body = this.run(unit);
    this.define(
      procedure,
      span,
      this.facts.has(`imported ${key}`) ? [...body, giveBack({ kind: "frame", procedure, span })] : body,
    );
    return unit;
  }

  /** A template that is imported without context. It runs at most once, and not at all if it holds only macros and text. */
  module(template: Template): Module {
    const made = this.modules.get(template);
    if (made) return made;
    const { span } = template;
    const unit = this.unit(template, "module", false);
    const [isLoaded, text] = [unit.top.binding("is_loaded", "number"), unit.top.binding("module_text")];
    const module: Module = {
      unit,
      load: (at) => [effect(invoke(unit.procedure, at))],
      text: (at) => read(text, at),
    };
    this.modules.set(template, module);
    const body = this.run(unit);
    const parts = body.flatMap((statement): unknown[] =>
      statement.kind === "output" ? statement.parts : [statement],
    );
    if (!this.facts.has(`runs ${unit.key}`)) {
      Object.assign(module, { load: () => [], text: (at: Span) => literal(parts.join(""), at) });
    }
    if (parts.some((part) => typeof part !== "string")) this.facts.note(`runs ${unit.key}`);
    if (!this.facts.has(`runs ${unit.key}`)) return module;
    const [capture, printed] = captured(body, span);
    this.resets.push(bind(isLoaded, literal(0, span)));
    this.define(unit.procedure, span, [
      when(read(isLoaded, span), [giveBack(literal(0, span))]),
      bind(isLoaded, literal(1, span)),
      capture,
      bind(text, printed),
    ]);
    return module;
  }

  data(name: string, span: Span): Expression {
    if (name === "row" && this.job.hasRows) return { kind: "name", name, span };
    return this.templatedData.evaluated(name, { kind: "name", name, isData: true, span });
  }

  globalValue(name: string, span: Span): Expression | undefined {
    const helper = this.helpers.meaning(name, span);
    if (helper) return valueOf(helper, span);
    if (this.isAnsible && name === "ansible_managed") return literal("Ansible managed", span);
    return isGlobalFunction(name, this) ? tagged(`b${name}`, span) : undefined;
  }

  /** Refuses now what every run would reach. Anything else is refused by the run that reaches it. */
  refuse(scope: Scope, span: Span, reason: string, help?: string): Expression {
    return this.refuseFor(scope, new AatError(reason, { span, help }));
  }

  refuseFor(scope: Scope, fault: AatError): Expression {
    if (scope.isCertain || !fault.span) throw fault;
    this.deferredFaults.set(fault.message, fault);
    return failure(fault.span, fault.help ? `${fault.reason}; ${fault.help}` : fault.reason);
  }

  /** unknown.ts has reported it already, if it is to stop the compile. */
  refuseUnknown(kind: "filter" | "test", { name, nameSpan }: Invocation): Expression {
    return failure(nameSpan, `${unknownReason(kind, name)}; supply it with --helpers`);
  }

  /** A unit that no other refers to, such as one of Ansible's variables. */
  unit(template: Template, role: "root" | "module" | "shared" | "value", seesData: boolean): Unit {
    const key = `${seesData} ${role} ${template.name}`;
    const procedure: Procedure = {
      name: `${role === "value" ? "value" : "file"}_${template.name}`,
      parameters: [],
      result: "number",
      site: template.span,
    };
    const owner = role === "root" || role === "module" ? undefined : procedure;
    const inherits = template.blocks.size > 0 || holds(template.body, ({ kind }) => kind === "extends");
    const context =
      role === "shared"
        ? this.contextParameter(procedure)
        : inherits
          ? { name: "context", owner }
          : undefined;
    const heritage: Heritage = {
      state: "none",
      chosen: { name: "parent", owner, type: "number" },
      parents: [],
    };
    const unit = { id: this.units.size + 1, key, template, seesData, procedure, heritage } as Unit;
    const around = {
      unit,
      owner,
      context,
      escapes: this.escapes,
      routine: role === "root" ? undefined : procedure,
      mayBeMuted: true,
      isCertain: role === "root",
    };
    unit.top = new Scope(this, around, key);
    unit.top.declare("self", selfIn(unit.top));
    this.units.set(key, unit);
    return unit;
  }

  run(unit: Unit): Statement[] {
    const { top, template, heritage, procedure } = unit;
    const { body, span } = template;
    const { context } = top.around;
    const makesContext = context && !procedure.parameters.includes(context) && this.facts.has("contexts");
    const statements = [...this.blocks.register(unit), ...top.enter(body, span, () => lowerBody(body, top))];
    return [
      ...(makesContext ? [bind(context, dictOf([], span))] : []),
      ...(heritage.parents.length > 0 ? [bind(heritage.chosen, literal(0, span))] : []),
      ...statements,
      ...heritage.parents,
    ];
  }
}
