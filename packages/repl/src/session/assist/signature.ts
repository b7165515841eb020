import { compactType, signatureOf } from "@firn/evaluator/internal/docs/render";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { callContext } from "../input/cursor-context.ts";
import type { SignatureHint } from "../protocol.ts";
import type { Session } from "../session.ts";
import { docOf } from "./doc-of.ts";

/** The signature of the function whose argument is being typed. */
export function signatureAfter(session: Session, before: Bytes): SignatureHint | undefined {
  const call = callContext(before);
  const doc = call && docOf(session, call.callee);
  if (!doc) return undefined;
  const { label, parameters } = signatureOf(doc);
  // The type is that of the whole function, which would mislead once some arguments are given.
  const type = doc.applied === 0 ? compactType(doc) : undefined;
  return parameters.length > 0 || type ? { label, type, active: parameters[call.argument] } : undefined;
}
