// Makes a tree of a template's pieces.
import rules from "../../../generated/template-grammar.js";
import { Grammar, listBuilders } from "../../common/earley.js";
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import { formatPlace, placeOf, textOf } from "../../common/source.js";
import { didYouMean } from "../../common/suggest.js";
import type { Branch, MacroCall, MacroPiece, MacroSyntax, MacroTable, Piece, SyntaxNode } from "./pieces.js";

interface Token<Kind extends Piece = MacroPiece> {
  type: "leaf" | "open" | "branch" | "close";
  piece: Kind;
}

const templateGrammar = new Grammar(rules, "template", {
  ...listBuilders,
  leaf: ([{ piece }]: [Token<Piece>]): Piece | MacroCall =>
    piece.kind === "macro" ? withBody(piece, [], []) : piece,
  block: ([open, body, branches, close]: [Token, SyntaxNode[], Branch[], Token]): MacroCall => {
    open.piece.lineEnd = close.piece.lineEnd;
    return withBody(open.piece, body, branches);
  },
  branch: ([branches, { piece }, body]: [Branch[], Token, SyntaxNode[]]): Branch[] => (
    branches.push(withBody(piece, body, [])),
    branches
  ),
});

function withBody(piece: MacroPiece, body: SyntaxNode[], branches: Branch[]): MacroCall {
  return Object.assign(piece, { body, branches });
}

/** Each top-level node goes to the grammar alone, since most of them repeat a sequence that it has seen. */
export function parseTemplate(pieces: readonly Piece[], macros: MacroTable): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  const blocks = new OpenBlocks(macros);
  let tokens: Token<Piece>[] = [];
  const flush = (): void => {
    nodes.push(...templateGrammar.parse<SyntaxNode[]>(tokens, unbalanced));
    tokens = [];
  };
  for (const piece of pieces) {
    tokens.push({ type: piece.kind === "macro" ? blocks.classify(piece) : "leaf", piece });
    if (blocks.depth === 0) flush();
  }
  for (const piece of blocks.closeAtEnd()) tokens.push({ type: "close", piece });
  flush();
  return nodes;
}

function unbalanced(): never {
  throw new Error("blocks were not checked before parsing");
}

/** Gives each macro its part in the grammar. Names are matched here, since plugins add more of them. */
class OpenBlocks {
  private readonly open: { piece: MacroPiece; macro: MacroSyntax }[] = [];

  constructor(private readonly macros: MacroTable) {}

  get depth(): number {
    return this.open.length;
  }

  classify(piece: MacroPiece): Token["type"] {
    const macro = this.macros.get(piece.name);
    if (macro) return this.opens(piece, macro) ? "open" : "leaf";
    const innermost = this.open.at(-1);
    if (innermost?.macro.branches?.includes(piece.name)) return "branch";
    if (innermost && piece.name === `end${innermost.macro.name}`) {
      this.checkCloser(piece, innermost.piece);
      this.open.pop();
      return "close";
    }
    const owner = [...this.macros.values()].find(
      ({ name, body, branches }) => (body && piece.name === `end${name}`) || branches?.includes(piece.name),
    );
    if (!owner) return "leaf";
    if (!innermost) fail(piece.span, `this @${piece.name} has no @${owner.name} before it`);
    const { name, span } = innermost.piece;
    const reason = `@${piece.name} does not belong to the @${name} that is open from ${formatPlace(placeOf(span))}`;
    return fail(
      piece.span,
      reason,
      name === "extends" ? "put @extends outside every block" : `close that with @end${name} first`,
    );
  }

  /** Closers for the blocks that may run to the end of the file. */
  closeAtEnd(): MacroPiece[] {
    return this.open.reverse().map(({ piece, macro }) => {
      if (macro.body === "open") return { ...piece, lineEnd: undefined };
      const isIndented = new RegExp(`^[ \\t]+@end${piece.name}\\b`, "m").test(piece.span.source.text);
      const help = isIndented
        ? `an indented @end${piece.name} is text; write {% end${piece.name} %} there`
        : `close it with @end${piece.name}`;
      return fail(piece.span, `this @${piece.name} is never closed`, help);
    });
  }

  private opens(piece: MacroPiece, macro: MacroSyntax): boolean {
    if (!(typeof macro.body === "function" ? macro.body(textOf(piece.args)) : macro.body)) return false;
    if (this.open.push({ piece, macro }) > LIMITS.blockDepth) failTooDeep(piece);
    return true;
  }

  /** As in Jinja, a closer may repeat the name of what it closes. */
  private checkCloser({ args, name }: MacroPiece, opener: MacroPiece): void {
    const [given, opened = ""] = [textOf(args), /^\w*/.exec(textOf(opener.args))?.[0]];
    if (given === "" || given === opened || given.startsWith("#")) return;
    fail(args, `@${name} takes nothing but the name of what it closes`, didYouMean(given, [opened]));
  }
}

export function failTooDeep({ span }: Pick<Piece, "span">): never {
  return fail(
    span,
    `blocks are nested more than ${LIMITS.blockDepth} deep`,
    "move the inner part into a @macro",
  );
}
