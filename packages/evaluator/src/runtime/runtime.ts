import { findNixpkgs, type Nixpkgs } from "../fetch/find-nixpkgs.ts";
import { type SearchEntry, searchPathOf } from "../fetch/search-path.ts";
import type { BuildTarget } from "../store/build.ts";
import type { EvalStore, SourceOptions } from "../store/eval-store.ts";
import { readNixConf } from "../store/nix-conf.ts";
import { enclosingStorePath, isDerivationPath } from "../store/store-path.ts";
import type { Expr, ParseResult, Position } from "../syntax/ast.ts";
import { decodeSourceFile } from "../syntax/encoding.ts";
import { parse } from "../syntax/parser.ts";
import { Source } from "../syntax/source.ts";
import type { SymbolId } from "../syntax/symbols.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { FirnError, Interrupted } from "../system/errors.ts";
import { type FileInfo, resolveLinks, StreamError, whyMissing } from "../system/file-system.ts";
import { baseName, canonicalPath, childPath, isWithin, parentPath } from "../system/paths.ts";
import { listSetting } from "../system/settings.ts";
import { homeFolder } from "../system/xdg.ts";
import { Access } from "./access.ts";
import { checkSource } from "./check-source.ts";
import { type Context, contextItems, storePathString } from "./context.ts";
import type { Debugging } from "./debugging.ts";
import { Environment } from "./environment.ts";
import { NixError, traced } from "./errors.ts";
import type { Host, Message, Settings } from "./host.ts";
import { spend, spendOnRead } from "./meter.ts";
import { type ContextString, force, type Lazy, lazily, type Value } from "./values.ts";

const MAX_LINKS = 1024;
const MAX_SOURCE_MIB = 256;

/** Where Linux says that `/dev/stdin` or a shell's `<(…)` leads. */
const UNNAMED_STREAM = /\/fd\/(pipe|socket):\[\d+\]$/;

function streamImported(path: Bytes): NixError {
  const error = new NixError(`cannot import '${path}': it is a pipe, not a file`);
  error.hint = "Save the code in a file, or pipe it to 'firn eval -'.";
  return error;
}

interface MessageSink {
  push(message: Message): void;
}

let captured: MessageSink | undefined;

/** Runs work whose traces and warnings, from any runtime, go into `messages` instead of to the host. */
export function capturingMessages<Result>(messages: MessageSink, work: () => Result): Result {
  const outer = captured;
  captured = messages;
  try {
    return work();
  } finally {
    captured = outer;
  }
}

/** One evaluation's view of the world: its globals, and each file that it has imported or copied. */
export class Runtime {
  readonly globals = new Map<SymbolId, Lazy>();
  /** Holds only the globals. */
  readonly environment: Environment = Environment.outermost(this);
  readonly host: Host;
  /** In pure and restricted evaluation, where it is the host's files too. */
  readonly access: Access | undefined;
  readonly store: EvalStore;
  readonly debugging: Debugging | undefined;
  /** By the path as it was given, and by the file that it led to. */
  private readonly imports = new Map<Bytes, Lazy>();
  private readonly copies = new Map<Bytes, ContextString>();
  /** Those that have proved to be no links. */
  private readonly folders = new Set<Bytes>();
  private foundNixpkgs: { nixpkgs: Nixpkgs | undefined } | undefined;
  private configuredFeatures: string[] | undefined;

  constructor(
    host: Host,
    readonly settings: Settings,
  ) {
    this.access =
      settings.pure || settings.restricted ? new Access(host, settings, () => this.searchPath()) : undefined;
    this.host = this.access ? { ...host, files: this.access } : host;
    this.store = host.store;
    this.debugging = host.debugging;
  }

  report(message: Message): void {
    if (captured) captured.push(message);
    else this.host.report(message);
  }

  readonly warn = (text: Bytes): void => this.report({ kind: "warning", text });

  hasFeature(feature: string): boolean {
    if (this.settings.features?.includes(feature)) return true;
    this.configuredFeatures ??= listSetting(readNixConf(this.host.env), "experimental-features");
    return this.configuredFeatures.includes(feature);
  }

  requireFeature(feature: string, at?: Position): void {
    if (this.hasFeature(feature)) return;
    throw new NixError(
      `experimental Nix feature '${feature}' is disabled; add '--extra-experimental-features ${feature}' to enable it`,
      at,
    );
  }

  home(): Bytes {
    if (this.settings.pure) throw new NixError("a path that starts with '~' can not be resolved in pure mode");
    return toBytes(homeFolder(this.host.env));
  }

  searchPath(): SearchEntry[] {
    const { pure, restricted, includes = [], nixpkgs } = this.settings;
    if (pure) return [];
    const chosen = nixpkgs ? [`nixpkgs=${this.nixpkgs()?.path}`] : [];
    return searchPathOf([...chosen, ...includes], this.host.env, !restricted);
  }

  /** The nixpkgs in use, if there is any. */
  nixpkgs(): Nixpkgs | undefined {
    const { settings, host } = this;
    this.foundNixpkgs ??= {
      nixpkgs: findNixpkgs({
        chosen: settings.nixpkgs,
        includes: settings.includes,
        workspace: host.folder,
        env: host.env,
      }),
    };
    return this.foundNixpkgs.nixpkgs;
  }

  /** The system would not follow a link into a store that lies elsewhere, nor stop at one to a forbidden place. */
  private resolvesFirst(path: Bytes): boolean {
    return this.access !== undefined || isWithin(path, this.store.storeDir);
  }

