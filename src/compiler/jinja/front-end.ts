// From Jinja's text to the shared tree.
import { dirname } from "node:path";
import { AatError } from "../common/error.js";
import type { Files, Lister } from "../common/files.js";
import { ansibleTraitsOf, type ProgramOptions } from "../common/program-options.js";
import type { Source } from "../common/source.js";
import { walk, type Parsed, type Statement } from "../common/tree.js";
import { slip, warning, type Warning } from "../common/warning.js";
import { includeFolders, whereaboutsOf } from "./ansible/role.js";
import { ansibleSettings, hasTags } from "./ansible/settings.js";
import { dataTemplatesOf } from "./ansible/variables.js";
import { Program, type LoweringInput } from "./lower/program.js";
import { Summary } from "./lower/summary.js";
import { refuseUnknown, unknownIn } from "./lower/unknown.js";
import {
  DEFAULT_SETTINGS,
  delimiterSettings,
  faultOfDelimiters,
  type Delimiters,
  type Settings,
} from "./syntax/settings.js";
import { plainTemplate, templateOf, Templates, type Template } from "./templates.js";

export interface JinjaOptions extends ProgramOptions {
  /** Lists the files under a folder, for a Jinja include with a computed name. By default it looks on the disk. */
  lister?: Lister;
  /** Jinja's trim_blocks, which Ansible has on. */
  trimBlocks?: boolean;
  /** Jinja's lstrip_blocks. */
  lstripBlocks?: boolean;
  /** Jinja's keep_trailing_newline, which is on by default here. Ansible has its own rule. */
  keepTrailingNewline?: boolean;
  /** What starts and ends a statement, a value and a comment, in place of Jinja's own six. */
  delimiters?: Delimiters;
  /** Jinja's autoescape, for HTML. */
  autoescape?: boolean;
  /** Files of awk functions, or of macros, that serve as filters, tests and globals in Jinja. */
  helpers?: readonly string[];
}

/** What the driver lends to this front end. */
interface Host {
  files: Files;
  /** Where names are looked for. By default the template's folder comes first. */
  root?: string;
  includePaths: readonly string[];
  /** The functions and macros in a file of awk or of aat. */
  definitionsIn(source: Source): Statement[];
}

export function lowerJinja(source: Source, options: JinjaOptions, host: Host): Parsed {
  const { files, root = dirname(source.path), includePaths } = host;
  const { autoescape = false, helpers = [], data = [] } = options;
  const traits = ansibleTraitsOf(options);
  const whereabouts = whereaboutsOf(source.path, root, includePaths);
  const plain = { settings: settingsOf(options), start: 0 };
  const { settings, start } = traits ? ansibleSettings(source, plain.settings) : plain;
  const isPlain = traits?.keepsPlainText && !options.delimiters && !hasTags(source.text);
  const template = isPlain
    ? plainTemplate(source.label, source)
    : templateOf(source.label, source, settings, start);

  const helperSources = helpers.map((path) => files.named(path));
  const isJinja = ({ path }: Source): boolean => !/\.(?:awk|aat)$/.test(path);
  const definitions = helperSources.filter((one) => !isJinja(one)).flatMap((one) => host.definitionsIn(one));
  const input: LoweringInput = {
    escapes: autoescape,
    hasRows: options.header === true || options.jsonl === true,
    templates: new Templates(files, options.lister, {
      ...(traits ? includeFolders(whereabouts) : { folders: [root, ...includePaths] }),
      read: (name, text) => templateOf(name, text, settings),
    }),
    helpers: {
      routines: routinesIn(definitions),
      templates: helperSources
        .filter(isJinja)
        .map((one) => templateOf(one.label, one, { ...settings, isHelperFile: true })),
    },
    ansible: traits && {
      traits,
      whereabouts,
      dataTemplates: dataTemplatesOf(data),
      newline: settings.newline,
    },
  };
  const summary = new Summary();
  refuseUnknown(template, new Program(input, summary));
  const { program, statements } = summary.fixedPoint(() => {
    const program = new Program(input, summary);
    return { program, statements: program.lower(template) };
  });
  return {
    statements: [...definitions, ...statements],
    written: definitions,
    warnings: warningsOf(program, [template, ...input.templates.all]),
  };
}

function settingsOf(options: JinjaOptions): Settings {
  const { trimBlocks = false, lstripBlocks = false, keepTrailingNewline = true, delimiters } = options;
  const fault = delimiters && faultOfDelimiters(delimiters);
  if (fault) throw new AatError("the option delimiters will not do", { help: fault, status: 2 });
  return {
    ...DEFAULT_SETTINGS,
    trimBlocks,
    lstripBlocks,
    keepTrailingNewline,
    ...(delimiters && delimiterSettings(delimiters)),
  };
}

function routinesIn(definitions: readonly Statement[]): Set<string> {
  const names = new Set<string>();
  walk(definitions, (statement) => {
    if (statement.kind === "macro") names.add(statement.name);
    else if (statement.kind === "awk" && statement.role === "function") {
      names.add(statement.head[1]?.text ?? "");
    }
  });
  return names;
}

function warningsOf(program: Program, templates: readonly Template[]): Warning[] {
  const faults = [
    ...templates.flatMap(({ body }) => unknownIn(body, program).map(({ fault }) => fault)),
    ...program.deferredFaults.values(),
  ];
  return [
    ...faults.flatMap(({ span, reason, help }) =>
      span ? warning(span, `${reason}, which stops a run that gets here`, help) : [],
    ),
    ...[...program.templates.openChoices.values()].map(({ span, count }) =>
      slip(
        span,
        `this could name any file, so all ${count} beside the template are compiled in`,
        'keep data and secrets elsewhere, or start it with a folder, as in "parts/" ~ name',
      ),
    ),
  ];
}
