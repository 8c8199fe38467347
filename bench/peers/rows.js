// Renders log lines with nunjucks or Eta: rows.js ENGINE TEMPLATE LOG [escape]
// Neither streams, so each gets the file in batches, which keeps its memory flat.
import { createReadStream, readFileSync, writeSync } from "node:fs";

const [engine, file, log, escape] = process.argv.slice(2);
const source = readFileSync(file, "utf8");

async function compile() {
  if (engine === "eta") {
    const eta = new (await import("eta")).Eta({ autoEscape: Boolean(escape), autoTrim: false });
    const compiled = eta.compile(source);
    return (data) => eta.render(compiled, data);
  }
  const { Environment, Template } = (await import("nunjucks")).default;
  const compiled = new Template(
    source,
    new Environment([], { autoescape: Boolean(escape), trimBlocks: true }),
  );
  return (data) => compiled.render(data);
}

const render = await compile();
let rest = "";
for await (const chunk of createReadStream(log, "latin1")) {
  const lines = (rest + chunk).split("\n");
  rest = lines.pop();
  writeSync(1, render({ rows: lines.map((line) => line.split(" ")) }));
}
