import type { ParseResult } from "../syntax/ast.ts";
import { parse } from "../syntax/parser.ts";
import { Source } from "../syntax/source.ts";
import type { Bytes } from "../system/bytes.ts";
import { parentPath } from "../system/paths.ts";

/** The latest tree of each file. It is checked by content, so it is never stale. */
export class ParseCache {
  private readonly trees = new Map<Bytes, ParseResult>();

  parse(file: Bytes, text: Bytes): ParseResult {
    let tree = this.trees.get(file);
    if (tree?.source.text !== text) {
      tree = parse(new Source(text, file, parentPath(file)));
      // A parse can fail for lack of stack, which the next may have.
      if (tree.problems.length === 0) this.trees.set(file, tree);
    }
    return tree;
  }
}
