import { Wrench } from 'lucide-react';
import type { Matrix } from '../../algebra/matrix';
import { repairKind } from '../../decoder/repair';
import { withFacedError } from '../../scenario/edits';
import { plural } from '../../scenario/notation';
import type { Telling } from '../../scenario/worked/telling';
import { freshRandom, freshSeed, useLab } from '../../store/lab';
import { complain, tryEdit } from '../../store/session';
import { callOnce } from '../../worker/Channel';

export function RepairButton({ telling: { truth, scenario, input, s } }: { telling: Telling }) {
  const kind = truth && repairKind(truth);
  if (!kind) return null;
  const words = {
    'add-rows': `Add ${plural(truth.t - s, 'row')}`,
    'redraw-values': 'Redraw A at full rank',
    'lower-weight': 'Lighten the error until it decodes',
  }[kind];
  async function repair(ED: Matrix) {
    const repaired = await callOnce(
      'repair',
      scenario.field,
      scenario.partition,
      input.H,
      ED,
      freshSeed(),
    );
    if (useLab.getState().scenario === scenario)
      tryEdit(() => withFacedError(scenario, repaired, freshRandom()));
  }
  return (
    <button
      type="button"
      className="primary small"
      onClick={() => repair(truth.ED).catch(complain)}
    >
      <Wrench aria-hidden /> Repair: {words}
    </button>
  );
}
