import type { Interpolation, PathLiteral, StringLiteral } from "../syntax/ast.ts";
import { absolutePrefix } from "../syntax/unparse.ts";
import type { Bytes } from "../system/bytes.ts";
import type { Code } from "./code.ts";
import { appendToPath, type Coercion, coerceToString, INTERPOLATE, KEEP_PATHS } from "./coerce.ts";
import { compile } from "./compile.ts";
import { type Context, joinContexts, withContext } from "./context.ts";
import { evaluate } from "./evaluate.ts";
import type { Frame } from "./frame.ts";
import type { Scope } from "./scope.ts";
import { ContextString, type NixString } from "./values.ts";

/** Text as it is, and interpolations as code. */
type Pieces = readonly (Bytes | Code)[];

function compilePieces({ parts }: StringLiteral | PathLiteral, scope: Scope): Pieces {
  const pieces = new Array<Bytes | Code>(parts.length);
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    pieces[i] = typeof part === "string" ? part : compile(part.expr, scope);
  }
  return pieces;
}

function joinPieces(pieces: Pieces, literal: StringLiteral | PathLiteral, coercion: Coercion, env: Frame): NixString {
  let text = "";
  let context: Context | undefined;
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    const value = typeof piece === "string" ? piece : evaluate(piece, env);
    const string =
      typeof value === "string" || value instanceof ContextString
        ? value
        : coerceToString(value, coercion, literal.parts[i] as Interpolation);
    if (typeof string === "string") text += string;
    else {
      text += string.text;
      context = joinContexts(context, string.context);
    }
  }
  return withContext(text, context);
}

function runString(this: Code<Pieces>, env: Frame): NixString {
  return joinPieces(this.detail, this.expr as StringLiteral, INTERPOLATE, env);
}

export function compileString(expr: StringLiteral, code: Code): Code {
  return code.running(runString, compilePieces(expr, code.scope));
}

export function pathPrefix(expr: PathLiteral, { runtime }: Scope): Bytes {
  return absolutePrefix(expr, () => runtime.home());
}

export function compileInterpolatedPath(expr: PathLiteral, code: Code): Code {
  const { scope } = code;
  const prefix = pathPrefix(expr, scope);
  const suffix = compilePieces(expr, scope).with(0, "");
  return code.running(
    (env) => appendToPath(prefix, joinPieces(suffix, expr, KEEP_PATHS, env), scope.runtime, expr),
    null,
  );
}
