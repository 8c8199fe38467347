// Renders a template with MiniJinja: minijinja.js TEMPLATE DATA.json
import { readFileSync, writeFileSync } from "node:fs";
import { Environment } from "minijinja-js";

const [template, data] = process.argv.slice(2).map((path) => readFileSync(path, "utf8"));
const environment = new Environment();
environment.keepTrailingNewline = true;
writeFileSync(1, environment.renderStr(template, JSON.parse(data)));
