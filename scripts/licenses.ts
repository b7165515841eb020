import fs from "node:fs";
import path from "node:path";

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly repository?: string | { readonly url: string };
}

function noticeOf(folder: string, { name, version, license, author, repository }: Manifest): string {
  const files = fs.readdirSync(folder, { withFileTypes: true }).filter((f) => f.isFile() && NOTICE_FILE.test(f.name));
  if (files.length === 0 && !license) throw new Error(`${name} ${version} is bundled, but states no licence`);
  const facts = {
    Package: `${name} ${version}`,
    Licence: license,
    Author: typeof author === "object" ? author.name : author,
    Source: typeof repository === "object" ? repository.url : repository,
  };
  const header = Object.entries(facts).flatMap(([label, value]) => (value ? [`${label}: ${value}\n`] : []));
  return [header.join(""), ...files.map((file) => fs.readFileSync(path.join(folder, file.name), "utf8"))].join("\n");
}

/** Writes `licenses/NAME-VERSION.txt` beside a bundle, for each package that one of its input files belongs to. */
export function writeLicenses(inputs: readonly string[], bundleFolder: string): void {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input.replaceAll(path.sep, "/")) ?? []));
  for (const folder of folders) {
    const manifest: Manifest = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
    const file = path.join(bundleFolder, "licenses", `${manifest.name.replace("/", "-")}-${manifest.version}.txt`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, noticeOf(folder, manifest));
  }
}
