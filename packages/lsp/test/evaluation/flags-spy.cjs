// At SIGUSR2, prints a number that changes with V8's flags.
process.on("SIGUSR2", () => process.stderr.write(`${require("node:v8").cachedDataVersionTag()}\n`));
