#!/usr/bin/env node
require("../dist/firn-start.cjs");