  /**
   * Reads through links. The system follows them faster than we can, but not as many as Nix does, and Nix's errors name
   * the resolved path.
   */
  read<Result>(path: Bytes, read: (path: Bytes) => Result, keepLast = false): Result {
    if (!this.resolvesFirst(path)) {
      try {
        return read(path);
      } catch (error) {
        if (!(error instanceof FirnError) || error instanceof Interrupted || error instanceof StreamError) throw error;
      }
    }
    return read(resolveLinks(this.host.files, path, keepLast));
  }

  readFile(path: Bytes): Buffer {
    return this.read(path, (file) => this.host.files.readFile(file));
  }

  /** Follows every link but a final one. */
  stat(path: Bytes): FileInfo | undefined {
    const { files } = this.host;
    const resolvesFirst = this.resolvesFirst(path);
    const direct = resolvesFirst ? undefined : this.read(path, (file) => files.stat(file), true);
    if (direct || (!resolvesFirst && this.folders.has(parentPath(path)))) return direct;
    const resolved = resolveLinks(files, path, true, this.folders);
    return resolvesFirst || resolved !== path ? files.stat(resolved) : undefined;
  }

  /** The error for a path at which `stat` found nothing. */
  whyMissing(path: Bytes): FirnError {
    const { access, host } = this;
    return whyMissing(host.files, access ? resolveLinks(access, path, true) : path);
  }

  /** The file that importing a path reads: a final link's target, so that its relative paths work, or `default.nix`. */
  resolveImport(given: Bytes): Bytes {
    const { files } = this.host;
    let path = given;
    for (let links = 0; links < MAX_LINKS; links++) {
      const info = this.stat(path);
      if (!info) throw links > 0 && UNNAMED_STREAM.test(path) ? streamImported(given) : this.whyMissing(path);
      if (info.type === "directory") return childPath(path, "default.nix");
      if (info.type !== "symlink") return path;
      path = canonicalPath(files.readLink(resolveLinks(files, path, true)), parentPath(path));
    }
    throw new NixError(`too many symbolic links encountered while traversing the path '${given}'`);
  }

  /** The tree of a file as it is now, with any problems in it. */
  parseFile(file: Bytes): ParseResult {
    const tree = this.host.parseCache.parse(file, this.decode(this.readFile(file), file));
    const isFetched = enclosingStorePath(this.store.storeDir, file)?.endsWith("-source");
    if (isFetched) tree.root.source.onDisk = this.store.files.diskPath(file);
    return tree;
  }

  /** The code in a file's bytes. */
  decode(content: Buffer, origin: Bytes): Bytes {
    if (content.length > MAX_SOURCE_MIB * 2 ** 20) {
      throw new NixError(`file '${origin}' is too large to evaluate: the limit is ${MAX_SOURCE_MIB} MiB`);
    }
    const { text, mark } = decodeSourceFile(content);
    if (mark)
      this.warn(`'${origin}' starts with a ${mark} byte-order mark, so Nix itself refuses it; save it as plain UTF-8`);
    return text;
  }

  /** The root of a tree, unless Nix would reject it in that environment. */
  check(tree: ParseResult, environment: Environment = this.environment): Expr {
    checkSource(tree, this, environment);
    return tree.root;
  }

  evaluateTree(tree: ParseResult, environment: Environment = this.environment): Value {
    return environment.evaluate(this.check(tree, environment));
  }

  /** Nix code that is part of Firn. */
  evaluateInternal(name: string, code: string): Value {
    return this.evaluateTree(parse(new Source(toBytes(code), toBytes(`«nix-internal»/${name}`), "/")));
  }

  /** A file's value. Each file is evaluated once. */
  importFile(path: Bytes): Value {
    let value = this.imports.get(path);
    if (value === undefined) {
      const file = this.resolveImport(path);
      value = this.imports.get(file) ?? lazily(() => this.evaluateFile(file));
      this.imports.set(file, value).set(path, value);
    }
    return force(value);
  }

  private evaluateFile(file: Bytes): Value {
    const tree = this.parseFile(file);
    spend(tree.source.text.length);
    const root = this.check(tree);
    try {
      return this.environment.evaluate(root);
    } catch (error) {
      throw traced(error, `while evaluating the file '${file}':`);
    }
  }

  /** What a path becomes in a string. */
  copyToStore(path: Bytes): ContextString {
    let copy = this.copies.get(path);
    if (!copy) {
      if (isDerivationPath(path)) throw new NixError("file names are not allowed to end in '.drv'");
      copy = this.addSource(path, { name: baseName(path), folders: this.folders });
      this.copies.set(path, copy);
    }
    return copy;
  }

  addSource(path: Bytes, options: SourceOptions): ContextString {
    const { access, host, store } = this;
    // Without a filter, the copy would show all that is on disk.
    const showsPart = access && !access.allowsAllOf(resolveLinks(access, path, true, this.folders));
    const filter = options.filter ?? (showsPart ? () => true : undefined);
    return storePathString(store.addSource(path, { ...options, filter, files: host.files, onChunk: spendOnRead }));
  }

  /** Builds the outputs that a string refers to, so that they can be read. */
  realise(context: Context): void {
    const targets: BuildTarget[] = [];
    for (const { kind, path, output } of contextItems(context)) {
      if (kind === "output") targets.push({ drvPath: path, outputs: [output] });
      else if (!this.store.isValid(path)) throw new NixError(`path '${path}' is not valid`);
    }
    if (targets.length === 0) return;
    this.store.realise(targets);
    if (this.settings.traceImports) {
      const [{ drvPath, outputs }] = targets;
      this.warn(`built '${drvPath}^${outputs}' during evaluation due to an import from derivation`);
    }
  }
}
