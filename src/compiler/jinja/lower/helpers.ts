// The filters, tests and globals that a project brings: awk functions, aat macros, or the exports of a Jinja file.
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { Invocation } from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import { operation, runtime } from "./build.js";
import { builtIn, spread } from "./calls.js";
import { once } from "./modules.js";
import type { Program } from "./program.js";
import { valueOf, type Known, type Scope } from "./scope.js";
import { symbolsOf } from "./symbols.js";
import { lowerTerm } from "./terms.js";

export interface HelperFiles {
  /** The names of the awk functions and aat macros. */
  routines: ReadonlySet<string>;
  templates: readonly Template[];
}

/** No function has a dot in its name, so my.own.filter is my_own_filter. */
const plain = (name: string): string => name.replaceAll(".", "_");

export class Helpers {
  private readonly exporters: ReadonlyMap<string, Template>;

  constructor(
    private readonly files: HelperFiles,
    private readonly program: Program,
  ) {
    this.exporters = new Map(
      files.templates.flatMap((template) =>
        [...symbolsOf(template.body)]
          .filter(([, { stores }]) => stores > 0)
          .map(([name]) => [name, template] as const),
      ),
    );
  }

  /** Runs the top level of each Jinja file. */
  load(span: Span): Statement[] {
    return this.files.templates.flatMap((template) => once(template, span, { program: this.program })[0]);
  }

  has(name: string): boolean {
    return this.files.routines.has(plain(name)) || this.exporters.has(plain(name));
  }

  /** What a name means as a global. */
  meaning(name: string, span: Span): Known | Expression | undefined {
    const template = this.exporters.get(name);
    if (template) return once(template, span, { program: this.program })[1].attribute?.(name, span);
    if (!this.files.routines.has(name)) return undefined;
    return builtIn(name, (list, at, scope) =>
      operation("fromAwk", at, {
        kind: "call",
        name,
        nameSpan: at,
        arguments: list.map(({ name, spread, value }) => ({
          name,
          value: spread
            ? scope.program.refuse(scope, value.span, "an awk function cannot take * or **")
            : runtime(
                "value",
                "py_for_awk",
                value.span,
                lowerTerm(value, scope),
                operation("site", value.span),
              ),
        })),
        span: at,
      }),
    );
  }

  /** As a filter or a test, a helper takes the subject first. */
  apply(
    subject: Expression,
    { name, span, arguments: rest }: Invocation,
    outer: Scope,
  ): Expression | undefined {
    const meaning = this.meaning(plain(name), span);
    if (!meaning) return undefined;
    const scope = outer.inner(span);
    scope.declare(" subject", { value: () => subject });
    const list = [{ value: { kind: "name" as const, name: " subject", span } }, ...rest];
    const direct = "kind" in meaning ? undefined : meaning.call?.(list, span, scope);
    return (
      direct ?? this.program.macros.callValue(valueOf(meaning, span), spread(list, span, scope), span, scope)
    );
  }
}
