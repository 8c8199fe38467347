// The text of one banner, and its forms as a comment.
import { holdersIn, plainName } from "./notices/holders.js";
import { wordsOf } from "./notices/recognise.js";
import { isAscii } from "./source-file.js";
import { asComment, type Style } from "./styles.js";
import { lastYear, startingIn, YEARS } from "./years.js";

export class Banner {
  readonly lines: string[];
  readonly characters: number;
  readonly isEmpty: boolean;
  readonly isAscii: boolean;
  private readonly comments = new Map<Style, string>();
  private knownNames?: string;

  /** `years` is what the template got as `year`. */
  constructor(
    text: string,
    private readonly years: string,
  ) {
    // Some languages end a line comment at each of these.
    const lines = text
      .split(/\r\n|[\n\r\x85\u2028\u2029]/)
      .map((line) => line.replace(/[\0-\x08\x0b-\x1f]/g, " ").trimEnd());
    this.lines = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
    this.characters = text.length;
    this.isEmpty = wordsOf(text).length === 0;
    this.isAscii = isAscii(text);
  }

  /** The one that --update-year extends to. */
  get year(): number {
    return lastYear(this.years);
  }

  /** Whether it has a holder's plain name, in a copyright line or in any other. */
  mentions(name: string): boolean {
    this.knownNames ??= ` ${[...this.lines.map(plainName), ...holdersIn(this.lines)].join(" | ")} `;
    return this.knownNames.includes(` ${name} `);
  }

  /** This banner, for a work that was first published in an earlier year. */
  since(first: number | undefined): Banner {
    if (first === undefined) return this;
    const years = startingIn(this.years, first);
    const text = this.lines.join("\n").replace(YEARS, (found) => (found === this.years ? years : found));
    return new Banner(text, years);
  }

  comment(style: Style, lineEnd: string): string {
    let comment = this.comments.get(style);
    if (comment === undefined) this.comments.set(style, (comment = asComment(this.lines, style).join("\n")));
    return lineEnd === "\n" ? comment : comment.replaceAll("\n", lineEnd);
  }
}
