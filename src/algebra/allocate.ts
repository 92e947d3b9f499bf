// A buffer of its own costs more to make and to free than all the arithmetic on a classroom
// matrix, so short arrays are cut from shared slabs.

const SLAB_LENGTH = 4096;
const SCRATCH_LENGTH = 2 ** 19;
/** Up to this length a typed array lives on the JavaScript heap, and is cheap anyway. */
const ON_HEAP = 16;

const slabOf = (length: number) => ({ buffer: new ArrayBuffer(4 * length), length, used: 0 });

let slab = slabOf(SLAB_LENGTH);
let scratch: typeof slab | undefined;

/** Zeros. */
export function allocate(length: number): Int32Array {
  if (length <= ON_HEAP || length > slab.length / 4) return new Int32Array(length);
  if (slab.used + length > slab.length) {
    if (slab === scratch) return new Int32Array(length);
    slab = slabOf(SLAB_LENGTH);
  }
  slab.used += length;
  return new Int32Array(slab.buffer, 4 * (slab.used - length), length);
}

/** Runs `work` in memory that the next call uses again. No matrix made within may outlive it. */
export function inScratchMemory<T extends string | number>(work: () => T): T {
  const lasting = slab;
  slab = scratch ??= slabOf(SCRATCH_LENGTH);
  try {
    return work();
  } finally {
    new Int32Array(slab.buffer, 0, slab.used).fill(0);
    slab.used = 0;
    slab = lasting;
  }
}
