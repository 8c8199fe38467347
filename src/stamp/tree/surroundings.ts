// What kind of project a folder is part of, where that changes how its files are read.

export interface Surroundings {
  /** In a Helm chart's templates, where every file goes through Go's engine. */
  isChartTemplate: boolean;
  /** Among the templates of some other engine. */
  isAmongTemplates: boolean;
  /** In the sources of a site or a manual, whose pages a generator takes titles and excerpts from. */
  isSite: boolean;
  /** Among the posts of a blog. */
  isPost: boolean;
  /** A tool loads every file that is here, so a new one would break the build. */
  loadsEveryFile: boolean;
}

export const PLAIN_SURROUNDINGS: Surroundings = {
  isChartTemplate: false,
  isAmongTemplates: false,
  isSite: false,
  isPost: false,
  loadsEveryFile: false,
};

const SITE_FILES =
  `_config.yml _config.yaml _config.toml mkdocs.yml mkdocs.yaml hugo.toml hugo.yaml archetypes
  .eleventy.js eleventy.config.js docusaurus.config.js docusaurus.config.ts pelicanconf.py`.split(/\s+/);
const TEMPLATE_FOLDER = /\/(?:(?:\w+[-_])?templates?|_?layouts|_includes|_?partials|views|\{\{.*\}\})\/$/i;
const ANDROID_RESOURCES =
  /\/res\/(?:anim|color|drawable|font|layout|menu|mipmap|navigation|raw|values|xml)[\w+-]*\/$/;

/** `trail` is the folder's path from the top of its project, with a slash at each end. */
export function surroundingsIn(
  trail: string,
  names: ReadonlySet<string>,
  outer: Surroundings,
  outerNames: ReadonlySet<string>,
): Surroundings {
  const isChartTemplate =
    outer.isChartTemplate || (trail.endsWith("/templates/") && outerNames.has("Chart.yaml"));
  const isPost = outer.isPost || /\/_(?:posts|drafts)\/$/.test(trail);
  return {
    isChartTemplate,
    isAmongTemplates: outer.isAmongTemplates || TEMPLATE_FOLDER.test(trail),
    isSite: outer.isSite || isPost || trail.endsWith("/docs/") || SITE_FILES.some((name) => names.has(name)),
    isPost,
    loadsEveryFile: isChartTemplate || isPost || ANDROID_RESOURCES.test(trail),
  };
}
