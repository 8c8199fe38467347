#!/usr/bin/env node
require("../dist/aat.cjs");
