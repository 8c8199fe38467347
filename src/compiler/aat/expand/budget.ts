import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import type { Span } from "../../common/source.js";
import type { SyntaxNode } from "../syntax/pieces.js";

const HELP = "files or blocks that use each other several times multiply; use a @macro or a @for";

/** Stops an expansion that multiplies without end. */
export class Budget {
  private readonly expanded = new Set<readonly SyntaxNode[]>();
  private characters = 0;
  private tagCharacters = 0;
  private repeated = 0;

  chargeBody(body: readonly SyntaxNode[], span: Span): void {
    const isRepeat = this.expanded.has(body);
    this.expanded.add(body);
    for (const node of body) {
      const size = node.span.end - node.span.start;
      this.chargeText(size, span);
      if (node.kind !== "text" && (this.tagCharacters += size) > LIMITS.tagCharacters) {
        fail(
          node.span,
          `the expansion has more than ${LIMITS.tagCharacters / 1024 / 1024} MB of tags and code`,
          HELP,
        );
      }
      if (isRepeat) {
        this.repeated += node.kind === "text" ? 1 : node.kind === "code" ? node.tokens.length + 1 : size / 3;
      }
    }
    if (this.repeated > LIMITS.repeatedPieces) {
      fail(span, `the expansion repeats more than ${LIMITS.repeatedPieces} pieces of template`, HELP);
    }
  }

  chargeText(characters: number, span: Span): void {
    this.characters += characters;
    if (this.characters > LIMITS.expandedCharacters) {
      fail(span, `the expansion is larger than ${LIMITS.expandedCharacters / 1024 / 1024} MB`, HELP);
    }
  }
}
