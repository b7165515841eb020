import { ByteWriter, escapesOf } from "../system/byte-writer.ts";
import { type Bytes, fromBuffer } from "../system/bytes.ts";
import type { Derivation, Recipe } from "./derivation.ts";
import { methodAndAlgorithm } from "./store-path.ts";

const ESCAPES = escapesOf({ '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" });

/** Shared, so only the newest printer works. */
const writer = new ByteWriter();

/** An input derivation, by its path or by a hash that stands for it, and its outputs in order. */
export interface Input {
  readonly key: Bytes;
  readonly outputs: readonly Bytes[];
}

/** A value that has to move further than this is left to the built-in sort. */
const FURTHEST_INSERTION = 16;

/** Most lists here are short or in order already, and the built-in sort takes a kilobyte just to start. */
export function sorted(items: Iterable<Bytes>): Bytes[] {
  const list = [...items];
  for (let i = 1; i < list.length; i++) {
    const item = list[i];
    if (i > FURTHEST_INSERTION && item < list[i - FURTHEST_INSERTION]) return list.sort();
    let j = i;
    for (; j > 0 && item < list[j - 1]; j--) list[j] = list[j - 1];
    list[j] = item;
  }
  return list;
}

export function sortedInputs(inputs: Recipe["inputDrvs"]): Input[] {
  const list: Input[] = [];
  for (const key of sorted(inputs.keys())) list.push({ key, outputs: sorted(inputs.get(key) as Iterable<Bytes>) });
  return list;
}

function writeString(before: Bytes, text: Bytes): void {
  writer.write(before);
  writer.write(text);
}

function writeList(items: readonly Bytes[], areEscaped: boolean): void {
  for (let i = 0; i < items.length; i++) {
    writer.write(i === 0 ? '["' : '","');
    if (areEscaped) writer.writeEscaped(items[i], ESCAPES);
    else writer.write(items[i]);
  }
  writer.write(items.length === 0 ? "[]" : '"]');
}

function writeOutputs(outputs: Derivation["outputs"]): void {
  let opening = '("';
  for (const [name, { path, fixed }] of outputs) {
    writeString(opening, name);
    writeString('","', path);
    writeString('","', fixed ? methodAndAlgorithm(fixed) : "");
    writeString('","', fixed ? fixed.hash.hex : "");
    writer.write('")');
    opening = ',("';
  }
}

function writeInputs(inputs: readonly Input[]): void {
  for (let i = 0; i < inputs.length; i++) {
    writeString(i === 0 ? '("' : ',("', inputs[i].key);
    writer.write('",');
    writeList(inputs[i].outputs, false);
    writer.write(")");
  }
}

/** Prints `.drv` files that differ only in their outputs and inputs. All that follows those is printed once. */
export class AtermPrinter {
  /** Where the path of each open output goes. */
  private readonly gaps: number[] = [];
  private readonly end: number;

  /** The `open` outputs, in order, are each a variable that holds its path, whatever the recipe says. */
  constructor(
    { inputSrcs, system, builder, args, env }: Recipe,
    private readonly open: readonly Bytes[],
  ) {
    writer.length = 0;
    writeList(sorted(inputSrcs), false);
    writeString(',"', system);
    writer.write('","');
    writer.writeEscaped(builder, ESCAPES);
    writer.write('",');
    writeList(args, true);
    writer.write(",[");
    this.writeEnvironment(env);
    writer.write("])");
    this.end = writer.length;
  }

  /** The bytes hold until the next call. */
  print(outputs: Derivation["outputs"], inputs: readonly Input[]): Buffer {
    const { gaps, open, end } = this;
    writer.length = end;
    writer.write("Derive([");
    writeOutputs(outputs);
    writer.write("],[");
    writeInputs(inputs);
    writer.write("],");
    let copied = 0;
    for (let i = 0; i < gaps.length; i++) {
      writer.repeat(copied, gaps[i]);
      writer.write(outputs.get(open[i])?.path ?? "");
      copied = gaps[i];
    }
    writer.repeat(copied, end);
    return writer.view(end);
  }

  private writeEnvironment(env: Recipe["env"]): void {
    const { gaps, open } = this;
    const keys = sorted(env.keys());
    for (let i = 0; i < keys.length || gaps.length < open.length; ) {
      const isOutput = gaps.length < open.length && (i === keys.length || open[gaps.length] <= keys[i]);
      const key = isOutput ? open[gaps.length] : keys[i];
      writer.write(i + gaps.length === 0 ? '("' : ',("');
      writer.writeEscaped(key, ESCAPES);
      writer.write('","');
      if (isOutput) gaps.push(writer.length);
      else writer.writeEscaped(env.get(key) as Bytes, ESCAPES);
      writer.write('")');
      if (i < keys.length && key === keys[i]) i++;
    }
  }
}

export function printAterm(derivation: Derivation, inputs = sortedInputs(derivation.inputDrvs)): Bytes {
  return fromBuffer(new AtermPrinter(derivation, []).print(derivation.outputs, inputs));
}
