import { int32s } from './arrays.js';

const NO_ITEMS = int32s(0);

/** A growable list of 32-bit integers that keeps its storage when emptied, so that hot paths allocate nothing. */
export class IntList {
  items = NO_ITEMS;
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Makes room for `extra` more items. This may replace `items`. */
  reserve(extra: number): void {
    if (this.length + extra <= this.items.length) return;
    const grown = int32s(Math.max(128, 2 * (this.length + extra)));
    if (this.items.length > 0) grown.set(this.items);
    this.items = grown;
  }

  toArray(): number[] {
    const array: number[] = [];
    for (let k = 0; k < this.length; k++) array.push(this.items[k]);
    return array;
  }
}
