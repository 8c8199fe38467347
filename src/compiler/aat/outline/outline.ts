// Finds where awk's statements start and end, so that text and code make one tree.
// What is inside a statement stays a run of tokens.
import { tokenize, type AwkToken } from "../../common/awk/tokenizer.js";
import { STATEMENT_KEYWORDS } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import type { Awk, Code, Node, Statement } from "../../common/tree.js";
import { failTooDeep } from "../syntax/parse-template.js";
import type { Warning } from "../../common/warning.js";
import { isStatement } from "./classify.js";
import { definitionsIn, missedSettings } from "./definitions.js";
import { checkNesting, failNested, PARSER_PLACES } from "./nesting.js";
import { Stream, TEXT_HELP } from "./stream.js";

interface Position {
  /** Awk's blocks and macro blocks around here, and macro blocks alone. */
  depth: number;
  blocks: number;
  inFile: boolean;
  filesSeen: Set<string>;
  /** Gets the statements that an import leaves out. */
  dropped: Statement[];
}

export function outline(nodes: readonly Node[], warnings: Warning[] = []): Statement[] {
  const dropped: Statement[] = [];
  const top = { depth: 0, blocks: 0, inFile: false, filesSeen: new Set<string>(), dropped };
  const statements = new Outliner(nodes, top).all();
  warnings.push(...missedSettings(dropped, statements));
  checkNesting(statements);
  return statements;
}

class Outliner {
  private readonly stream: Stream;
  private depth: number;

  constructor(
    nodes: readonly Node[],
    private readonly position: Position,
  ) {
    this.stream = new Stream(nodes);
    this.depth = position.depth;
  }

  all(): Statement[] {
    const statements = this.statements();
    const brace = this.stream.token();
    if (brace) {
      fail(
        brace,
        "this } closes nothing",
        this.position.blocks > 0 ? "braces must pair inside each macro block" : undefined,
      );
    }
    return statements;
  }

  /** Reads up to a `}` or the end. The body of a statement without braces also stops at `lineEnd` or an `else`. */
  private statements(lineEnd?: number): Statement[] {
    const { stream } = this;
    const statements: Statement[] = [];
    while (stream.position < (lineEnd ?? Infinity)) {
      const entry = stream.next;
      if (!entry || stream.token()?.text === "}" || (lineEnd && stream.token()?.text === "else")) break;
      if (entry.kind === undefined && entry.type !== "newline") this.code(entry, statements);
      else {
        stream.position++;
        if (entry.kind !== undefined && entry.kind !== "line") this.node(entry, statements);
      }
    }
    return statements;
  }

  private node(node: Node, into: Statement[]): void {
    switch (node.kind) {
      case "code":
        return this.file(node, into);
      case "group":
        return void into.push(...this.imported(node.body));
      case "if":
        return void into.push({
          kind: "if",
          branches: node.branches.map(({ condition, body, span }) => ({
            condition,
            body: this.block(node, body),
            span,
          })),
          span: node.span,
          escape: node.escape,
        });
      case "for":
        return void into.push({
          ...node,
          body: this.block(node, node.body),
          otherwise: node.otherwise && this.block(node, node.otherwise),
        });
      case "capture":
        return void into.push({ ...node, body: this.block(node, node.body) });
      case "macro":
      case "closure":
        return void into.push({ ...node, body: this.inner(node.body, { depth: this.depth + 1, blocks: 1 }) });
      default:
        into.push(node);
    }
  }

  private block(owner: Node, nodes: readonly Node[]): Statement[] {
    if (this.position.blocks >= LIMITS.blockDepth) failTooDeep(owner);
    return this.inner(nodes, { depth: this.depth + 1, blocks: this.position.blocks + 1 });
  }

  private imported(nodes: readonly Node[]): Statement[] {
    const all = this.inner(nodes, { depth: 0, filesSeen: new Set() });
    const kept = new Set(definitionsIn(all));
    this.position.dropped.push(...all.filter((statement) => !kept.has(statement)));
    return [...kept];
  }

  private inner(nodes: readonly Node[], changes: Partial<Position>): Statement[] {
    return new Outliner(nodes, { ...this.position, depth: this.depth, ...changes }).all();
  }

  private file({ file = "", tokens, span }: Code, into: Statement[]): void {
    if (this.depth === 0 && this.position.filesSeen.has(file)) return;
    if (this.depth === 0) this.position.filesSeen.add(file);
    // In gawk, a namespace ends with its file.
    const hasNamespace = tokens.some((token, i) => token.text === "@" && tokens[i + 1]?.text === "namespace");
    const all = hasNamespace ? tokens.concat(tokenize(span, '@namespace "awk"')) : tokens;
    for (const statement of this.inner([{ kind: "code", tokens: all, span }], { inFile: true })) {
      into.push(statement);
    }
  }

