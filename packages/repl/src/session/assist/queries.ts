import { toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import type { Queries } from "../protocol.ts";
import type { Session } from "../session.ts";
import { isStale } from "../watch.ts";
import type { Browsed } from "./browsed.ts";
import { type Offer, offerAfter, summarize } from "./completion.ts";
import { previewOfFailure } from "./preview.ts";
import { signatureAfter } from "./signature.ts";

/** Tab may have to evaluate all of nixpkgs' top level. Any later request interrupts these anyway. */
const COMPLETION_MS = 30_000;
const HINT_MS = 3000;

export function createQueries(session: Session): Queries {
  const { engine } = session;
  let offer: Offer | undefined;
  const browsed = (): Browsed => {
    if (!session.browsed) throw new FirnError("nothing is being browsed");
    return session.browsed;
  };
  return {
    complete(text, cursor) {
      const before = toBytes(text.slice(0, cursor));
      session.doubtImports();
      offer = engine.runUnasked(COMPLETION_MS, () => offerAfter(session, before));
      return offer && { start: toText(before.slice(0, offer.start)).length, candidates: offer.candidates };
    },
    summarize(candidate) {
      try {
        return engine.runUnasked(HINT_MS, () => summarize(session, (offer?.prefix ?? "") + toBytes(candidate)));
      } catch (error) {
        return { type: "", text: previewOfFailure(error) };
      }
    },
    signature: (text, cursor) =>
      engine.runUnasked(HINT_MS, () => signatureAfter(session, toBytes(text.slice(0, cursor)))),
    anticipate: (textBefore) => session.anticipation.follow(toBytes(textBefore)),
    browseLevel: (path) => browsed().level(path),
    browsePreview: (path) => browsed().preview(path),
    browseDoc: (path) => browsed().doc(path),
    watchIsStale: () =>
      !session.stop && engine.runSilently(() => session.watches.some((watch) => isStale(session, watch))),
  };
}
