// The lookups file and template. The files that they may name are compiled in, as those of an include are.
import { dirname, resolve } from "node:path";
import { AatError, fail } from "../../common/error.js";
import type { Expression, Procedure } from "../../common/expression.js";
import type { Source, Span } from "../../common/source.js";
import {
  addParameter,
  bind,
  builtInValue,
  dictOf,
  invoke,
  literal,
  operation,
  read,
  returns,
  runtime,
  sited,
  when,
} from "../lower/build.js";
import type { Program } from "../lower/program.js";
import type { Scope } from "../lower/scope.js";
import { lowerTerm } from "../lower/terms.js";
import { isOpen, shapesOf, type Shape } from "../name-shapes.js";
import type { Term } from "../syntax/nodes.js";
import { BLANK } from "../syntax/tokens.js";
import { plainTemplate, templateOf, type Template, type Templates } from "../templates.js";
import type { Ansible } from "./ansible.js";
import type { LookupOptions } from "./lookup-calls.js";
import { valueProcedure } from "./renderings.js";
import { roleOf, searchPath, type Whereabouts } from "./role.js";
import { ANSIBLE_SETTINGS, ansibleSettings, hasTags } from "./settings.js";

type Kind = "files" | "templates";

/** One lookup of one name. */
interface Request {
  kind: Kind;
  name: Term;
  mayBeMissing: boolean;
  /** The variables that the file gets. */
  given?: Expression;
  /** What it gives for the file that is found. */
  use(found: Template): Expression;
}

export class Lookups {
  private readonly procedures = new Map<string, Procedure>();
  private readonly whereabouts: Whereabouts;
  private readonly program: Program;

  constructor(private readonly ansible: Ansible) {
    this.whereabouts = ansible.input.whereabouts;
    this.program = ansible.program;
  }

  file(name: Term, options: LookupOptions, scope: Scope): Expression {
    const [start, end] = [options.flag("lstrip", false), options.flag("rstrip", true)];
    const use = ({ span: { source } }: Template): Expression =>
      literal(stripped(source.text, start, end), name.span);
    return this.find({ kind: "files", name, mayBeMissing: options.mayBeMissing, use }, scope);
  }

  template(name: Term, options: LookupOptions, scope: Scope): Expression {
    const { span } = name;
    const staysText = !options.flag("convert_data", true) && !this.ansible.traits.keepsTypes;
    const use = (found: Template): Expression => invoke(this.procedureOf(found, staysText), span);
    const given = this.givenBy(name, options.term("template_vars"), scope);
    return this.find({ kind: "templates", name, mayBeMissing: options.mayBeMissing, given, use }, scope);
  }

  /** The value of a name: that of the innermost lookup that gave it, or else this one. */
  givenOr(name: string, value: Expression): Expression {
    const { summary } = this.program;
    if (name === "template_path") summary.record("reads template_path");
    if (!summary.has(`given ${name}`) && !summary.has("given *")) return value;
    const { span } = value;
    const entry = (result: "number" | "value", look: string): Expression =>
      runtime(result, look, span, literal(name, span));
    return operation("choose", span, entry("number", "is_given"), entry("value", "lookup_variable"), value);
  }

  /** The variables that a looked-up template gets, and with it every variable that it renders. */
  private givenBy(name: Term, variables: Term | undefined, scope: Scope): Expression | undefined {
    const { summary } = this.program;
    const { span } = name;
    const own = summary.has("reads template_path")
      ? dictOf([["template_path", lowerTerm(name, scope)]], span)
      : undefined;
    if (own) summary.record("given template_path");
    // Where lookups do not nest, one that gives nothing still hides what another gave.
    if (!variables) return own ?? (summary.has("template_vars") ? dictOf([], span) : undefined);
    summary.record("template_vars");
    for (const key of keysOf(variables)) summary.record(`given ${key}`);
    const more = lowerTerm(variables, scope);
    return own ? sited("value", "py_merge", span, own, more) : more;
  }

  private find(request: Request, scope: Scope): Expression {
    const { kind, name, mayBeMissing, given, use } = request;
    const { span } = name;
    const finder = this.finder(kind, span.source);
    const shapes = shapesOf(name, (variable) => this.knownTerm(variable, span, scope));
    const [whole, ...others] = shapes.flat();
    if (whole === undefined || others.length > 0) return this.choose(request, finder, shapes, scope);
    if (whole.startsWith("~")) fail(span, "aat does not expand ~", "write the whole path");
    const found = finder.first([whole], span);
    if (found?.fault) throw found.fault;
    if (found) return withGiven(given, use(found));
    if (mayBeMissing) return noFile(span);
    throw new AatError(`cannot find ${whole}`, {
      span,
      help: `looked in ${finder.folders.join(", ")}; add a folder with -I`,
    });
  }

