/**
 * Shows V8 that these fields can change, and can hold anything. It assumes otherwise until it sees it happen, and then
 * throws away all the code that it has optimised so far.
 */
export function generalise(instance: object, ...fields: string[]): void {
  const sample = instance as Record<string, unknown>;
  for (const field of fields) for (const value of [0, null, sample]) sample[field] = value;
}

/** Likewise for fields that seldom change, and always hold the same kind of thing. */
export function unsettle(instance: object, others: Record<string, unknown>): void {
  Object.assign(instance, others);
}
