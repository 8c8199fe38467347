// Runs aat with this script's arguments, then saves its bytecode for bin/launch.cjs.
const { writeFileSync } = require("node:fs");

const { script, bytecode } = require("../bin/aat.cjs");
process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
