import { Attrs } from "@firn/evaluator/internal/runtime/attrs";
import { coerceToPath } from "@firn/evaluator/internal/runtime/coerce";
import { Closure, force, isString, NixPath, textOf, type Value } from "@firn/evaluator/internal/runtime/values";
import type { Position } from "@firn/evaluator/internal/syntax/ast";
import { showPosition } from "@firn/evaluator/internal/syntax/source";
import { withoutParentheses } from "@firn/evaluator/internal/syntax/tree";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { reload } from "../loading.ts";
import { editablePath } from "../own-code.ts";
import type { Program } from "../protocol.ts";
import type { Session } from "../session.ts";
import { AN_EXPRESSION, type Command } from "./command.ts";
import { runOnTerminal } from "./programs.ts";

interface Place {
  readonly file: Bytes;
  readonly line?: number;
}

const TAKES_PLUS_LINE = /emacs|nano|vim|kak|^(?:vi|hx|micro)$/;
const TAKES_GOTO = /^(?:code|codium)/;

function placeAt(position: Position): Place {
  const { file } = position.source;
  if (file === undefined) throw new FirnError(`'${showPosition(position)}' cannot be shown in an editor`);
  return { file, line: position.source.locate(position.start).line };
}

function packagePlace(value: Value): Place | undefined {
  const member = (set: Value, name: Bytes): Value => force((set instanceof Attrs ? set.get(name) : null) ?? null);
  const position = member(member(value, "meta"), "position");
  const parts = isString(position) ? /^(.*):(\d+)$/s.exec(textOf(position)) : null;
  return parts ? { file: parts[1], line: Number(parts[2]) } : undefined;
}

/** Where a selected attribute, or a name from a loaded set, was written. */
function attributePlace(session: Session, code: Bytes): Place | undefined {
  const prepared = session.prepare(code);
  const expr = withoutParentheses(prepared.expr);
  let position = expr.kind === "var" ? session.scope.supplierOf(expr.name)?.names.positionOf(expr.name) : undefined;
  const last = expr.kind === "select" ? expr.path.at(-1) : undefined;
  if (expr.kind === "select" && last?.kind === "name") {
    const set = prepared.environment.evaluate(
      expr.path.length > 1 ? { ...expr, path: expr.path.slice(0, -1) } : expr.subject,
    );
    position = set instanceof Attrs ? set.positionOf(last.name) : undefined;
  }
  return position?.source.file ? placeAt(position) : undefined;
}

function placeOf(session: Session, code: Bytes): Place {
  const value = session.evaluate(code);
  if (value instanceof Closure) return placeAt(value.code.lambda);
  const isPath = value instanceof NixPath || (isString(value) && textOf(value).startsWith("/"));
  if (isPath) return { file: coerceToPath(value, session.evaluator).path.path };
  const place = packagePlace(value) ?? attributePlace(session, code);
  if (!place) throw new FirnError(`package '${code}' has no source location information`);
  return place;
}

function editorFor(file: string, line: number | undefined): Program {
  const [command, ...flags] = (process.env.EDITOR?.trim() || process.env.VISUAL?.trim() || "cat").split(/\s+/);
  const name = command.slice(command.lastIndexOf("/") + 1);
  if (line && TAKES_GOTO.test(name)) return { command, args: [...flags, "--goto", `${file}:${line}`] };
  const takesLine = line && [name, ...flags].some((word) => TAKES_PLUS_LINE.test(word));
  return { command, args: [...flags, ...(takesLine ? [`+${line}`] : []), file] };
}

export const EDIT_COMMAND: Command = {
  names: [":e", ":edit"],
  ...AN_EXPRESSION,
  help: "Open a file, function or package in $EDITOR, then reload",
  run(session, code) {
    const { file, line } = placeOf(session, code);
    runOnTerminal(session, editorFor(toText(editablePath(session, file)), line), "; set EDITOR to your editor");
    if (!session.stop) reload(session);
  },
};
