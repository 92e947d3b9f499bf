import type { Tables } from './tables';

/** The inner loops of all matrix work, in the form that is fastest for the field. */
export interface Kernels {
  add(x: number, y: number): number;
  /**
   * Adds factors[i] · row to row i of `target`, for every i. Products and elimination both come
   * down to this. The row is the `cols` entries of `source` from `at`, and may lie in `target`.
   */
  addMultiples(
    target: Int32Array,
    cols: number,
    factors: Int32Array,
    source: Int32Array,
    at: number,
  ): void;
}

const MAX_FOLD_TABLE = 2 ** 17;

// The source row's non-zero entries, gathered once for all the target rows.
const places = new Int32Array(4096);
const logs = new Int32Array(4096);

function gather(log: Int32Array, source: Int32Array, at: number, cols: number): number {
  if (cols > places.length) throw new RangeError(`A row of ${cols} entries is too long.`);
  let count = 0;
  for (let j = 0; j < cols; j++) {
    const x = source[at + j];
    if (x === 0) continue;
    places[count] = j;
    logs[count++] = log[x];
  }
  return count;
}

export function kernelsFor(p: number, degree: number, tables: Tables): Kernels {
  if (p === 2) return binaryKernels(tables);
  if ((2 * p - 1) ** degree <= MAX_FOLD_TABLE) return foldingKernels(p, degree, tables);
  return zechKernels(p, tables);
}

/** In characteristic 2, addition is exclusive or. */
function binaryKernels({ exp, log }: Tables): Kernels {
  return {
    add: (x, y) => x ^ y,
    addMultiples(target, cols, factors, source, at) {
      const count = gather(log, source, at, cols);
      for (let i = 0, row = 0; i < factors.length; i++, row += cols) {
        if (factors[i] === 0) continue;
        const shift = log[factors[i]];
        for (let j = 0; j < count; j++) target[row + places[j]] ^= exp[shift + logs[j]];
      }
    },
  };
}

/** Digits spread out to base 2p − 1 add without carries, and one table folds the sum back. */
function foldingKernels(p: number, degree: number, { exp, log }: Tables): Kernels {
  const wide = 2 * p - 1;
  const spread = new Int32Array(p ** degree);
  const fold = new Uint16Array(wide ** degree);
  for (let x = 1; x < spread.length; x++) spread[x] = spread[(x / p) | 0] * wide + (x % p);
  for (let x = 1; x < fold.length; x++) fold[x] = fold[(x / wide) | 0] * p + ((x % wide) % p);
  const spreadExp = exp.map((x) => spread[x]);
  return {
    add: (x, y) => fold[spread[x] + spread[y]],
    addMultiples(target, cols, factors, source, at) {
      const count = gather(log, source, at, cols);
      for (let i = 0, row = 0; i < factors.length; i++, row += cols) {
        if (factors[i] === 0) continue;
        const shift = log[factors[i]];
        for (let j = 0; j < count; j++) {
          const place = row + places[j];
          target[place] = fold[spread[target[place]] + spreadExp[shift + logs[j]]];
        }
      }
    },
  };
}

/** Zech's logarithms: x + y = x · (1 + y/x), and adding 1 touches only the lowest digit. */
function zechKernels(p: number, { exp, log, order }: Tables): Kernels {
  const add = (x: number, y: number) => {
    if (x === 0 || y === 0) return x + y;
    const ratio = exp[log[y] - log[x] + order];
    const next = ratio % p === p - 1 ? ratio + 1 - p : ratio + 1;
    return next === 0 ? 0 : exp[log[x] + log[next]];
  };
  return {
    add,
    addMultiples(target, cols, factors, source, at) {
      const count = gather(log, source, at, cols);
      for (let i = 0, row = 0; i < factors.length; i++, row += cols) {
        if (factors[i] === 0) continue;
        const shift = log[factors[i]];
        for (let j = 0; j < count; j++) {
          const place = row + places[j];
          target[place] = add(target[place], exp[shift + logs[j]]);
        }
      }
    },
  };
}
