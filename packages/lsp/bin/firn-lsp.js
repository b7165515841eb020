#!/usr/bin/env node
require("../dist/firn-lsp-start.cjs");
