import { docOfExpression, sourceOfExpression } from "@firn/evaluator/internal/docs/expression-doc";
import { docToMarkdown } from "@firn/evaluator/internal/docs/render";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { shown } from "../shown.ts";
import { AN_EXPRESSION, type Command } from "./command.ts";

export const DOC_COMMANDS: readonly Command[] = [
  {
    names: [":doc"],
    ...AN_EXPRESSION,
    help: "Show the documentation of a function or attribute",
    run(session, code) {
      const { expr, environment } = session.prepare(code);
      const doc = docOfExpression(session.docs, expr, { environment, sets: session.scope.sets() });
      session.printer.document({ kind: "markdown", text: docToMarkdown(doc, { style: "repl" }) });
    },
  },
  {
    names: [":source"],
    ...AN_EXPRESSION,
    help: "Show the code that defines it",
    run(session, code) {
      const { expr, environment } = session.prepare(code);
      const source = sourceOfExpression(session.docs, expr, { environment, sets: session.scope.sets() });
      session.printer.document({ kind: "source", source });
    },
  },
  {
    names: [":search"],
    takes: "text",
    usage: "<query>",
    help: "Find functions by name, by what they do, or by type",
    run(session, query) {
      const { printer, docSearch, scope } = session;
      const hits = docSearch.search(toText(query), scope.sets());
      if (hits.length > 0) printer.document({ kind: "hits", hits });
      else printer.line(`Nothing matches '${shown(query)}'.`);
    },
    anticipate: ({ docSearch, scope }) => docSearch.prepare(scope.sets()),
  },
];
