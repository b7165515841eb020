import { type Attrs, attrsFromEntries, attrsOf, updateAttrs } from "../runtime/attrs.ts";
import { call } from "../runtime/call.ts";
import { expectAttrs } from "../runtime/expect.ts";
import { type Lazy, lazily } from "../runtime/values.ts";
import { cachedIn } from "../system/cached.ts";
import { type FlakeNode, follow } from "./graph.ts";

/** Turns the nodes of one tree of inputs into Nix values, each once. */
export class FlakeValues {
  private readonly values = new Map<FlakeNode, Lazy>();

  constructor(private readonly root: FlakeNode) {}

  /** A flake's outputs, with its `sourceInfo`, `inputs` and so on. */
  of(node: FlakeNode): Lazy {
    return cachedIn(this.values, node, () => lazily(() => this.compute(node)));
  }

  inputsOf(node: FlakeNode): Attrs {
    const inputs = [...node.inputs()].map(([name, edge]): [string, Lazy] => [
      name,
      lazily(() => this.of(follow(this.root, [...node.path, name], edge))),
    ]);
    return attrsFromEntries(inputs);
  }

  private compute(node: FlakeNode): Attrs {
    const { sourceInfo, outPath } = node.source();
    const located = updateAttrs(sourceInfo, attrsOf({ sourceInfo, outPath }));
    if (!node.isFlake) return located;
    const inputs = this.inputsOf(node);
    const argument = updateAttrs(inputs, attrsOf({ self: this.of(node) }));
    const outputs = expectAttrs(call(node.declaration().outputs, argument));
    return updateAttrs(updateAttrs(outputs, located), attrsOf({ inputs, outputs, _type: "flake" }));
  }
}
