// Runs the macros, and parses the expressions in tags.
import { normalize } from "node:path";
import { tokenize } from "../../common/awk/tokenizer.js";
import { AatError, fail } from "../../common/error.js";
import { someExpression, type Argument, type Expression } from "../../common/expression.js";
import type { Files } from "../../common/files.js";
import { LIMITS } from "../../common/limits.js";
import { textOf, type Source, type Span } from "../../common/source.js";
import type { Node, Output, Part } from "../../common/tree.js";
import { slip, type Warning } from "../../common/warning.js";
import { unquote } from "../syntax/builders.js";
import { BLOCK_IN_VALUE_TAG, foreignSpelling } from "../syntax/foreign.js";
import { parseArguments, parseExpression, parseFilters } from "../syntax/parse-expression.js";
import { parseQuery } from "../syntax/parse-query.js";
import { failTooDeep, parseTemplate } from "../syntax/parse-template.js";
import {
  FOREIGN_SYNTAX_HELP,
  type MacroCall,
  type MacroTable,
  type Syntax,
  type SyntaxNode,
  type TextPiece,
  type ValuePiece,
} from "../syntax/pieces.js";
import { scan, scanInline } from "../syntax/scanner.js";
import { Budget } from "./budget.js";
import type { Macro, MacroContext, Settings } from "./macro.js";
import { misreadLines } from "./misread-lines.js";
import { OwnMacros } from "./own-macros.js";

export interface Environment {
  macros: MacroTable<Macro>;
  files: Files;
  syntax: Syntax;
  /** Gets the warnings about text that was probably meant as something else. */
  warnings: Warning[];
}

interface Shared extends Environment {
  budget: Budget;
  ownMacros: OwnMacros;
  parsed: Map<Source, SyntaxNode[]>;
  namesMade: number;
  queryHandler?: string;
}

export function expand(source: Source, environment: Environment): Node[] {
  const ownMacros = new OwnMacros(environment.macros);
  const shared = {
    ...environment,
    budget: new Budget(),
    ownMacros,
    parsed: new Map<Source, SyntaxNode[]>(),
    namesMade: 0,
  };
  const nodes = new Context(shared, { escape: "off", chain: [] }, source.span(0, 0), 0).template(source, {});
  ownMacros.check();
  for (const body of shared.parsed.values()) {
    environment.warnings.push(...misreadLines(body, environment.macros, ownMacros.defined));
  }
  return nodes;
}

class Context implements MacroContext {
  readonly textOf = textOf;
  readonly fail = fail;

  constructor(
    private readonly shared: Shared,
    readonly settings: Settings,
    /** The macro call that this context serves. */
    private readonly span: Span,
    private readonly depth: number,
  ) {}

  warn(span: Span, reason: string, help?: string): void {
    this.shared.warnings.push(slip(span, reason, help));
  }

  expression(span: Span): Expression {
    return this.withAliases(parseExpression(span));
  }

  arguments(span: Span): Argument[] {
    return parseArguments(span).map((argument) => ({ ...argument, value: this.withAliases(argument.value) }));
  }

  filters(span: Span): Expression {
    return this.withAliases(parseFilters(span));
  }

  interpolate(span: Span): Part[] {
    return scanInline(span, this.shared.macros).map((piece) =>
      piece.kind === "text" || piece.kind === "print" || piece.kind === "query"
        ? this.part(piece)
        : fail(piece.span, "only tags that print a value can stand here"),
    );
  }

