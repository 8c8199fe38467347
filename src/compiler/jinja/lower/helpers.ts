// The filters, tests and globals that a project brings: awk functions, aat macros, or the exports of a Jinja file.
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { Argument, Invocation } from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import { operation, sited } from "./build.js";
import { callMeaning } from "./calls.js";
import { builtIn, type Meaning } from "./meaning.js";
import { importWithoutContext } from "./modules.js";
import type { Program } from "./program.js";
import type { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";
import { usageIn } from "./usage.js";

export interface HelperFiles {
  /** The names of the awk functions and aat macros. */
  routines: ReadonlySet<string>;
  templates: readonly Template[];
}

/** No template can spell this name. */
const SUBJECT = " subject";

/** No function has a dot in its name, so my.own.filter is my_own_filter. */
const functionName = (name: string): string => name.replaceAll(".", "_");

export class UserHelpers {
  private readonly exporters: ReadonlyMap<string, Template>;

  constructor(
    private readonly files: HelperFiles,
    private readonly program: Program,
  ) {
    this.exporters = new Map(
      files.templates.flatMap((template) =>
        [...usageIn(template.body)]
          .filter(([, { stores }]) => stores > 0)
          .map(([name]) => [name, template] as const),
      ),
    );
  }

  /** Runs the top level of each Jinja file. */
  load(span: Span): Statement[] {
    return this.files.templates.flatMap(
      (template) => importWithoutContext(template, span, this.program).load,
    );
  }

  has(name: string): boolean {
    return this.files.routines.has(functionName(name)) || this.exporters.has(functionName(name));
  }

  /** What a name means as a global. */
  meaning(name: string, span: Span): Meaning | undefined {
    const template = this.exporters.get(name);
    if (template) return importWithoutContext(template, span, this.program).module.attribute?.(name, span);
    if (!this.files.routines.has(name)) return undefined;
    return builtIn(name, (list, at, scope) => callRoutine(name, list, at, scope));
  }

  /** As a filter or a test, a helper takes the subject first. */
  apply(
    subject: Expression,
    { name, span, arguments: rest }: Invocation,
    outer: Scope,
  ): Expression | undefined {
    const meaning = this.meaning(functionName(name), span);
    if (!meaning) return undefined;
    const scope = outer.inner(span);
    scope.declare(SUBJECT, { value: () => subject });
    const list: Argument[] = [{ value: { kind: "name", name: SUBJECT, span } }, ...rest];
    return callMeaning(meaning, span, { list, span, scope });
  }
}

function callRoutine(name: string, list: readonly Argument[], span: Span, scope: Scope): Expression {
  const operands = list.map(({ name, spread, value }) => ({
    name,
    value: spread
      ? scope.program.refuse(scope, value.span, "an awk function cannot take * or **")
      : sited("value", "py_for_awk", value.span, lowerTerm(value, scope)),
  }));
  return operation("fromAwk", span, { kind: "call", name, nameSpan: span, arguments: operands, span });
}