  private code(first: AwkToken, into: Statement[]): void {
    const { stream } = this;
    const second = stream.token(1);
    if (first.type === "comment") into.push(this.awk("comment", [stream.take()]));
    else if (first.text === ";" && this.depth === 0) stream.position++;
    else if (first.text === "if") this.conditional(into);
    else if (first.text === "else") {
      fail(
        first,
        "this else has no if before it",
        "text, even an empty line, cannot stand between } and else",
      );
    } else if (first.text === "for" || first.text === "while") {
      into.push(this.governing("loop", this.header()));
    } else if (first.text === "do") this.doLoop(into);
    else if (first.text === "switch" && second?.text === "(") {
      into.push(this.governing("switch", this.header()));
    } else if ((first.text === "function" || first.text === "func") && second?.type === "name") {
      into.push(this.braced("function", stream.takeHead(")")));
    } else if (first.text === "BEGIN" || first.text === "END") {
      into.push(this.item(first.text === "END" ? "end" : "begin", [stream.take()]));
    } else if (first.text === "@" && stream.token(2)?.type === "string") {
      into.push(this.item("directive", stream.takeHead()));
    } else if (isLabel(first, second)) into.push(this.awk("simple", stream.takeHead(":")));
    else into.push(this.statementOrRule(first));
  }

  private statementOrRule(first: AwkToken): Awk {
    const head = this.stream.takeHead();
    const hasBody =
      this.stream.token()?.text === "{" && head.at(-1)?.text !== ";" && !STATEMENT_KEYWORDS.has(first.text);
    // Straight inside a macro block, a lone { is meant as a rule, and would silently repeat the whole page.
    const isBlock = head.length === 0 && this.depth > (this.position.inFile ? 0 : this.position.blocks);
    if (hasBody) return isBlock ? this.braced("block", head) : this.item("rule", head);
    if (this.depth > 0) return this.awk("simple", head);
    const isPattern = this.position.inFile ? !STATEMENT_KEYWORDS.has(first.text) : !isStatement(head);
    return this.awk(isPattern ? "rule" : "simple", head);
  }

  private item(role: "begin" | "end" | "rule" | "directive", head: AwkToken[]): Awk {
    const first = head[0] ?? this.stream.token();
    if (this.depth > 0 && first) {
      const what = role === "rule" ? "a record rule" : role === "directive" ? "a gawk directive" : first.text;
      const help = "close the block before it, or use if (...) { here";
      fail(first, `${what} cannot stand inside a block`, role === "rule" ? `${help}\n${TEXT_HELP}` : help);
    }
    return role === "directive" ? this.awk(role, head) : this.braced(role, head);
  }

  private conditional(into: Statement[]): void {
    into.push(this.governing("block", this.header()));
    for (let isLast = false; !isLast && this.reach("else", into);) {
      const word = this.stream.take();
      isLast = this.stream.token()?.text !== "if";
      into.push({ ...this.governing("block", isLast ? [word] : [word, ...this.header()]), continues: true });
    }
  }

  private doLoop(into: Statement[]): void {
    const word = this.stream.take();
    into.push(this.governing("loop", [word]));
    if (!this.reach("while", into)) fail(word, "this do has no while after its body");
    into.push({ ...this.awk("simple", this.stream.takeHead()), continues: true });
  }

  /** Moves on to `word` if only line ends and comments stand before it. */
  private reach(word: string, into: Statement[]): boolean {
    const { stream } = this;
    if (stream.tokenAfterTrivia()?.text !== word) return false;
    for (stream.skipLineEnds(); stream.token()?.type === "comment"; stream.skipLineEnds()) {
      into.push({ ...this.awk("comment", [stream.take()]), continues: true });
    }
    return true;
  }

  /** A keyword and its parentheses. */
  private header(): AwkToken[] {
    const [word, next] = [this.stream.token(), this.stream.token(1)];
    if (word && next?.text !== "(") {
      fail(
        word,
        `in awk code, ${word.text} needs parentheses after it`,
        word.text === "while" ? undefined : `for the macro, write @${word.text}`,
      );
    }
    return this.stream.takeHead(")");
  }

  /** A head with a block, or else with one statement or one line of text. */
  private governing(role: Awk["role"], head: AwkToken[]): Awk {
    const { stream } = this;
    stream.takeTrivia(head, true);
    const next = stream.next;
    if (stream.token()?.text === "{") return this.braced(role, head);
    const statement = this.awk(role, head);
    if (!next || stream.token()?.text === "}") {
      fail(
        statement.span,
        "nothing follows for this to govern",
        "put a statement or a line of text after it",
      );
    }
    statement.body = this.nested(statement, () =>
      this.statements(next.kind === "line" ? next.end : stream.position + 1),
    );
    return statement;
  }

  private braced(role: Awk["role"], head: AwkToken[]): Awk {
    const { stream } = this;
    stream.takeTrivia(head);
    const brace = stream.token();
    if (brace?.text !== "{") return fail(this.awk(role, head).span, "expected { after this");
    head.push(stream.take());
    const statement = this.awk(role, head);
    statement.body = this.nested(statement, () => this.statements());
    if (!stream.next) {
      fail(
        brace,
        "this { is never closed",
        this.position.blocks > 0 ? "close it before the end of its macro block" : "close it with a line |}",
      );
    }
    statement.tail = [stream.take()];
    return statement;
  }

  private nested(owner: Awk, read: () => Statement[]): Statement[] {
    if (++this.depth > PARSER_PLACES) failNested(owner.span);
    const body = read();
    this.depth--;
    return body;
  }

  private awk(role: Awk["role"], head: AwkToken[]): Awk {
    return { kind: "awk", role, head, span: head[0] as AwkToken, inFile: this.position.inFile };
  }
}

/** gawk's `case 1:` and `default:`. */
function isLabel(first: AwkToken, second?: AwkToken): boolean {
  if (first.text === "default") return second?.text === ":";
  return first.text === "case" && second !== undefined && (second.type !== "operator" || second.text === "-");
}