  word(span: Span): string {
    const text = textOf(span);
    if (/^(?:"(?:[^"\\]|\\.)+"|'(?:[^'\\]|\\.)+')$/.test(text)) return unquote(span);
    if (/^[^\s"']\S*$/.test(text)) return text;
    return fail(
      text ? span : this.span,
      "expected one word, or one string in quotes",
      "a name with blanks needs quotes",
    );
  }

  hasFile(name: Span): boolean {
    return this.shared.files.find(this.word(name), name) !== undefined;
  }

  file(name: Span, exact = false): Source {
    const source = this.shared.files.read(this.word(name), name, exact);
    this.shared.budget.chargeText(source.text.length, name);
    return source;
  }

  include(name: Span, changes: Partial<Settings> = {}): Node[] {
    const source = this.shared.files.read(this.word(name), name, false);
    const { chain } = this.settings;
    if (chain.some((open) => open === source) || normalize(chain[0]?.path ?? "") === source.path) {
      fail(
        name,
        `${source.path} includes itself: ${[...chain, source].map(({ path }) => path).join(" -> ")}`,
        "to recurse, use a @macro",
      );
    }
    if (chain.length > LIMITS.includeDepth) {
      fail(name, `includes are nested more than ${LIMITS.includeDepth} deep`);
    }
    return this.template(source, changes);
  }

  template(source: Source, changes: Partial<Settings>): Node[] {
    const { parsed, macros, syntax } = this.shared;
    const body = parsed.get(source) ?? parseTemplate(scan(source, syntax, macros), macros);
    parsed.set(source, body);
    const { chain, escape } = this.settings;
    const isMarkup = /\.(html|xml|svg)\.aat$/i.exec(source.path)?.[1]?.toLowerCase();
    return this.expand(body, {
      escape: isMarkup === undefined ? escape : isMarkup === "html" ? "html" : "xml",
      chain: [...chain, source],
      overrides: undefined,
      ...changes,
    });
  }

  expand(body: readonly SyntaxNode[], changes?: Partial<Settings>): Node[] {
    if (changes) {
      return new Context(this.shared, { ...this.settings, ...changes }, this.span, this.depth).expand(body);
    }
    this.shared.budget.chargeBody(body, this.span);
    const { escape, muted } = this.settings;
    const nodes: Node[] = [];
    let line: Output | undefined;
    for (const node of body) {
      const { span, startsLine } = node;
      if (node.kind === "code" || node.kind === "macro") {
        line = undefined;
        // A file may be included in several scopes, and names are resolved token by token.
        if (node.kind === "code") {
          nodes.push({ kind: "code", tokens: node.tokens.map((token) => ({ ...token })), span, startsLine });
        } else nodes.push(this.call(node));
      } else if (muted) nodes.push({ kind: "group", body: [], span, startsLine });
      else if (line && !startsLine) line.parts.push(this.part(node));
      else nodes.push((line = { kind: "output", parts: [this.part(node)], span, escape, startsLine }));
    }
    return nodes;
  }

  text(text: string): Node {
    return { kind: "output", parts: [text], span: this.span };
  }

  print(expression: Expression): Node {
    return { kind: "output", parts: [{ expression }], span: this.span };
  }

  code(awk: string): Node {
    const tokens = tokenize(this.span, awk).map((token) => ({
      ...token,
      start: this.span.start,
      end: this.span.end,
    }));
    return { kind: "code", tokens, span: this.span };
  }

  uniqueName(hint: string): string {
    return `aat_u${++this.shared.namesMade}_${hint.replace(/\W/g, "_")}`;
  }

  handleQueriesWith(name: string | undefined): void {
    this.shared.queryHandler = name;
  }

  private call(call: MacroCall): Node {
    if (this.depth > LIMITS.expansionDepth) failTooDeep(call);
    const { macros, ownMacros } = this.shared;
    const context = new Context(this.shared, this.settings, call.span, this.depth + 1);
    const made = (macros.get(call.name) ?? ownMacros).expand(call, context);
    const body = this.settings.muted ? made.filter((node) => node.kind !== "output") : made;
    for (const node of body) {
      node.escape ??= this.settings.escape;
      if (node.kind === "macro") ownMacros.define(node.name);
    }
    const only = body.length === 1 ? body[0] : undefined;
    const node: Node = only && only.kind !== "code" ? only : { kind: "group", body, span: call.span };
    node.startsLine = call.startsLine;
    return node;
  }

  private part(piece: TextPiece | ValuePiece): Part {
    if (piece.kind === "text") return piece.text;
    if (piece.kind === "print" && BLOCK_IN_VALUE_TAG.test(textOf(piece.content))) {
      const help = `${foreignSpelling(piece.content)}\n${FOREIGN_SYNTAX_HELP}`;
      fail(piece.span, "this tag prints a value, and cannot open a block", help);
    }
    try {
      const parsed =
        piece.kind === "print"
          ? parseExpression(piece.content)
          : parseQuery(piece.content, this.shared.queryHandler);
      return { expression: this.withAliases(parsed) };
    } catch (error) {
      if (!(error instanceof AatError)) throw error;
      const spelling = foreignSpelling(piece.content);
      if (error.help && !spelling) throw error;
      const help = spelling ? `${spelling}\n${FOREIGN_SYNTAX_HELP}` : FOREIGN_SYNTAX_HELP;
      return fail(error.span ?? piece.span, error.reason, help);
    }
  }

  private withAliases(expression: Expression): Expression {
    const { aliases } = this.settings;
    if (aliases) {
      someExpression(expression, (part) => {
        if (part.kind === "call") part.name = aliases.get(part.name)?.(part.span) ?? part.name;
        return false;
      });
    }
    return expression;
  }
}
