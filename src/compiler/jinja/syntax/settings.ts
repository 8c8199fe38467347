/** The settings of a Jinja environment that bear on how text is read. */
export interface Settings {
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
