const { readFileSync, writeSync } = require("node:fs");
const nunjucks = require("nunjucks");

writeSync(1, nunjucks.precompileString(readFileSync(process.argv[2], "utf8"), { name: "template" }));
