// A folder, with all that it and those above it say about the files in it.
import { basename } from "node:path";
import type { Reason } from "../reasons.js";
import { declarationsIn, declaredOf, type Declaration } from "./declarations.js";
import { rulesAtTop, type IgnoreRules } from "./ignore-rules.js";
import { licensorsOf } from "./licensors.js";
import {
  hasSourceIn,
  holdsMigrations,
  isAmongTests,
  reasonForFile,
  reasonForFolder,
  shipsAsData,
} from "./names.js";
import { trailOutsidePackage } from "./packages.js";
import { PLAIN_SURROUNDINGS, surroundingsIn, type Surroundings } from "./surroundings.js";
import { pinnedBySnapshots, type Pins } from "./snapshots.js";

export class Folder {
  readonly surroundings: Surroundings;
  /** Whether it is, or is in, a repository inside the one that is being stamped. */
  readonly isOtherRepository: boolean;
  /** The top of the project. */
  readonly top: string;
  /** The path from the top of the project, with a slash at each end. */
  private readonly trail: string;
  private readonly reason?: Reason;
  private readonly holdsMigrations: boolean;
  private readonly hasSidecars: boolean;
  private readonly isAmongTests: boolean;
  private readonly shipsAsData: boolean;
  /** Whom the licence at the top of the project names first. */
  private readonly projectHolders: readonly string[];
  /** Whom the nearest licence below the top names, unless one of them holds the project. */
  private readonly licensors?: readonly string[];
  private knownPins?: Pins;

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
    private readonly outer?: Folder,
  ) {
    this.top = outer?.top ?? absolute;
    const holders = licensorsOf(absolute, names, outer?.names);
    this.projectHolders = outer?.projectHolders ?? holders;
    const isProjects = holders.some((name) => this.projectHolders.includes(name));
    this.licensors = holders.length === 0 ? outer?.licensors : isProjects ? undefined : holders;
    this.trail = outer ? `${outer.trail}${basename(absolute)}/` : "/";
    this.isOtherRepository = outer !== undefined && (outer.isOtherRepository || isRepository(names));
    this.hasSidecars = [...names].some((name) => name.endsWith(".license"));
    this.reason = reasonForFolder(this.trail);
    this.shipsAsData = outer?.shipsAsData || shipsAsData(this.trail, outer?.names);
    this.isAmongTests = isAmongTests(this.trail);
    this.holdsMigrations = outer?.holdsMigrations || holdsMigrations(this.trail, names);
    this.surroundings = surroundingsIn(
      absolute,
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
    const declared = this.declaredOf(name);
    for (const [reason, holds] of declared ?? []) if (holds && reason !== LISTED) return reason;
    if (this.hasSidecars && this.names.has(`${name}.license`)) return "has a sidecar";
    if (declared?.has(LISTED)) return LISTED;
    if (name.endsWith(".license")) return "licence text";
    const guess = isAskedFor ? undefined : this.guessFromNames(name);
    return guess && declared?.has(guess) ? undefined : guess;
  }

  /** Those who hold a file by its folder's own licence. Only the banner can tell whether they are others. */
  licensorsOf(name: string, isAskedFor: boolean): readonly string[] | undefined {
    return !this.licensors || isAskedFor || this.declaredOf(name)?.has("vendored")
      ? undefined
      : this.licensors;
  }

  private declaredOf(name: string): Map<Reason, boolean> | undefined {
    return this.declarations.length > 0 ? declaredOf(this.declarations, this.pathOf(name)) : undefined;
  }

  private guessFromNames(name: string): Reason | undefined {
    const byFolder = this.reason && reasonForFolder(trailOutsidePackage(this.trail, this.pathOf(name)));
    const byFile = reasonForFile(name);
    // A fixture would be declared as the project's own, which a font or a licence is not.
    const isNeverOurs = byFile === "font" || byFile === "licence text";
    const reason = byFolder === "test fixture" && isNeverOurs ? byFile : (byFolder ?? byFile);
    if (reason) return reason;
    if (this.surroundings.isScaffold && !HIDES_COMMENTS.test(name)) return "template";
    // Not every reader of Markdown hides a comment.
    if (this.shipsAsData && /(?<!^README)\.(?:md|markdown)$/.test(name)) return "shipped as data";
    if (hasSourceIn(this.names, name)) return "generated";
    if (this.holdsMigrations && /\.(?:sql|cql|ddl|pgsql)$/i.test(name)) return "migration";
    return this.isPinned(name) ? "line numbers matter" : undefined;
  }

  private get pins(): Pins {
    return (this.knownPins ??= pinnedBySnapshots(this.absolute, this.names));
  }

  private isPinned(name: string): boolean {
    if (this.pins.hasName(name)) return true;
    for (let above = this.outer; above?.isAmongTests; above = above.outer) {
      if (above.pins.hasPath(basename(this.absolute), name)) return true;
    }
    return false;
  }
}

/** Our own list yields to all else that is declared. */
const LISTED = "listed in REUSE.toml";
/** Templates whose banner is not part of what they print. */
const HIDES_COMMENTS = /\.(?:j2|jinja2?|gotmpl|hbs|handlebars)$/;

export const isRepository = (names: ReadonlySet<string>): boolean => names.has(".git") || names.has(".hg");
