// A YAML document as either parser gives it, before its scalars have types.

interface Properties {
  /** Its offsets in the source, without its tag and anchor. */
  start: number;
  end: number;
  tag?: string;
  anchor?: string;
}

export type ScalarNode = Properties & { kind: "scalar"; text: string; isPlain: boolean };
export type AliasNode = Properties & { kind: "alias"; name: string };
export type ListNode = Properties & { kind: "list"; items: YamlNode[] };
export type MapNode = Properties & { kind: "map"; pairs: [key: YamlNode, value: YamlNode][] };
export type YamlNode = ScalarNode | AliasNode | ListNode | MapNode;

export const STANDARD_TAG = "tag:yaml.org,2002:";
export const SECOND_DOCUMENT = "a data file holds one YAML document, and a second starts here";

export function emptyNode(at: number): ScalarNode {
  return { kind: "scalar", text: "", isPlain: true, start: at, end: at };
}
