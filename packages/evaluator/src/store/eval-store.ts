import { type Bytes, fromBuffer } from "../system/bytes.ts";
import { FirnError, Unavailable } from "../system/errors.ts";
import { diskFiles, type FileSystem, resolveLinks } from "../system/file-system.ts";
import { AddedFiles, type AddedObject, withoutView } from "./added.ts";
import { type BuildPlan, type BuildTarget, type WantedOutput, wantedOutputs } from "./build.ts";
import { closureOf } from "./closure.ts";
import {
  type Derivation,
  type DerivationDraft,
  type Instantiated,
  instantiate,
  moduloHash,
  referencesOf,
} from "./derivation.ts";
import { type ChunkWatcher, type Hash, hashChunks, sameHash } from "./hash.ts";
import { contentChunks, type PathFilter } from "./nar.ts";
import { parseAterm } from "./parse-aterm.ts";
import {
  type ContentAddress,
  DEFAULT_STORE_DIR,
  fixedPath,
  type HashMethod,
  isDerivationPath,
  type StorePath,
  textPath,
} from "./store-path.ts";

/** The real store beneath an evaluation. Calls block. */
export interface BackingStore {
  readonly storeDir: Bytes;
  /** Where a path's files can be read, if not at the path itself. */
  locate(path: StorePath): Bytes | undefined;
  /** Undefined unless the path is valid. */
  references(path: StorePath): readonly StorePath[] | undefined;
  /** Makes the outputs readable, and builds the plan if that is needed. Absent where evaluation must not build. */
  realise?(outputs: readonly WantedOutput[], plan: () => BuildPlan): void;
  /** Whether the user's settings refuse that, also for what is built already. */
  readonly forbidsImports?: boolean;
}

export interface EvalStoreOptions {
  /** The disk by default. */
  files?: FileSystem;
  /** Without one, the store is `/nix/store` as it lies on disk, and nothing is built. */
  backing?: BackingStore;
}

export interface SourceOptions {
  name: Bytes;
  /** `nar` by default. */
  method?: HashMethod;
  filter?: PathFilter;
  /** A valid path with this hash is used without reading the source. */
  expected?: Hash;
  references?: Iterable<StorePath>;
  /** To read the source through, if not `EvalStore.files` itself but a layer over it. */
  files?: FileSystem;
  /** As for `resolveLinks`. */
  folders?: Set<Bytes>;
  onChunk?: ChunkWatcher;
}

/** The store as evaluation sees it. Adding computes a path and remembers the contents; only `realise` writes. */
export class EvalStore {
  readonly storeDir: Bytes;
  /** Every file, with what was added at its store path. */
  readonly files: AddedFiles;
  private readonly backing: BackingStore | undefined;
  private readonly added = new Map<StorePath, AddedObject>();
  private readonly moduloHashes = new Map<StorePath, string>();
  private readonly realised = new Set<StorePath>();
  /** What the realised outputs refer to. Found at the first need, since it takes a question to the store for each path. */
  private readonly referred = new Set<StorePath>();

  constructor({ files = diskFiles, backing }: EvalStoreOptions = {}) {
    this.backing = backing;
    this.storeDir = backing?.storeDir ?? DEFAULT_STORE_DIR;
    const find = (path: StorePath): AddedObject | undefined => this.added.get(path);
    this.files = new AddedFiles(this.storeDir, files, find, (path) => backing?.locate(path));
  }

  addText(name: Bytes, text: Bytes, references: Iterable<StorePath> = []): StorePath {
    const sorted = [...new Set(references)].sort();
    const path = textPath(this.storeDir, name, text, sorted);
    this.added.set(path, { path, references: sorted, contents: text });
    return path;
  }

  /** A final link in `source` is added as a link. */
  addSource(source: Bytes, options: SourceOptions): StorePath {
    const { name, method = "nar", filter, expected, references = [], files = this.files } = options;
    const sorted = [...new Set(references)].sort();
    if (expected) {
      const address = { method, hash: expected };
      const root = fixedPath(this.storeDir, name, address, sorted);
      // Mounted, since the store that builds need not be the one that holds it.
      if (this.isValid(root)) return this.mount(name, { root }, address, sorted);
    }

    const root = resolveLinks(files, source, method === "nar", options.folders);
    const only = filter || this.files.isFiltered(root) ? new Set<Bytes>() : undefined;
    const record: PathFilter = (path, info) => {
      if (filter && !filter(path, info)) return false;
      only?.add(path.slice(root.length));
      return true;
    };
    const hash = hashChunks(
      expected?.algorithm ?? "sha256",
      contentChunks(files, root, method, record),
      options.onChunk,
    );
    if (expected && !sameHash(hash, expected)) {
      throw new FirnError(`store path mismatch in (possibly filtered) path added from '${source}'`);
    }
    const onDisk = this.files.diskPath(root);
    const contents = onDisk === undefined ? fromBuffer(this.files.readFile(root)) : { root: onDisk, only };
    return this.mount(name, contents, { method, hash }, sorted);
  }

