// The parts that a program's runtime stands in, each under a comment that says why it is there.

const UNLESS_FORMAT = "--format or --no-data can leave it out";

/** By the files of runtime/ that they take, and in their order in a program. */
const PARTS: readonly (readonly [files: RegExp, title: string])[] = [
  [/^(?:filters|regex)\//, "the filters and tests that the template uses"],
  [/^methods\//, "the methods that the template uses"],
  [/^python\//, "Python's values and operators, for --jinja and --ansible"],
  [/^ansible\//, "Ansible's variables and lookups, for --ansible"],
  [/^output\/(?:escape|markdown)|^core\/safety/, "escaping, for what is printed or handed to a command"],
  [/^output\/(?:write|out)\./, "text that is captured, indented or sent to @out"],
  [/^output\//, "replaces files safely, for a folder or @out >"],
  [
    /^data\/(?:records|rows|json-(?:records|outlines|guesses)|skipping)/,
    "records, for --csv, --header or --jsonl",
  ],
  [
    /^data\/(?:load|source)|^core\/merge/,
    "loads data files and -D. --no-data leaves it out, unless data is baked in",
  ],
  [/^data\/(?:read-json|json-)/, `reads JSON. Without --jsonl, ${UNLESS_FORMAT}`],
  [/^data\/csv/, `reads tables. Without --csv or --header, ${UNLESS_FORMAT}`],
  [/^data\/read-/, `reads .env, INI or aat data. ${UNLESS_FORMAT}`],
  [
    /^core\/(?:store|changes|copies|garbage|invariants|paths|order|arrays|elements|keys|loops|json)/,
    "lists and maps, for loops, paths and data",
  ],
  [/^core\/(?:text|unicode|width|code-points|character-classes)/, "text, handled alike on every awk"],
  [/^/, "inputs, values and messages, which expressions need"],
];

/** `file` is where a function comes from. Each keeps its order within its part. */
export function inParts(functions: readonly { file: string; source: string }[]): string[] {
  const partOf = (file: string): number => PARTS.findIndex(([files]) => files.test(file));
  const placed = functions.map(({ file, source }) => ({ part: partOf(file), source }));
  return PARTS.flatMap(([, title], part) => {
    const sources = placed.filter((one) => one.part === part).map(({ source }) => source);
    return sources.length > 0 ? [`# Runtime: ${title}.`, ...sources] : [];
  });
}
