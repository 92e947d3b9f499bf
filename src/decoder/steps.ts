import { operationCount, type Elimination } from '../algebra/rowOperations';
import type { Partition } from '../coding/partition';
import type { Metric } from '../coding/skew';
import { LAST_LINE, type Outcome } from './algorithm1';

export type StepKind =
  | 'setup'
  | 'to-sum-rank'
  | 'syndrome'
  | 'reduce'
  | 'checks'
  | 'split'
  | 'kernel'
  | 'assemble'
  | 'solve'
  | 'subtract'
  | 'to-skew'
  | 'result';

export interface Step {
  /** How links name the step. */
  id: string;
  kind: StepKind;
  line?: number;
  block?: number;
}

export const stepId = (line: number, block?: number) =>
  block === undefined ? String(line) : `${line}.${block + 1}`;

/** The steps do not depend on the error, so the current one stays through every edit of it. */
export function stepsFor(partition: Partition, metric: Metric): Step[] {
  const onLine = (kind: StepKind, line: number, block?: number): Step => ({
    id: stepId(line, block),
    kind,
    line,
    block,
  });
  const ifSkew = (kind: StepKind): Step[] => (metric === 'skew' ? [{ id: kind, kind }] : []);
  return [
    { id: 'setup', kind: 'setup' },
    ...ifSkew('to-sum-rank'),
    onLine('syndrome', 1),
    onLine('reduce', 2),
    onLine('checks', 3),
    onLine('split', 4),
    ...partition.map((_, block) => onLine('kernel', 5, block)),
    onLine('assemble', 6),
    onLine('solve', 7),
    onLine('subtract', 8),
    ...ifSkew('to-skew'),
    onLine('result', 9),
  ];
}

/** The step called `id`, or the nearest one if the blocks or the metric have changed since. */
export function findStep(steps: Step[], id: string): Step {
  const nearest = id.startsWith('5.')
    ? steps.findLast((step) => step.line === 5)
    : id === 'to-skew' && steps.at(-1);
  return steps.find((step) => step.id === id) ?? (nearest || steps[0]);
}

export function isReached({ kind, line = 0 }: Step, outcome: Outcome): boolean {
  if (kind === 'to-skew') return outcome === 'decoded';
  return kind === 'result' || line <= LAST_LINE[outcome];
}

/** Opened up, a step shows each elimination's start and then one frame for each operation. */
export const frameCount = (eliminations: Elimination[] = []) =>
  eliminations.reduce((total, elimination) => total + operationCount(elimination) + 1, 0);

/** Requires frame < frameCount(eliminations). */
export function locateFrame(eliminations: Elimination[], frame: number) {
  let phase = 0;
  while (frame > operationCount(eliminations[phase])) {
    frame -= operationCount(eliminations[phase++]) + 1;
  }
  return { phase, done: frame };
}
