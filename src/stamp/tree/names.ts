// What the names of a file and its folders say about it. --include overrules all of this.
import { anyOf } from "../../compiler/common/regex.js";
import type { Reason } from "../reasons.js";

const TESTS = String.raw`/(?:tests?|specs?|__tests__|testsuite|testing)/(?:.*/)?`;

const TEST_FOLDER = new RegExp(TESTS, "i");

/** Tried on a folder's path from the top of its project, with a slash at each end. */
const FOLDERS: readonly (readonly [Reason, RegExp])[] = [
  ["licence text", /\/LICENSES\//],
  [
    "vendored",
    anyOf(
      "i",
      String.raw`/_?(?:vendors?|vendored|(?:third|3rd)[-_ ]?party|bower_components|jspm_packages|site-packages)/`,
      String.raw`/(?:Godeps|\.yarn|\.mvn/wrapper|gradle/wrapper|Carthage/Checkouts)/`,
      String.raw`^/(?:extern|externals?|deps)/`,
    ),
  ],
  ["vendored", /\/Pods\//],
  ["generated", /\/(?:__generated__|_?generated|\.idea|\.dart_tool|\.terraform|htmlcov|revdep)\//],
  [
    "test fixture",
    anyOf(
      "i",
      String.raw`/_*(?:test[-_]?data|test[-_]?files|(?:test[-_])?fixtures?)_*/|/__\w*snapshots__/`,
      String.raw`/(?:_snaps|\.?goldens?(?:[-_]?(?:files|data|master))?|tap-snapshots|[^/]+\.(?:spec|test)\.\w+-snapshots)/`,
      String.raw`/(?:__(?:screenshots|approvals|recordings|goldens?|expected)__|approved_files|vcr_cassettes|baseline_images)/`,
      String.raw`${TESTS}(?:data|files|samples|inputs?|outputs?|approvals|refs?|references?)/`,
      String.raw`${TESTS}(?:[^/]*[-_.])?(?:expected|expectations|goldens?|snap(?:shot)?s|snapshot|baselines?)(?:[-_][^/]*)?/`,
      String.raw`${TESTS}(?:source|static|assets|resources|templates|corpus|cassettes)/`,
    ),
  ],
  // Tools paste these into a changelog.
  ["template", /\/(?:\.changeset|changelog\.d|newsfragments)\//],
];

export const LOCK_FILES = anyOf(
  "",
  String.raw`[-.]lock(?:file|b|\.(?:json|ya?ml|hcl|toml))?$`,
  String.raw`^(?:go(?:\.work)?\.sum|npm-shrinkwrap\.json|Package\.resolved|(?:Julia)?Manifest(?:-v[\d.]+)?\.toml)$`,
  String.raw`^(?:migration_lock\.toml|pylock\.(?:.*\.)?toml)$`,
);

const FILES: readonly (readonly [Reason, RegExp])[] = [
  [
    "licence text",
    anyOf(
      "",
      String.raw`^(?:(?:UN)?LICEN[CS]E|COPYING|COPYRIGHT|NOTICE|PATENTS)(?:[-_.][A-Z\d][\w-]*)*(?:\.txt)?$`,
      String.raw`^[A-Z]+-LICEN[CS]E(?:\.txt|\.md)?$|^[Ll]icen[cs]e(?:\.txt)?$`,
      String.raw`\.license$|\.spdx(?:\.\w+)?$|^REUSE\.toml$|^dep5$`,
    ),
  ],
  ["licence text", /^(?:(?:un)?licen[cs]e|copying|notice)(?:[-.][\w.-]*)?\.(?:md|markdown|rst|adoc|html)$/i],
  ["generated", LOCK_FILES],
  [
    "generated",
    anyOf(
      "",
      String.raw`[.-]min\.(?:[cm]?js|css)$|\.(?:js|css)\.map$|^\.pnp\.|_pb2(?:_grpc)?\.pyi?$|_pb\.(?:js|d\.ts|rb)$`,
      String.raw`\.pb(?:\.gw|enum|json|grpc)?\.(?:go|cc|h|dart|swift)$|\.(?:g|gr|freezed|mocks)\.dart$`,
      String.raw`\.(?:[Dd]esigner|g|g\.i|feature)\.(?:cs|vb)$|\.generated\.\w+$|^zz_generated|\.tab\.[ch]\w*$|^lex\.yy\.`,
    ),
  ],
  [
    "vendored",
    /^(?:(?:gradlew|mvnw)(?:\.bat|\.cmd)?|config\.(?:guess|sub)|install-sh|ltmain\.sh|aclocal\.m4|CODE[-_]OF[-_]CONDUCT\.\w+)$/,
  ],
  // Few projects draw their own, and most formats keep their notice where we cannot read it.
  ["font", /\.(?:[ot]tf|ttc|woff2?|eot)$/i],
  // Flyway's names, and those of tools with a file for each direction.
  ["migration", /^(?:[VUB]\d[\d._]*|R)__.*\.(?:sql|cql)$|^\d+.*\.(?:up|down)\.(?:sql|cql)$/i],
  [
    "test fixture",
    /\.(?:golden|expected|snap|snapshot(?!\.[cm]?[jt]sx?$)|ambr|approved|received|verified|stderr|stdout)(?:\.\w+)?$/,
  ],
  // A forge pastes these into each new issue or pull request.
  ["template", /^(?:pull_request|issue|PULL_REQUEST|ISSUE)_(?:template|TEMPLATE)\.md$/],
];

/** Most names match none, which one search shows sooner. */
const ANY_FILE = anyOf("i", ...FILES.map(([, pattern]) => pattern.source));

const DATA_FOLDERS = [
  ["/inst/", "DESCRIPTION"],
  ["/assets/", "pubspec.yaml"],
  ["/priv/", "mix.exs"],
] as const;

const MIGRATION_FOLDER =
  /\/(?:[\w-]*migrations?|migrate|change-?(?:logs?|sets?)|evolutions|drizzle|flyway|liquibase)\//i;
/** Beside the migrations of Atlas, Prisma and Sqitch, wherever they are kept. */
const MIGRATION_INDEXES = ["atlas.sum", "migration_lock.toml", "sqitch.plan"];

export const reasonForFolder = (trail: string): Reason | undefined =>
  FOLDERS.find(([, pattern]) => pattern.test(trail))?.[0];

/** Whether a folder's name means what it says even as the name of a package. */
export const isPlainlyNotOurs = (name: string): boolean =>
  /^_*(?:vendored|(?:third|3rd)_?party|generated)_*$/i.test(name);

/** Whether a program is shipped with what is in a folder, to show it or copy it. `beside` are its neighbours. */
export function shipsAsData(trail: string, beside?: ReadonlySet<string>): boolean {
  if (/\/src\/main\/(?:resources|assets)\/$/.test(trail)) return true;
  return DATA_FOLDERS.some(([folder, manifest]) => trail.endsWith(folder) && beside?.has(manifest));
}

export const isAmongTests = (trail: string): boolean => TEST_FOLDER.test(trail);

/** By the extension of what a tool writes, those of the sources that it writes it from. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  ".md": [".Rmd", ".qmd"],
  ".svg": [".dot", ".gv", ".d2", ".mmd", ".puml"],
};

/** Whether the file that this one is made from stands beside it. */
export function hasSourceIn(names: ReadonlySet<string>, name: string): boolean {
  const dot = name.lastIndexOf(".");
  return (
    dot > 0 && (SOURCES[name.slice(dot)]?.some((source) => names.has(name.slice(0, dot) + source)) ?? false)
  );
}

export const reasonForFile = (name: string): Reason | undefined =>
  ANY_FILE.test(name) ? FILES.find(([, pattern]) => pattern.test(name))?.[0] : undefined;

/** Whether the SQL in and below a folder is likely to have its checksum in someone's database. */
export const holdsMigrations = (trail: string, names: ReadonlySet<string>): boolean =>
  MIGRATION_FOLDER.test(trail) || MIGRATION_INDEXES.some((name) => names.has(name));
