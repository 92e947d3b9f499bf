import { useMemo } from 'react';
import { fieldOf } from '../../algebra/field';
import { range } from '../../algebra/integers';
import { LEVELS, type Level } from '../../decoder/exercises';
import { fieldTex, modulusTex, texOf } from '../../scenario/notation';
import { castOf } from '../../scenario/worked/cast';
import { prose } from '../../scenario/worked/prose';
import { useJob } from '../../store/useJob';
import { MatrixRows } from '../../ui/matrix/MatrixRows';
import { Prose } from '../../ui/Prose';
import { InField } from '../common/InField';
import { JobStatus } from '../common/JobStatus';
import { PaperListing } from './Handout';

export type Part = 'both' | 'exercises' | 'key';

export function Sheet({
  level,
  seed,
  count,
  part,
}: {
  level: Level;
  seed: number;
  count: number;
  part: Part;
}) {
  const { value, error } = useJob(
    'sheet',
    useMemo((): [Level, number, number] => [level, seed, count], [level, seed, count]),
  );
  if (!value) return <JobStatus error={error} />;
  const { field, partition } = LEVELS[level];
  const F = fieldOf(field);
  const powers = range(F.size - 2)
    .slice(1)
    .map((k) => `$\\alpha^{${k + 1}}=${texOf(F, F.exp(k + 1), 'polynomials')}$`);
  const casts = value.map(({ scenario, analysis }) => castOf(scenario, analysis));
  const origin = (
    <small>
      level {level}, seed {seed}
    </small>
  );

  return (
    <InField field={field} onPaper>
      {part !== 'key' && (
        <div>
          <h1>Exercises {origin}</h1>
          <p>
            <Prose
              text={prose`Decode each $#Y$: find $#S$, $#P$, $#Hsub$, each $#B^{(i)}$, $#A$ and the codeword. The blocks have lengths ${partition.join(', ')}. The field is $${fieldTex(F)}$ with $${modulusTex(F)}$, so ${powers.join(', ')} and $\alpha^{${F.size - 1}}=1$.`}
            />
          </p>
          <PaperListing />
          {casts.map(({ H, Y }, i) => (
            <section key={i} className="whole">
              <h2>Exercise {i + 1}</h2>
              <MatrixRows rows={[[H, Y]]} />
            </section>
          ))}
        </div>
      )}
      {part !== 'exercises' && (
        <div className="answer-key">
          <h1>Answer key {origin}</h1>
          <p>
            <Prose
              text={prose`Other choices of $#P$, and other bases for $#Hsub$ and $#B$, are right too, and $#A$ changes with $#B$. The syndrome, the error and the codeword are unique.`}
            />
          </p>
          {casts.map(({ S, P, Hsub, B, answer }, i) => (
            <section key={i} className="whole">
              <h2>Answer {i + 1}</h2>
              <MatrixRows
                rows={[[S, P, Hsub, B, ...(answer ? [answer.A, answer.Ehat, answer.Chat] : [])]]}
              />
            </section>
          ))}
        </div>
      )}
    </InField>
  );
}