  /** For a name that only the run knows. */
  private choose(
    { kind, name, mayBeMissing, given, use }: Request,
    finder: Templates,
    shapes: Shape[],
    scope: Scope,
  ): Expression {
    const { span } = name;
    if (kind === "files" && shapes.some(isOpen)) {
      fail(
        span,
        "this could name any file, and a file is compiled in",
        'write a part of it out, as in name ~ ".pub", or give the text as data',
      );
    }
    const candidates = finder.matching(
      shapes.some(isOpen) ? [...shapes, ...this.otherSpellings()] : shapes,
      span,
    );
    // The run compares names without their first slash.
    const keyOf = (one: Template): string => one.name.replace(/^\//, "");
    const procedure: Procedure = { name: "lookup", parameters: [] };
    const chosen = addParameter(procedure, "name");
    const variables = given && addParameter(procedure, "variables");
    const known = dictOf(
      candidates.map((one) => [keyOf(one), literal(1, span)]),
      span,
    );
    const isChosen = (one: Template): Expression =>
      operation("compare", span, read(chosen, span), literal("==", span), literal(keyOf(one), span));
    const result = (one: Template): Expression => {
      const { fault } = one;
      if (fault) return scope.branch(() => this.program.refuseFor(scope, fault));
      return withGiven(variables && read(variables, span), use(one));
    };
    this.program.define(procedure, span, [
      bind(
        chosen,
        sited("value", "py_choose", span, read(chosen, span), known, literal(Number(mayBeMissing), span)),
      ),
      ...candidates.map((one) => when(isChosen(one), [returns(result(one))])),
      returns(noFile(span)),
    ]);
    return invoke(
      procedure,
      span,
      sited("text", "need_text", span, lowerTerm(name, scope)),
      ...(given ? [given] : []),
    );
  }

  /** A role's variables mostly name its templates from the role's folder, or from the root. */
  private otherSpellings(): Shape[] {
    const { role } = this.whereabouts;
    const isKnown = role !== undefined && this.program.summary.has("reads role_path");
    return [["templates/", ""], ...(isKnown ? [[`${resolve(role)}/templates/`, ""]] : [])];
  }

  private knownTerm(name: string, span: Span, scope: Scope): Term | undefined {
    if (scope.declaringScope(name)) return scope.stateOf(name)?.term;
    const { role } = this.whereabouts;
    return name === "role_path" && role !== undefined
      ? { kind: "string", value: resolve(role), span }
      : undefined;
  }

  /** The template's role comes first, then that of the file with the lookup, then each -I as a playbook's folder. */
  private finder(kind: Kind, { path }: Source): Templates {
    const { role, folder, includePaths } = this.whereabouts;
    const homes = [
      ...new Set([role ?? folder, roleOf(path, ["defaults", "vars"]) ?? [], ...includePaths].flat()),
    ];
    return this.program.templates.other(`${kind} ${homes.join(" ")}`, {
      folders: homes.flatMap((home) => searchPath(home, kind)),
      unlisted: homes.filter((home) => role !== undefined || home !== folder),
      takesAnyPath: true,
      read: kind === "files" ? fileOf : (name, source) => this.templateOf(name, source, homes),
    });
  }

  /** What it includes is looked for beside it first. */
  private templateOf(name: string, source: Source, homes: readonly string[]): Template {
    if (!hasTags(source.text)) return fileOf(name, source);
    const { settings, start } = ansibleSettings(source, ANSIBLE_SETTINGS);
    const folders = [dirname(source.path), ...homes.flatMap((home) => searchPath(home, "templates"))];
    const finder = this.program.templates.other(`beside ${source.path}`, {
      folders,
      unlisted: homes.filter((home) => home !== folders[0]),
      read: (inner, text) => templateOf(inner, text, settings),
    });
    return { ...templateOf(name, source, settings, start), finder };
  }

  private procedureOf(template: Template, staysText: boolean): Procedure {
    const { path, label } = template.span.source;
    const key = `${staysText} ${resolve(path)}`;
    const made =
      this.procedures.get(key) ??
      valueProcedure({ template, text: template.text, name: `lookup_${label}`, staysText }, this.ansible);
    this.procedures.set(key, made);
    return made;
  }
}

function withGiven(given: Expression | undefined, result: Expression): Expression {
  const { span } = result;
  return given
    ? runtime("value", "leave_lookup", span, sited("value", "enter_lookup", span, given), result)
    : result;
}

function fileOf(name: string, source: Source): Template {
  if (source.text.startsWith("$ANSIBLE_VAULT;")) {
    fail(source.span(0, 0), "this file is in a vault, which aat cannot decrypt");
  }
  return plainTemplate(name, source);
}

/** runtime/python/lookups.awk knows it by this name. */
function noFile(span: Span): Expression {
  return builtInValue("no file", span);
}

function stripped(text: string, atStart: boolean, atEnd: boolean): string {
  const isBlank = new RegExp(BLANK);
  let [start, end] = [0, text.length];
  while (atStart && isBlank.test(text.charAt(start))) start++;
  while (atEnd && end > start && isBlank.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The keys of a dict, where * is any. */
function keysOf(term: Term): string[] {
  if (term.kind === "dict") return term.entries.map(([key]) => (key.kind === "string" ? key.value : "*"));
  const isDictCall = term.kind === "call" && term.callee.kind === "name" && term.callee.name === "dict";
  return isDictCall ? term.arguments.map(({ name }) => name ?? "*") : ["*"];
}
