#!/usr/bin/env node
require("../dist/epawk.cjs");
