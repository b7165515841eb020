import { installBuiltins } from "../builtins/index.ts";
import { isRemoteEntry } from "../fetch/search-path.ts";
import type { Attrs } from "../runtime/attrs.ts";
import { coerceToPath } from "../runtime/coerce.ts";
import type { Environment } from "../runtime/environment.ts";
import { NixError } from "../runtime/errors.ts";
import type { Host, Settings } from "../runtime/host.ts";
import { DEFAULT_MAX_CALL_DEPTH, metered } from "../runtime/meter.ts";
import { Runtime } from "../runtime/runtime.ts";
import type { Value } from "../runtime/values.ts";
import type { ParseResult } from "../syntax/ast.ts";
import { parse } from "../syntax/parser.ts";
import { Source, STRING_ORIGIN } from "../syntax/source.ts";
import { assetPath } from "../system/assets.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { canonicalPath } from "../system/paths.ts";

/** A runtime with the builtins in scope. It is cheap to make, and sees each file as it was when first read. */
export class Evaluator extends Runtime {
  readonly builtins: Attrs;

  constructor(host: Host, settings: Settings = {}) {
    super(host, settings);
    this.builtins = installBuiltins(this);
  }

  /** All evaluation, forcing included, belongs inside this: it applies the depth limit and polls for interrupts. */
  run<Result>(work: () => Result): Result {
    const { maxCallDepth = DEFAULT_MAX_CALL_DEPTH } = this.settings;
    return metered({ maxCallDepth, checkInterrupt: () => this.host.checkInterrupt() }, work);
  }

  parseText(text: Bytes, origin: Bytes = STRING_ORIGIN): ParseResult {
    return parse(new Source(text, origin, this.host.folder));
  }

  evaluateText(text: Bytes, environment?: Environment): Value {
    return this.evaluateTree(this.parseText(text), environment);
  }

  /** The path that a command's file argument means: a file, `<name>`, a tarball's URL or a channel. */
  locate(argument: Bytes): Bytes {
    if (/^<.*>$/.test(argument)) return coerceToPath(this.evaluateText(argument), this).path.path;
    if (!isRemoteEntry(argument)) return canonicalPath(argument, this.host.folder);
    const { fetcher } = this.host;
    const path = argument.startsWith("flake:")
      ? fetcher.fetchSearchEntry(argument)
      : fetcher.fetchTarball(argument, "source");
    if (!path) throw new NixError(`cannot fetch '${argument}'`);
    return path;
  }

  /** The folder of the `lib` in use: that of nixpkgs, or else the bundled one. */
  libFolder(): Bytes {
    const nixpkgs = this.nixpkgs();
    return nixpkgs ? `${nixpkgs.path}/lib` : toBytes(assetPath("nix/lib"));
  }

  lib(): Value {
    const folder = this.libFolder();
    return this.importFile(this.access?.admit(folder) ?? folder);
  }
}
