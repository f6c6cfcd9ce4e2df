/**
 * New typed arrays, full of zeros. An engine gives each array of its own a trip to the system's allocator, and for a
 * small board those trips cost more than the search. So small arrays are cut from a shared block, and never reused.
 */
const BLOCK_BYTES = 1 << 16;

let block = new ArrayBuffer(0);
let used = 0;

/** Returns where the bytes start in `block`. */
function take(bytes: number): number {
  if (used + bytes > block.byteLength) {
    block = new ArrayBuffer(BLOCK_BYTES);
    used = 0;
  }
  const start = used;
  used += 8 * Math.ceil(bytes / 8);
  return start;
}

export function int32s(length: number): Int32Array {
  if (4 * length > BLOCK_BYTES / 4) return new Int32Array(length);
  const start = take(4 * length);
  return new Int32Array(block, start, length);
}

export function int8s(length: number): Int8Array {
  if (length > BLOCK_BYTES / 4) return new Int8Array(length);
  const start = take(length);
  return new Int8Array(block, start, length);
}

export function float64s(length: number): Float64Array {
  if (8 * length > BLOCK_BYTES / 4) return new Float64Array(length);
  const start = take(8 * length);
  return new Float64Array(block, start, length);
}

/** A longer copy of a typed array. */
export function grown<T extends Int8Array | Int32Array | Float64Array>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array);
  return copy;
}
