// The built-in banners, under templates/licenses.
import { AatError } from "../compiler/common/error.js";
import { didYouMean } from "../compiler/common/suggest.js";

const GNU = {
  "GPL-2.0": "GPL-2.0",
  "LGPL-2.1": "LGPL-2.1",
  "GPL-3.0": "GNU-3.0",
  "LGPL-3.0": "GNU-3.0",
  "AGPL-3.0": "GNU-3.0",
};

/** The template for each SPDX identifier. As in SPDX, a GNU licence with no suffix means that version only. */
const TEMPLATES: ReadonlyMap<string, string> = new Map([
  ...["Apache-2.0", "MIT", "ISC", "MPL-2.0"].map((id) => [id, id] as const),
  ...["BSD-2-Clause", "BSD-3-Clause"].map((id) => [id, "BSD"] as const),
  ...Object.entries(GNU).flatMap(([id, name]) =>
    ["-or-later", "-only", ""].map((suffix) => [id + suffix, name] as const),
  ),
]);

/** Those that SPDX has not retired. */
export const BUILT_IN_IDS = [...TEMPLATES.keys()].filter((id) => !/GPL-[\d.]+$/.test(id));

interface BuiltIn {
  template: string;
  /** The value of the template's input `license`. */
  license: string;
}

export function builtInNotice(asked: string): BuiltIn {
  const [license, template] = [...TEMPLATES].find(([id]) => id.toLowerCase() === asked.toLowerCase()) ?? [];
  if (license && template) return { template: `${template}.aat`, license };
  const known = `built in are ${BUILT_IN_IDS.join(", ")}`;
  const help = [
    didYouMean(asked, TEMPLATES.keys()) ?? known,
    "for any other, add --spdx or write a banner template",
  ].join("\n");
  throw new AatError(`there is no built-in notice for ${asked}`, { help, status: 2 });
}

/** SPDX has retired the GNU ids that lack a suffix, or end in a plus. */
export function withCurrentIds(text: string): string {
  return text.replace(
    /(?<![\w-])((?:[AL]?GPL|GFDL)-\d\.\d)(?:(\+)|(?![\w-]))/g,
    (_, id: string, plus?: string) => `${id}-${plus ? "or-later" : "only"}`,
  );
}

/** `isLenient` takes words that are run together, so that a banner with such a slip can be removed. */
export async function spdxNotice(expression: string, isLenient: boolean): Promise<BuiltIn> {
  const { default: parse } = await import("spdx-expression-parse");
  const parses = (text: string): boolean => {
    try {
      return Boolean(parse(text));
    } catch {
      return false;
    }
  };
  // The parser finds an operator at the start of any word, as in ORISC.
  const isRunTogether = /(?:^|[\s()+])(?:AND|OR|WITH)[^\s(]|\+[^\s)]/i.test(expression);
  if (!parses(expression) || (isRunTogether && !isLenient)) {
    throw new AatError(`${expression} is not a valid SPDX expression`, {
      help: 'write one such as MIT, "MIT OR Apache-2.0" or LicenseRef-Acme',
      status: 2,
    });
  }
  return { template: "SPDX.aat", license: withCurrentIds(expression) };
}
