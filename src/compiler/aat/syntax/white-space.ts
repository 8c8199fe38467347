import { textOf, type Span } from "../../common/source.js";
import type { Piece } from "./pieces.js";

const BLANKS = /^[ \t]*$/;
const WHITE_SPACE = " \t\r\n\f\v";

/** Collects pieces, and applies the rules for white space: lines that print nothing, and `-` in a tag. */
export class PieceList {
  private readonly pieces: Piece[] = [];
  private line: Piece[] = [];
  private trimming = false;
  private tokens = 0;

  get size(): number {
    return this.pieces.length + this.line.length + this.tokens;
  }

  add(piece: Piece): void {
    this.line.push(piece);
    if (piece.kind === "code") this.tokens += piece.tokens.length;
  }

  endLine(lineEnd: Span): void {
    const pieces = isSilent(this.line)
      ? silence(this.line, textOf(lineEnd))
      : withLineEnd(this.line, lineEnd);
    let startsLine = true;
    for (const piece of pieces) {
      if (piece.trimsBefore) this.trimEnd();
      if (this.trimming && piece.kind === "text") piece.text = piece.text.replace(/^[ \t\r\n\f\v]+/, "");
      if (piece.kind === "text" && piece.text === "") continue;
      this.trimming = piece.trimsAfter ?? false;
      piece.startsLine = startsLine;
      startsLine &&= piece.kind === "comment";
      this.pieces.push(piece);
    }
    this.line = [];
  }

  finish(): Piece[] {
    return this.pieces.filter((piece) => piece.kind !== "comment");
  }

  private trimEnd(): void {
    for (let last = this.pieces.at(-1); last?.kind === "text"; last = this.pieces.at(-1)) {
      let end = last.text.length;
      while (end > 0 && WHITE_SPACE.includes(last.text.charAt(end - 1))) end--;
      last.text = last.text.slice(0, end);
      if (end > 0) return;
      this.pieces.pop();
    }
  }
}

const isTag = (piece: Piece): boolean => piece.kind !== "text";
const prints = (piece: Piece): boolean =>
  piece.kind === "text" ? !BLANKS.test(piece.text) : piece.kind === "print" || piece.kind === "query";

function isSilent(line: readonly Piece[]): boolean {
  return !line.some(prints) && line.some(isTag);
}

function silence(line: readonly Piece[], lineEnd: string): Piece[] {
  const tags = line.filter(isTag);
  const active = tags.filter((piece) => piece.kind !== "comment");
  const [first, last] = [line[0], active.at(-1)];
  if (last?.kind === "macro") {
    if (!last.trimsAfter) last.lineEnd = lineEnd || "\n";
    if (active.length === 1 && first?.kind === "text" && !last.trimsBefore) last.indent = first.text;
  }
  return tags;
}

function withLineEnd(line: Piece[], span: Span): Piece[] {
  const last = line.at(-1);
  if (last?.kind === "text") last.text += textOf(span);
  else line.push({ kind: "text", text: textOf(span), span, startsLine: false });
  return line;
}
