import type { Interpolation, PathLiteral, StringLiteral } from "../syntax/ast.ts";
import { absolutePrefix } from "../syntax/unparse.ts";
import type { Bytes } from "../system/bytes.ts";
import { type Code, evaluate, type Run } from "./code.ts";
import { appendToPath, type Coercion, coerceToString, INTERPOLATE, KEEP_PATHS } from "./coerce.ts";
import { compile } from "./compile.ts";
import { type Context, joinContexts, withContext } from "./context.ts";
import type { Frame } from "./frame.ts";
import type { Scope } from "./scope.ts";
import type { NixString } from "./values.ts";

type Parts = readonly (Bytes | Interpolation)[];

function compileParts(parts: Parts, coercion: Coercion, scope: Scope): (env: Frame) => NixString {
  const pieces = parts.map((part): Bytes | Code => (typeof part === "string" ? part : compile(part.expr, scope)));
  return (env) => {
    let text = "";
    let context: Context | undefined;
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i];
      const value = typeof piece === "string" ? piece : evaluate(piece, env);
      const string = typeof value === "string" ? value : coerceToString(value, coercion, parts[i] as Interpolation);
      if (typeof string === "string") text += string;
      else {
        text += string.text;
        context = joinContexts(context, string.context);
      }
    }
    return withContext(text, context);
  };
}

export function compileString({ parts }: StringLiteral, scope: Scope): Run {
  return compileParts(parts, INTERPOLATE, scope);
}

export function pathPrefix(expr: PathLiteral, { runtime }: Scope): Bytes {
  return absolutePrefix(expr, () => runtime.home());
}

export function compileInterpolatedPath(expr: PathLiteral, scope: Scope): Run {
  const prefix = pathPrefix(expr, scope);
  const suffix = compileParts(expr.parts.slice(1), KEEP_PATHS, scope);
  return (env) => appendToPath(prefix, suffix(env), scope.runtime, expr);
}
