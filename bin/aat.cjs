#!/usr/bin/env node
module.exports = require("./launch.cjs")("aat", process.argv[2] === "stamp" ? "stamp" : "aat");
