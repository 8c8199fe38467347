/** The settings of a Jinja environment that bear on how text is read. */
export interface Settings {
  /** Whether macros may use the tag return. */
  isHelperFile?: boolean;
  trimBlocks: boolean;
  lstripBlocks: boolean;
  keepTrailingNewline: boolean;
  /** What each line end of the template prints as. */
  newline: string;
  blockStart: string;
  blockEnd: string;
  variableStart: string;
  variableEnd: string;
  commentStart: string;
  commentEnd: string;
  /** Whether backslashes in the strings of {{ }} are plain characters, as they are in Ansible's variables. */
  keepsBackslashes?: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  trimBlocks: false,
  lstripBlocks: false,
  keepTrailingNewline: true,
  newline: "\n",
  blockStart: "{%",
  blockEnd: "%}",
  variableStart: "{{",
  variableEnd: "}}",
  commentStart: "{#",
  commentEnd: "#}",
};

/** The start and the end of a statement, of a value and of a comment. */
export type Delimiters = readonly [string, string, string, string, string, string];

export function delimiterSettings(delimiters: Delimiters): Partial<Settings> {
  const [blockStart, blockEnd, variableStart, variableEnd, commentStart, commentEnd] = delimiters;
  return { blockStart, blockEnd, variableStart, variableEnd, commentStart, commentEnd };
}

/** Why these will not do as delimiters, if they will not. */
export function faultOfDelimiters(words: readonly string[]): string | undefined {
  if (words.length !== 6 || words.includes("")) {
    return "Give six, for statements, values and comments, as in '[% %] [[ ]] [# #]'.";
  }
  const starts = words.filter((_, i) => i % 2 === 0);
  return new Set(starts).size < starts.length
    ? "Statements, values and comments must start differently."
    : undefined;
}
