import { kernel, rowBasis } from '../algebra/elimination';
import type { Field } from '../algebra/field';
import { blockDiagonal, multiply, transpose } from '../algebra/matrix';
import type { Analysis } from './analysis';
import { checksVanishingOn } from './diagnosis';

/** The sides of the paper's lemmas, each computed by itself. Spaces come as canonical bases. */
export function evidenceFor(F: Field, { input, run, truth }: Analysis) {
  return {
    syndromeOfAnswer:
      run.outcome === 'decoded' ? multiply(F, input.H, transpose(run.Chat)) : undefined,
    ofError: truth && {
      HEt: multiply(F, input.H, transpose(truth.ED)),
      rowSpaceOfHsub: rowBasis(F, run.Hsub),
      checksOnError: rowBasis(F, checksVanishingOn(F, input.H, truth.ED)),
      kernelOfE: kernel(F, truth.ED),
      kernelOfB: kernel(F, blockDiagonal(truth.Bs)),
    },
  };
}

export type Evidence = ReturnType<typeof evidenceFor>;
