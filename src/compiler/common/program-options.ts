import {
  ANSIBLE_VERSIONS,
  DEFAULT_ANSIBLE_VERSION,
  type AnsibleTraits,
  type AnsibleVersion,
} from "./ansible-versions.js";
import type { Span } from "./source.js";

export type Dialect = "aat" | "jinja" | "ansible";

/** A data file that becomes part of the program. */
export interface BakedData {
  /** Its name, whose extension picks the reader. */
  path: string;
  /** The top-level name for all of it, in place of its own names. */
  name?: string;
  /** What the reader gets. YAML and TOML must have been turned into JSON, as `readData` does. */
  text: string;
  /** For Ansible: the values that are templates. The text has a mark in the place of each. */
  templates?: readonly DataTemplate[];
}

export interface DataTemplate {
  mark: string;
  text: string;
  span: Span;
  /** The top-level names under which it stands. An alias can make that more than one. */
  variables: readonly string[];
  /** Whether it is encrypted, and so of no use. */
  isVault?: boolean;
}

/** How files are replaced. They are a program's defaults, and it takes options of the same names. */
export interface FileOptions {
  /** Their mode, as three octal digits. By default they keep theirs. */
  mode?: string;
  /** A command for sh, which gets the new text's path and the file's. If it fails for one, none is changed. */
  validate?: string;
  /** Leaves a file as it was, or absent, if it would hold nothing but white space. */
  skipEmpty?: boolean;
  /** Leaves a file that is there as it is. */
  keepExisting?: boolean;
}

/** Options that are part of the generated program. */
export interface ProgramOptions extends FileOptions {
  /** The template's language, and with it how data is typed. The default is aat's own. */
  dialect?: Dialect;
  /** The version of ansible-core that the dialect `ansible` follows. The default is 2.14. */
  ansibleCore?: AnsibleVersion;
  /** Awk's FS, as it is: no escapes are processed. */
  fieldSeparator?: string;
  /** Splits records as RFC 4180 does. */
  csv?: boolean;
  /** Takes each file's first record as the names of `row`. */
  header?: boolean;
  /** Takes each line as JSON, for `row`. */
  jsonl?: boolean;
  /** With `csv` or `jsonl`: leaves malformed records out, and tells their count at the end. */
  skipBad?: boolean;
  /** Drops a CR from the end of each record. */
  crlf?: boolean;
  /** Makes the environment's variables top-level names, weaker than all data. */
  envNames?: boolean;
  /** The data formats that the program reads. The first is that of standard input and of unknown extensions. */
  formats?: readonly string[];
  /** Data files that the program will be given. Their readers are linked, whatever `formats` says. */
  expectedFiles?: readonly string[];
  /** What a missing value does: stop the run, or read as empty. The second is the default for Jinja alone. */
  undefined?: "error" | "empty";
  /** Data to bake in. Later files win. */
  data?: readonly BakedData[];
  /** `name=value` or `a.b=value`, baked in over the data. */
  defines?: readonly string[];
  /** Whether the program reads data files and -D when it runs. It does by default. */
  readers?: boolean;
}

/** The top-level name that each `name=value` or `a.b=value` sets. */
export function namesSetBy(definitions: readonly string[]): string[] {
  return definitions.map((one) => one.replace(/[.=][^]*/, ""));
}

export function isJinja({ dialect = "aat" }: ProgramOptions): boolean {
  return dialect !== "aat";
}

/** Nothing, unless the dialect is Ansible's. */
export function ansibleVersionOf({ dialect, ansibleCore }: ProgramOptions): AnsibleVersion | undefined {
  return dialect === "ansible" ? (ansibleCore ?? DEFAULT_ANSIBLE_VERSION) : undefined;
}

export function ansibleTraitsOf(options: ProgramOptions): AnsibleTraits | undefined {
  const version = ansibleVersionOf(options);
  return version && ANSIBLE_VERSIONS[version];
}