  /** Adds a file or tree whose hash is known, without reading it. `root` may itself be a valid store path. */
  mount(
    name: Bytes,
    contents: AddedObject["contents"],
    address: ContentAddress,
    references: readonly StorePath[] = [],
  ): StorePath {
    const path = fixedPath(this.storeDir, name, address, references);
    if (typeof contents === "string" || contents.root !== path) {
      this.added.set(path, { path, references, address, contents });
    } else if (!this.added.has(path)) {
      this.added.set(path, { path, references, address, contents: { root: this.files.diskPath(path) ?? path } });
    }
    return path;
  }

  addDerivation(draft: DerivationDraft): Instantiated {
    const result = instantiate(this.storeDir, draft, this.moduloHashOf);
    const path = result.drvPath;
    this.added.set(path, { path, references: result.references, contents: result.text });
    this.moduloHashes.set(path, result.moduloHash);
    return result;
  }

  readDerivation(drvPath: StorePath): Derivation {
    if (!this.files.stat(drvPath)) throw new FirnError(`path '${drvPath}' is not valid`);
    return parseAterm(fromBuffer(this.files.readFile(drvPath)), drvPath);
  }

  /** Whether the path was added, or lies in the store. Starts no daemon. */
  isValid(path: StorePath): boolean {
    return this.added.has(path) || this.files.stat(path) !== undefined;
  }

  /** Whether evaluation has added the path, or has had it built, or something that refers to it. */
  isFromEvaluation(path: StorePath): boolean {
    if (this.added.has(path) || this.realised.has(path) || this.referred.has(path)) return true;
    const unseen = (paths: Iterable<StorePath>): StorePath[] => [...paths].filter((each) => !this.referred.has(each));
    for (const each of closureOf(unseen(this.realised), (from) => unseen(this.references(from))))
      this.referred.add(each);
    return this.referred.has(path);
  }

  references(path: StorePath): readonly StorePath[] {
    const added = this.added.get(path);
    if (added) return added.references;
    if (isDerivationPath(path)) return referencesOf(this.readDerivation(path));
    return this.backing?.references(path) ?? [];
  }

  /** The paths and all that they refer to, each after its own references. */
  closure(paths: Iterable<StorePath>): StorePath[] {
    return closureOf(paths, (path) => this.references(path));
  }

  plan(targets: readonly BuildTarget[]): BuildPlan {
    const roots = targets.map(({ drvPath }) => drvPath);
    const paths = closureOf(roots, (path) => this.added.get(path)?.references ?? []);
    return { targets, objects: paths.flatMap((path) => this.added.get(path) ?? []).map(withoutView) };
  }

  /** Import from derivation: after this, the outputs can be read through `files`. */
  realise(targets: readonly BuildTarget[]): void {
    const outputsOf = (target: BuildTarget): WantedOutput[] =>
      wantedOutputs(this.readDerivation(target.drvPath), target);
    const needed = targets.filter((target) => outputsOf(target).some(({ path }) => !this.isReadable(path)));
    if (needed.length === 0) return;
    if (!this.backing?.realise || this.backing.forbidsImports) {
      const { drvPath, outputs } = needed[0];
      throw new Unavailable(
        `cannot build '${drvPath}^${outputs?.join(",") ?? "*"}' during evaluation because the option 'allow-import-from-derivation' is disabled`,
      );
    }
    const wanted = needed.flatMap(outputsOf);
    this.backing.realise(wanted, () => this.plan(needed));
    for (const { path } of wanted) this.realised.add(path);
  }

  /** An output on disk may be half built, so a store that can build is asked. */
  private isReadable(path: StorePath): boolean {
    return this.backing?.realise ? this.realised.has(path) : this.isValid(path);
  }

  private readonly moduloHashOf = (drvPath: StorePath): string => {
    let hash = this.moduloHashes.get(drvPath);
    if (hash === undefined) {
      hash = moduloHash(this.readDerivation(drvPath), this.moduloHashOf);
      this.moduloHashes.set(drvPath, hash);
    }
    return hash;
  };
}
