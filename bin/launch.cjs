// Runs a bundle from dist/ with the bytecode that the build saved, which spares most of the start-up.
// V8 ignores bytecode from another release of Node.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

module.exports = function launch(name, use = name) {
  const filename = `${__dirname}/../dist/${name}.cjs`;
  const bytecode = `${__dirname}/../dist/${use}.bytecode`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  script.runInThisContext()(require, __dirname, (url) => import(url));
  return { script, bytecode };
};
