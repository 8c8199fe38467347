// What kind of project a folder is part of, where that changes how its files are read.
import { holdsScaffold } from "./scaffolds.js";

export interface Surroundings {
  /** In a Helm chart's templates, where every file goes through Go's engine. */
  isChartTemplate: boolean;
  /** Among the templates of some other engine. */
  isAmongTemplates: boolean;
  /** In the sources of a site or a manual, whose pages a generator takes titles and excerpts from. */
  isSite: boolean;
  /** Among the posts of a blog. */
  isPost: boolean;
  /** Among the files that a generator copies into its users' projects. */
  isScaffold: boolean;
  /** A tool loads every file that is here, so a new one would break the build. */
  loadsEveryFile: boolean;
}

export const PLAIN_SURROUNDINGS: Surroundings = {
  isChartTemplate: false,
  isAmongTemplates: false,
  isSite: false,
  isPost: false,
  isScaffold: false,
  loadsEveryFile: false,
};

const SITE_FILES =
  `_config.yml _config.yaml _config.toml mkdocs.yml mkdocs.yaml hugo.toml hugo.yaml archetypes
  .eleventy.js eleventy.config.js docusaurus.config.js docusaurus.config.ts pelicanconf.py`.split(/\s+/);
const TEMPLATE_FOLDER = /\/(?:(?:\w+[-_])?templates?|_?layouts|_includes|_?partials|views|\{\{.*\}\})\/$/i;
const ANDROID_RESOURCES =
  /\/res\/(?:anim|color|drawable|font|layout|menu|mipmap|navigation|raw|values|xml)[\w+-]*\/$/;

/** Test runners fail on a file here that no test wrote, or delete it. Xcode warns of one. */
const KEPT_BY_TOOL = /\/(?:_snaps|__\w*snapshots__|[^/]+\.xcassets)\/$/i;
const HUGO_FILES = ["hugo.toml", "hugo.yaml", "hugo.json", "theme.toml", "archetypes"];

/** `beside` are the names in the folder above, which show what kind of project it is. */
function isLoadedWhole(trail: string, beside: ReadonlySet<string>): boolean {
  if (/\/(?:data|i18n|content|layouts|archetypes|config)\/$/.test(trail)) {
    const hasOldConfig = ["config.toml", "config.yaml", "config"].some((name) => beside.has(name));
    const hasPages = ["content", "layouts", "themes"].some((name) => beside.has(name));
    if ((hasOldConfig && hasPages) || HUGO_FILES.some((name) => beside.has(name))) return true;
  }
  if (beside.has("DESCRIPTION") && /\/(?:man|R|data|demo|src|vignettes)\/$/.test(trail)) return true;
  return ANDROID_RESOURCES.test(trail) || KEPT_BY_TOOL.test(trail);
}

/** `trail` is the folder's path from the top of its project, with a slash at each end. */
export function surroundingsIn(
  absolute: string,
  trail: string,
  names: ReadonlySet<string>,
  outer: Surroundings,
  outerNames: ReadonlySet<string>,
): Surroundings {
  const isChartTemplate =
    outer.isChartTemplate || (trail.endsWith("/templates/") && outerNames.has("Chart.yaml"));
  const isPost = outer.isPost || /\/_(?:posts|drafts)\/$/.test(trail);
  const isScaffold =
    outer.isScaffold || (!isChartTemplate && holdsScaffold(absolute, trail, names, outerNames));
  return {
    isChartTemplate,
    isAmongTemplates: outer.isAmongTemplates || TEMPLATE_FOLDER.test(trail),
    isSite: outer.isSite || isPost || trail.endsWith("/docs/") || SITE_FILES.some((name) => names.has(name)),
    isPost,
    isScaffold,
    loadsEveryFile:
      outer.loadsEveryFile || isChartTemplate || isPost || isScaffold || isLoadedWhole(trail, outerNames),
  };
}
