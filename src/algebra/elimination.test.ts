import fc from 'fast-check';
import { expect, test } from 'vitest';
import { echelonTransform, kernel, rank, rowBasis, rowReduce } from './elimination';
import { fieldOf } from './field';
import { isZero, multiply, transpose } from './matrix';
import { randomMatrix, seeded } from './random';
import { operationCount, replay } from './rowOperations';

const cases = fc
  .tuple(fc.constantFrom([2, 1], [3, 1], [4, 2], [5, 2]), fc.nat(6), fc.nat(6), fc.nat(6), fc.nat())
  .map(([[q, m], rows, inner, cols, seed]) => {
    const [F, random] = [fieldOf({ q, m }), seeded(seed)];
    return {
      F,
      M: multiply(F, randomMatrix(F, rows, inner, random), randomMatrix(F, inner, cols, random)),
    };
  });

test('the kernel is orthogonal, complete and in reduced echelon form', () => {
  fc.assert(
    fc.property(cases, ({ F, M }) => {
      const K = kernel(F, M);
      expect(isZero(multiply(F, M, transpose(K)))).toBe(true);
      expect(K.rows).toBe(M.cols - rank(F, transpose(M)));
      expect(rowBasis(F, K)).toEqual(K);
    }),
  );
});

test('P is invertible and brings M to echelon form', () => {
  fc.assert(
    fc.property(cases, ({ F, M }) => {
      const { P } = echelonTransform(F, M);
      expect(rank(F, P)).toBe(M.rows);
      expect(multiply(F, P, M)).toEqual(rowReduce(F, M).R);
    }),
  );
});

test('the recorded operations replay forwards to the result and backwards to the start', () => {
  fc.assert(
    fc.property(cases, ({ F, M }) => {
      const record = [];
      const { R } = rowReduce(F, M, record);
      const after = replay(F, record[0]);
      expect(after(operationCount(record[0]))).toEqual(R);
      expect(after(0)).toEqual(M);
    }),
  );
});
