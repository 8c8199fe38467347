// Runs a bundle from dist/ with the bytecode that the build saved, which spares most of the start-up.
// V8 ignores bytecode from another release of Node.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

module.exports = function launch(name, use = name) {
  const filename = `${__dirname}/../dist/${name}.cjs`;
  const bytecode = `${__dirname}/../dist/${use}.bytecode`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const source = `(function (require, __dirname, importModule) {${readFileSync(filename, "utf8")}})`;
  const script = new Script(source, { filename, cachedData });
  script.runInThisContext()(require, __dirname, (url) => import(url));
  return { script, bytecode };
};
