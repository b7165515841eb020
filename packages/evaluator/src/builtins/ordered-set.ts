/** An insertion moves at most this many items. */
const LARGEST_BLOCK = 512;

/** A set of items that have an order, but no hash: hashing a list would force elements that comparing leaves alone. */
export class OrderedSet<Item> {
  /** Consecutive runs of the sorted items. */
  private readonly blocks: Item[][] = [[]];
  /** The last item of each block but the last. */
  private readonly bounds: Item[] = [];

  constructor(private readonly isLess: (a: Item, b: Item) => boolean) {}

  /** Whether the item is new. */
  add(item: Item): boolean {
    const { blocks, bounds } = this;
    const blockIndex = this.countBelow(bounds, item);
    const block = blocks[blockIndex];
    const index = this.countBelow(block, item);
    if (index < block.length && !this.isLess(item, block[index])) return false;
    block.splice(index, 0, item);
    if (block.length > LARGEST_BLOCK) {
      blocks.splice(blockIndex + 1, 0, block.splice(LARGEST_BLOCK / 2));
      bounds.splice(blockIndex, 0, block[block.length - 1]);
    }
    return true;
  }

  private countBelow(sorted: readonly Item[], item: Item): number {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.isLess(sorted[middle], item)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
