// For `node --require`. Tells standard error when a command loads its main bundle, and when it starts a thread.
const fs = require("node:fs");
const path = require("node:path");
const threads = require("node:worker_threads");
const vm = require("node:vm");

// The server takes over `console`.
const tell = (line) => fs.writeSync(2, `${line}\n`);

let failsNext = process.env.FIRST_THREAD_FAILS !== undefined;

threads.Worker = class extends threads.Worker {
  constructor(file, options) {
    super(failsNext ? `${file}.missing` : file, options);
    failsNext = false;
    tell(`thread with ${options.resourceLimits.maxOldGenerationSizeMb ?? "default"} MB`);
    this.on("exit", () => tell("thread ended"));
  }
};

vm.Script = class extends vm.Script {
  constructor(code, options) {
    super(code, options);
    tell(path.basename(options.filename));
  }
};
