// A folder, with all that it and those above it say about the files in it.
import { basename } from "node:path";
import type { Reason } from "../reasons.js";
import { declarationsIn, declaredOf, type Declaration } from "./declarations.js";
import { rulesAtTop, type IgnoreRules } from "./ignore-rules.js";
import { holdsMigrations, reasonForFile, reasonForFolder } from "./names.js";
import { PLAIN_SURROUNDINGS, surroundingsIn, type Surroundings } from "./surroundings.js";
import { pinnedBySnapshots } from "./snapshots.js";

export class Folder {
  readonly surroundings: Surroundings;
  /** Whether it is, or is in, a repository inside the one that is being stamped. */
  readonly isOtherRepository: boolean;
  /** The path from the top of the project, with a slash at each end. */
  private readonly trail: string;
  private readonly reason?: Reason;
  private readonly holdsMigrations: boolean;
  private readonly hasSidecars: boolean;
  private isPinned?: (name: string) => boolean;

  /** Without an `outer` folder, this is the top of a project. */
  static async open(absolute: string, names: ReadonlySet<string>, outer?: Folder): Promise<Folder> {
    const rules = await (outer && !names.has(".git")
      ? outer.rules.inside(absolute, names)
      : rulesAtTop(absolute, names));
    const declarations = [...(outer?.declarations ?? []), ...(await declarationsIn(absolute, names))];
    return new Folder(absolute, names, rules, declarations, outer);
  }

  private constructor(
    readonly absolute: string,
    readonly names: ReadonlySet<string>,
    readonly rules: IgnoreRules,
    private readonly declarations: readonly Declaration[],
    outer?: Folder,
  ) {
    this.trail = outer ? `${outer.trail}${basename(absolute)}/` : "/";
    this.isOtherRepository = outer !== undefined && (outer.isOtherRepository || isRepository(names));
    this.hasSidecars = [...names].some((name) => name.endsWith(".license"));
    this.reason = reasonForFolder(this.trail);
    this.holdsMigrations = outer?.holdsMigrations || holdsMigrations(this.trail, names);
    this.surroundings = surroundingsIn(
      this.trail,
      names,
      outer?.surroundings ?? PLAIN_SURROUNDINGS,
      outer?.names ?? new Set(),
    );
  }

  pathOf(name: string): string {
    return `${this.absolute === "/" ? "" : this.absolute}/${name}`;
  }

  /** Why a file here gets no banner, whatever it holds. One that was asked for is not judged by names. */
  reasonToLeave(name: string, isAskedFor: boolean): Reason | undefined {
    if (this.isOtherRepository) return "another repository";
    const declared =
      this.declarations.length > 0 ? declaredOf(this.declarations, this.pathOf(name)) : undefined;
    for (const [reason, holds] of declared ?? []) if (holds) return reason;
    if (this.hasSidecars && this.names.has(`${name}.license`)) return "has a sidecar";
    if (name.endsWith(".license")) return "licence text";
    const guess = isAskedFor ? undefined : this.guessFromNames(name);
    return guess && declared?.has(guess) ? undefined : guess;
  }

  private guessFromNames(name: string): Reason | undefined {
    const reason = this.reason ?? reasonForFile(name);
    if (reason) return reason;
    if (this.holdsMigrations && /\.(?:sql|cql|ddl|pgsql)$/i.test(name)) return "migration";
    this.isPinned ??= pinnedBySnapshots(this.absolute, this.names);
    return this.isPinned(name) ? "line numbers matter" : undefined;
  }
}

export const isRepository = (names: ReadonlySet<string>): boolean => names.has(".git") || names.has(".hg");
