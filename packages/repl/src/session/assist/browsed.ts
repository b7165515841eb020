import { codeBlock, escapeMarkdown } from "@firn/evaluator/internal/docs/markdown-text";
import { docToMarkdown, isDocumented } from "@firn/evaluator/internal/docs/render";
import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { describeType } from "@firn/evaluator/internal/runtime/expect";
import { showValue } from "@firn/evaluator/internal/runtime/print";
import { force, isFunction, isList, type Lazy, type Value } from "@firn/evaluator/internal/runtime/values";
import { quoteName } from "@firn/evaluator/internal/syntax/quoting";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError, Interrupted } from "@firn/evaluator/internal/system/errors";
import { safeLine } from "../../terminal/safe-text.ts";
import { Declined } from "../engine.ts";
import type { Preview, TreeLevel, TreePath } from "../protocol.ts";
import type { Session } from "../session.ts";
import { previewOf, previewOfFailure, safeMessageOf } from "./preview.ts";

const PREVIEW_MS = 1500;
const IN_DOC_PANE = { pretty: true, maxDepth: 1, maxAttrs: 40, maxListItems: 40, maxStringLength: 2000 };

function memberOf(container: Value, index: number): Lazy {
  return container instanceof Attrs ? container.at(container.shape.nameOrder()[index]) : (container as Lazy[])[index];
}

/** The value that `:browse` walks. Only what is asked for is evaluated. */
export class Browsed {
  constructor(
    private readonly session: Session,
    readonly code: Bytes,
    private readonly root: Value,
  ) {
    if (!(root instanceof Attrs) && !isList(root)) {
      throw new FirnError(`only a set or a list can be browsed, and this is ${describeType(root)}`);
    }
  }

  level(path: TreePath): TreeLevel {
    const value = this.session.engine.runSilently(() => this.valueAt(path));
    if (value instanceof Attrs) return { isList: false, labels: value.names().map((name) => toText(quoteName(name))) };
    return { isList: true, labels: isList(value) ? value.map((_, index) => `[${index}]`) : [] };
  }

  preview(path: TreePath): Preview {
    try {
      return this.session.engine.runUnasked(PREVIEW_MS, () => {
        const value = this.valueAt(path);
        const expandable = value instanceof Attrs ? value.size > 0 : isList(value) && value.length > 0;
        return { text: previewOf(value), failed: false, expandable };
      });
    } catch (error) {
      return { text: previewOfFailure(error), failed: true, expandable: error instanceof Declined };
    }
  }

  doc(path: TreePath): string {
    try {
      return this.session.engine.runUnasked(PREVIEW_MS, () => {
        const [parent, value] = [this.valueAt(path.slice(0, -1)), this.valueAt(path)];
        const name = parent instanceof Attrs ? parent.names()[path[path.length - 1]] : undefined;
        const { docs } = this.session;
        const doc = name === undefined ? docs.ofValue(value) : docs.ofAttribute(parent as Attrs, name);
        const docSaysAll = doc && (isFunction(value) || (value instanceof Attrs && isDocumented(doc)));
        const shownValue = docSaysAll ? "" : codeBlock(toText(showValue(value, IN_DOC_PANE)), "nix");
        return `${doc ? docToMarkdown(doc) : ""}\n\n${shownValue}`;
      });
    } catch (error) {
      if (error instanceof Declined) return `This ${error.message}. Open it to go ahead.`;
      if (error instanceof Interrupted) throw error;
      return `**error:** ${escapeMarkdown(safeMessageOf(error))}`;
    }
  }

  /** What stands in for the tree where there is no screen to draw it on. */
  printTopLevel(): void {
    const { printer } = this.session;
    for (const [index, label] of this.level([]).labels.entries()) {
      printer.line(`${safeLine(label)}  ${printer.style.grey(this.preview([index]).text)}`);
    }
  }

  private valueAt(path: TreePath): Value {
    return path.reduce<Value>((container, index) => force(memberOf(container, index)), this.root);
  }
}
