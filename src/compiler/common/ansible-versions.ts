// All that sets the versions of ansible-core apart. The front end asks for these traits, and the runtime has them
// as facts (link/facts.ts), so nothing else names a version.

export interface AnsibleTraits {
  /** What prints just one value gives that value. Otherwise it gives text, and a variable's text is read as a literal. */
  keepsTypes: boolean;
  /** Each template in a list or a dict is rendered by itself, when it is used. Otherwise a variable is rendered whole. */
  rendersItemsAlone: boolean;
  /** A filter or a method that is given an undefined value gives it on, and does not stop the run. */
  passesUndefined: boolean;
  /** A tuple prints as a list, and `keys()` and its kin give lists. */
  prefersLists: boolean;
  /** A change to a variable lasts to the end of the template. Otherwise each scope starts from the data again. */
  keepsChanges: boolean;
  /** `omit` is a value of its own, which is left out of a list or a dict that is printed. Otherwise it is text. */
  dropsOmit: boolean;
  /** `none | bool` is False, and not None. */
  hasStrictBool: boolean;
  /** A lookup inside a looked-up template sees the `template_vars` of that one. */
  nestsLookups: boolean;
  /** The keys of a dict become text before they are sorted for JSON, so that 10 comes before 2. */
  sortsKeysAsText: boolean;
  /** To `union` and its kin, text is a set of characters, and a dict is a set of keys. */
  makesSets: boolean;
  /** A template that has no tags is left as it is, with any CR. */
  keepsPlainText: boolean;
}

export const ANSIBLE_VERSIONS = {
  "2.14": {
    keepsTypes: false,
    rendersItemsAlone: false,
    passesUndefined: false,
    prefersLists: false,
    keepsChanges: false,
    dropsOmit: false,
    hasStrictBool: false,
    nestsLookups: false,
    sortsKeysAsText: false,
    makesSets: false,
    keepsPlainText: false,
  },
  "2.19": {
    keepsTypes: true,
    rendersItemsAlone: true,
    passesUndefined: true,
    prefersLists: true,
    keepsChanges: true,
    dropsOmit: true,
    hasStrictBool: true,
    nestsLookups: true,
    sortsKeysAsText: true,
    makesSets: true,
    keepsPlainText: true,
  },
} as const satisfies Record<string, AnsibleTraits>;

export type AnsibleVersion = keyof typeof ANSIBLE_VERSIONS;

export const DEFAULT_ANSIBLE_VERSION: AnsibleVersion = "2.14";
