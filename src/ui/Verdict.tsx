import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import type { Analysis } from '../decoder/analysis';

const LOOKS = {
  recovered: { Icon: CircleCheck, tone: 'good', words: 'Recovered' },
  decoded: { Icon: CircleCheck, tone: 'plain', words: 'Decoded' },
  failed: { Icon: CircleX, tone: 'bad', words: 'Failure detected' },
  wrong: { Icon: TriangleAlert, tone: 'warn', words: 'Wrong codeword' },
};

const looksOf = ({ run, truth }: Analysis) =>
  LOOKS[truth?.verdict ?? (run.outcome === 'decoded' ? 'decoded' : 'failed')];

/** `current` is false while a newer result is on its way. */
export function Verdict({
  analysis,
  current = true,
  words,
}: {
  analysis: Analysis;
  current?: boolean;
  words?: string;
}) {
  const looks = looksOf(analysis);
  return (
    <span
      className={`verdict ${looks.tone}`}
      data-outcome={current ? analysis.run.outcome : undefined}
    >
      <looks.Icon aria-hidden /> {words ?? looks.words}
    </span>
  );
}
