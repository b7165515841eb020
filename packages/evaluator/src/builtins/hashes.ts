import { realisePath } from "../runtime/coerce.ts";
import { expectAttrs, expectString, expectText, requireAttribute } from "../runtime/expect.ts";
import { spendOnRead, spendOnText } from "../runtime/meter.ts";
import { type BuiltinDefinition, textOf } from "../runtime/values.ts";
import { hexDigest, parseHash, parseHashAlgorithm, parseHashFormat, printHash } from "../store/hash.ts";
import { hashFile } from "../store/nar.ts";
import { intern } from "../syntax/symbols.ts";

const ALGORITHMS = '`"md5"`, `"sha1"`, `"sha256"`, `"sha512"` or `"blake3"`';

export const HASH_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "hashString",
    args: ["algorithm", "string"],
    lazy: ["string"],
    type: "String -> String -> String",
    doc: `Computes the hash (checksum) of a string, in hexadecimal. The algorithm is ${ALGORITHMS}.`,
    example: ['builtins.hashString "md5" ""', '"d41d8cd98f00b204e9800998ecf8427e"'],
    run: (algorithm, string) =>
      hexDigest(parseHashAlgorithm(expectText(algorithm)), spendOnText(textOf(expectString(string)))),
  },
  {
    name: "hashFile",
    args: ["algorithm", "path"],
    lazy: ["path"],
    type: "String -> Path -> String",
    doc: `Computes the hash (checksum) of a file's contents, in hexadecimal. The algorithm is ${ALGORITHMS}.`,
    run(algorithm, path) {
      const chosen = parseHashAlgorithm(expectText(algorithm));
      const { path: given, runtime } = realisePath(path, this.runtime);
      return runtime.read(given, (file) => hashFile(runtime.host.files, file, chosen, spendOnRead)).hex;
    },
  },
  {
    name: "convertHash",
    args: ["options"],
    type: "{ hash :: String; hashAlgo :: String?; toHashFormat :: String; } -> String",
    doc: 'Writes a hash in another format: `"base16"`, `"nix32"`, `"base64"` or `"sri"`. `hashAlgo` is needed unless the hash names its algorithm.',
    example: [
      'builtins.convertHash { hash = "md5:d41d8cd98f00b204e9800998ecf8427e"; toHashFormat = "sri"; }',
      '"md5-1B2M2Y8AsgTpgAmY7PhCfg=="',
    ],
    run(options) {
      const attrs = expectAttrs(options);
      const required = (name: string): string => expectText(requireAttribute(attrs, intern(name)));
      const hash = required("hash");
      const algorithm = attrs.get("hashAlgo") === undefined ? undefined : parseHashAlgorithm(required("hashAlgo"));
      const format = parseHashFormat(required("toHashFormat"), this.runtime.warn);
      return printHash(parseHash(hash, algorithm), format);
    },
  },
];
