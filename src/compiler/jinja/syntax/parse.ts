// Parses each tag, and nests the bodies between them.
import rules from "../../../generated/jinja-grammar.js";
import { Grammar } from "../../common/earley.js";
import { fail } from "../../common/error.js";
import { isTooDeep, LIMITS } from "../../common/limits.js";
import { formatPlace, placeOf, type Source, type Span } from "../../common/source.js";
import { didYouMean } from "../../common/suggest.js";
import { bodiesOf, partsOf, termsOf, type Node, type Term } from "./nodes.js";
import { scan, type Piece } from "./scan.js";
import type { Settings } from "./settings.js";
import { stringValue } from "./strings.js";
import { tagBuilders, type Marker, type Tag } from "./tag-builders.js";
import { termBuilders } from "./term-builders.js";
import { typed } from "./token-types.js";
import type { Token } from "./tokens.js";

const builders = { ...termBuilders, ...tagBuilders };
const valueGrammar = new Grammar(rules, "tuple", builders);
const tagGrammar = new Grammar(rules, "tag", builders);

const OPENERS = ["for", "if", "set", "with", "autoescape", "filter", "macro", "call", "block"];
const WITH_ARGUMENTS = [...OPENERS, "elif", "extends", "include", "import", "from", "do", "print", "return"];
const PLAIN = ["else", "break", "continue", ...OPENERS.map((word) => `end${word}`)];

export function parse(source: Source, settings: Settings, from?: number): Node[] {
  const top: Node[] = [];
  const open: Node[] = [];
  for (const piece of scan(source, settings, from)) {
    const parent = open.at(-1);
    const body = (parent && bodiesOf(parent).at(-1)) ?? top;
    for (const tag of [parsePiece(piece, settings)].flat()) {
      if (tag.kind === "marker") continueOrClose(tag, open);
      else append(tag, body, open, settings);
    }
  }
  const unclosed = open.pop();
  return unclosed ? fail(unclosed.span, `this ${wordOf(unclosed)} has no end${wordOf(unclosed)}`) : top;
}

function append(node: Node, body: Node[], open: Node[], settings: Settings): void {
  if (node.kind === "return") checkReturn(node.span, open, settings);
  body.push(node);
  termsOf(node).forEach(checkDepth);
  if (bodiesOf(node).length > 0) open.push(node);
  if (open.length > LIMITS.blockDepth) {
    fail(node.span, `more than ${LIMITS.blockDepth} blocks are open here`, "move the inner ones to a macro");
  }
}

function checkReturn(span: Span, open: readonly Node[], { isHelperFile }: Settings): void {
  if (!isHelperFile) {
    fail(span, "return is no tag of Jinja's", "it stands only in the macros of a file given to --helpers");
  }
  const routine = open.findLast(
    (node) => /^(?:macro|call|block)$/.test(node.kind) || (node.kind === "for" && node.isRecursive),
  );
  if (routine?.kind === "macro") return;
  if (!open.some(({ kind }) => kind === "macro")) fail(span, "this return is in no macro");
  fail(
    span,
    "return cannot leave a call block, a block or a recursive loop",
    "keep the value in a namespace, and return after it",
  );
}

function parsePiece(piece: Piece, { newline, keepsBackslashes = false }: Settings): Tag {
  const { span } = piece;
  if (piece.kind === "text") return { kind: "text", text: piece.text.replaceAll("\n", newline), span };
  const raw = piece.tokens.map((token) =>
    token.type === "string"
      ? { ...token, text: stringValue(token, newline, keepsBackslashes && piece.kind === "value") }
      : token,
  );
  if (piece.kind === "value") {
    const value = parseTokens<Term>(valueGrammar, typed(raw), span);
    return { kind: "print", value, span: value.span };
  }
  return parseStatement(raw, span);
}

function parseStatement([first, ...raw]: readonly Token[], span: Span): Tag {
  if (first?.type !== "name") return fail(first ?? span, "expected the name of a tag, such as if or for");
  const isPlain = PLAIN.includes(first.text);
  if (!isPlain && !WITH_ARGUMENTS.includes(first.text)) {
    const help = didYouMean(first.text, [...WITH_ARGUMENTS, ...PLAIN]);
    fail(
      first,
      `there is no tag ${first.text}`,
      help ?? "of Jinja's extensions, aat has do and loopcontrols",
    );
  }
  // As in Python, a tag that opens a body may end in a colon.
  const last = raw.at(-1);
  if (last?.type === "operator" && last.text === ":" && [...OPENERS, "elif", "else"].includes(first.text)) {
    raw.pop();
  }
  return parseTokens(tagGrammar, typed(raw, { ...first, type: isPlain ? "plain" : first.text }), span);
}

function parseTokens<Result>(grammar: Grammar, tokens: readonly Token[], span: Span): Result {
  return grammar.parse<Result>(tokens, (position) => {
    const token = tokens[position];
    if (!token) {
      return fail(
        tokens.at(-1) ?? span,
        tokens.length > 0 ? "this tag ends too soon" : "expected an expression",
      );
    }
    return fail(
      token,
      `${token.type === "string" ? "a string" : token.text.slice(0, 40)} cannot stand here in Jinja`,
    );
  });
}

/** Later stages recurse over terms, so depth is checked here without recursion. */
function checkDepth(term: Term): void {
  if (isTooDeep(term, partsOf)) fail(term.span, "this expression is too deeply nested", "split it with set");
}

function wordOf({ kind }: Node): string {
  return kind === "capture" ? "set" : kind;
}

function continueOrClose({ word, condition, name, span }: Marker, open: Node[]): void {
  const node = open.at(-1) ?? fail(span, `this ${word} belongs to no open block`);
  if (word === `end${wordOf(node)}`) {
    if (name && node.kind === "block" && name.text !== node.name) {
      fail(name, `this ends the block ${node.name}`);
    }
    open.pop();
  } else if (node.kind === "if" && (word === "elif" || word === "else") && node.branches.at(-1)?.condition) {
    node.branches.push({ condition, body: [], span });
  } else if (node.kind === "for" && word === "else" && !node.otherwise) node.otherwise = [];
  else {
    fail(
      span,
      `expected end${wordOf(node)} here, for the ${wordOf(node)} at ${formatPlace(placeOf(node.span))}`,
    );
  }
}
