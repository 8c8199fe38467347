import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The layers of src/compiler/, from the lowest. Each may import only from those before it. */
const LAYERS = [
  ["common"],
  ["library"],
  ["aat", "jinja"],
  ["analyse"],
  ["link"],
  ["generate/expressions"],
  ["generate/statements"],
  ["generate/program"],
];
const DRIVERS = ["folder/.*", "compile.js", "front-ends.js", "options.js"];
const CLIENTS = ["cli", "data", "epawk", "files", "language", "macros", "run", "stamp"];

function forbidImports(folder, targets) {
  const regex = `^(?:\\.\\./)+(?:generate/)?(?:${targets.join("|")})$`;
  const message = "Imports run one way: see docs/architecture.md.";
  return {
    files: [`src/compiler/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

const inside = (folder) => `${folder.replace("generate/", "")}/.*`;

const layering = LAYERS.flatMap((layer, i) =>
  layer.map((folder) => {
    // What follows the analyses must not know how a template was written.
    const frontEnds = i > LAYERS.findIndex((one) => one.includes("aat")) ? ["aat", "jinja"] : [];
    const others = [...LAYERS.slice(i).flat(), ...frontEnds, ...CLIENTS].filter((other) => other !== folder);
    return forbidImports(folder, [...others.map(inside), ...DRIVERS]);
  }),
);

export default typescript.config(
  { ignores: ["dist", "src/generated", "bench/node_modules"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    // Control characters are everyday input for a tool that keeps every byte.
    rules: { curly: ["error", "multi-line"], eqeqeq: "error", "no-control-regex": "off" },
  },
  {
    files: ["src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layering,
  forbidImports("folder", CLIENTS.map(inside)),
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
);
