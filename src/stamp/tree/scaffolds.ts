// Finds the folders that a generator copies into its users' projects, where a banner would go along.
import { join } from "node:path";
import { namesIn } from "./peek.js";

const CANDIDATE =
  /\/(?:(?:[\w.]+[-_])*templates?(?:[-_][\w.-]+)?|scaffolds?|skel(?:etons?)?|boilerplates?|blueprints?|stubs)\/$/i;
/** The layouts that generators prescribe: cookiecutter's, Maven's, Mason's, R's, Rails' and Yeoman's. */
const PRESCRIBED =
  /\/(?:[^/]*\{\{.*\}\}[^/]*|archetype-resources|__brick__|inst\/(?:\w+\/)?templates|generators?\/(?:[^/]+\/)*templates)\/$/;
/** There, `babel-template` is a package like its neighbours. */
const WORKSPACE_MEMBER = /\/(?:packages|crates|libs|apps|modules)\/[^/]+\/$/;
/** What stands at the top of a project. */
const PROJECT_FILE =
  /^(?:[._]?gitignore|package\.json|composer\.json|Gemfile|Cargo\.toml|go\.mod|pom\.xml|pyproject\.toml|pubspec\.yaml|mix\.exs|_config\.yml)(?:\.\w+)?$/;
/** A template of source code, where an application's templates would be of pages and mail. */
const SOURCE_TEMPLATE =
  /\.(?:rb|exs?|py|go|rs|java|kt|swift|dart|cs|php|tsx?|c|cpp)[.-](?:erb|tt|eex|ejs|te?mpl|template|tpl|mustache|liquid|stub|j2|jinja2?|hbs)$/;
const MOST_INNER_FOLDERS = 50;

/** `beside` are the names in the folder above. */
export function holdsScaffold(
  folder: string,
  trail: string,
  names: ReadonlySet<string>,
  beside: ReadonlySet<string>,
): boolean {
  if (trail === "/") return false;
  if (PRESCRIBED.test(trail) || names.has(".template.config")) return true;
  if (trail.endsWith("/archetypes/") && beside.has("content")) return true;
  if (!CANDIDATE.test(trail) || WORKSPACE_MEMBER.test(trail)) return false;
  // These make the folder a module of the program itself.
  if (names.has("__init__.py") || names.has("mod.rs")) return false;
  const isEvidence = (name: string): boolean => PROJECT_FILE.test(name) || SOURCE_TEMPLATE.test(name);
  const inner = [...names].filter((name) => !/\.[a-z]+$/.test(name)).slice(0, MOST_INNER_FOLDERS);
  return [...names].some(isEvidence) || inner.some((name) => namesIn(join(folder, name)).some(isEvidence));
}
