import { Attrs } from "../runtime/attrs.ts";
import { isCallable } from "../runtime/expect.ts";
import type { Value } from "../runtime/values.ts";
import { quoteName } from "../syntax/quoting.ts";
import { toText } from "../system/bytes.ts";
import type { AliasChain } from "./alias-chain.ts";
import type { Doc } from "./doc.ts";
import { optionText } from "./option-doc.ts";
import type { Origin } from "./origin.ts";
import { isPackage, packageText } from "./package-doc.ts";
import type { Prober } from "./probe.ts";
import { isDocumented } from "./render.ts";
import type { Subject } from "./subject.ts";
import { bindingComment, docOfBinding, NO_CONTENT } from "./syntax-doc.ts";
import { builtinDoc, calleeOf, fileDoc, functionDoc } from "./value-doc.ts";
import { wrappedDoc } from "./wrapper.ts";

const NO_DOC: Doc = { name: "", kind: "attribute", ...NO_CONTENT, aliases: [], bundled: false, applied: 0 };

/** The link whose doc counts: the first that has one. Undefined for a builtin's own. */
export function documentingOrigin({ origins, builtin }: AliasChain): Origin | undefined {
  return origins.find(({ binding, name }) => bindingComment(binding, name)) ?? (builtin ? undefined : origins.at(-1));
}

function withSet(own: Doc, set: Attrs, prober: Prober): Doc {
  const text = isPackage(set, prober) ? packageText(set, prober) : optionText(set, prober);
  if (text !== undefined) return { ...own, text };
  const ofFile = fileDoc(set);
  return ofFile ? { ...ofFile, name: own.name } : own;
}

/** Adds what the value says to what its binding says, which wins. */
function withValue(own: Doc, value: Value, prober: Prober): Doc {
  // What a deprecated name stands for is not deprecated itself, so their docs are kept apart.
  const hasOwn = isDocumented(own) || own.deprecation !== undefined;
  if (!isCallable(value) || isPackage(value, prober)) {
    return !hasOwn && value instanceof Attrs ? withSet(own, value, prober) : own;
  }
  const callee = prober.attempt(() => calleeOf(value));
  if (!callee) return { ...own, kind: "function" };
  const inner = prober.attempt(() => wrappedDoc(value, callee)) ?? functionDoc(callee);
  if (!hasOwn && (isDocumented(inner) || !own.location)) return { ...inner, location: own.location ?? inner.location };
  const parameters = own.arguments.length > 0 ? own.arguments : inner.arguments.slice(inner.applied);
  const wrapper = inner.name === "__functor" && isDocumented(inner) ? inner : undefined;
  return { ...own, kind: "function", arguments: parameters, wrapper };
}

/** The doc, without the names that it has in lib. */
export function docOfSubject({ name, chain, value, deprecation }: Subject, prober: Prober): Doc {
  const origin = documentingOrigin(chain);
  const written = origin
    ? docOfBinding(origin.binding, origin.name)
    : chain.builtin
      ? builtinDoc(chain.builtin)
      : NO_DOC;
  const own = { ...written, deprecation: deprecation ?? written.deprecation };
  const doc = value === undefined || own.kind !== "attribute" ? own : withValue(own, value, prober);
  const askedFor = name && toText(quoteName(name));
  // `__functor` says where a doc comes from, so it is of no use without one.
  const isBareFunctor = doc.name === "__functor" && !isDocumented(doc);
  return {
    ...doc,
    name: isBareFunctor ? askedFor || doc.name : doc.name || askedFor,
    kind: doc.kind === "attribute" && doc.arguments.length > 0 ? "function" : doc.kind,
  };
}
