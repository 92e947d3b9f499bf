import { useMemo, useState } from 'react';
import { attempt } from '../../algebra/InputError';
import type { Matrix } from '../../algebra/matrix';
import { checksum } from '../../scenario/link/encoding';
import { codeKey, inputOf, spaceOf, type Scenario } from '../../scenario/scenario';
import { goTo } from '../../store/lab';
import { remember, usePractice, type Work } from '../../store/practice';
import { useJob } from '../../store/useJob';
import { Callout } from '../../ui/Callout';
import { JobStatus } from '../common/JobStatus';
import { TaskCard } from './TaskCard';
import { readTyped, type Typed } from './typed';

const NO_WORK: Work = { answers: [] };
const FIRST_BLOCK_TASK = 3;

/** The answers that can be read, up to the first that cannot. */
function readAnswers(scenario: Scenario, answers: Typed[]): Matrix[] {
  const { F, partition } = spaceOf(scenario);
  const read = answers.map(
    (typed, i) => attempt(() => readTyped(F, typed, partition[i - FIRST_BLOCK_TASK] ?? 0)).value,
  );
  const unread = read.indexOf(undefined);
  return (unread < 0 ? read : read.slice(0, unread)) as Matrix[];
}

/** The student decodes the open scenario, a task at a time. */
export function Exercise({ scenario, onNew }: { scenario: Scenario; onNew: () => void }) {
  const key = useMemo(
    () => checksum(`${codeKey(scenario)} ${inputOf(scenario).Y.data.join()}`),
    [scenario],
  );
  const {
    answers,
    draft,
    shown = [],
  } = usePractice(({ work }) => work.find(([other]) => other === key)?.[1] ?? NO_WORK);
  const [active, setActive] = useState(false);
  const job = useJob(
    'mark',
    useMemo(
      (): [Scenario, Matrix[]] => [scenario, readAnswers(scenario, answers)],
      [scenario, answers],
    ),
  );
  if (!job.value || job.args[0] !== scenario) return <JobStatus error={job.error} />;

  const { solved, open, outcome } = job.value;
  const names = [
    'Syndrome',
    'Row operations',
    'Checks',
    ...scenario.partition.map((_, i) => `Block ${i + 1}`),
    'Values',
    'Codeword',
  ];
  const accepted = answers.slice(0, solved.length);
  const save = (work: Work) => {
    setActive(true);
    remember('work', key, { shown: shown.filter((task) => task < work.answers.length), ...work });
  };
  return (
    <div className="stack" aria-busy={job.stale}>
      <div className="row spread">
        <ol className="row task-list" aria-label="Your progress">
          {names.slice(0, solved.length).map((name, i) => (
            <li key={i}>
              <button
                type="button"
                className={shown.includes(i) ? 'small muted' : 'small good'}
                title="Go back to this answer"
                onClick={() => save({ answers: answers.slice(0, i), draft: answers[i] })}
              >
                {shown.includes(i) ? `${name}: shown` : `✓ ${name}`}
              </button>
            </li>
          ))}
          {open &&
            names.slice(solved.length).map((name, i) => (
              <li key={name} className="to-do" aria-current={i === 0 ? 'step' : undefined}>
                {name}
              </li>
            ))}
        </ol>
        {answers.length > 0 && (
          <button type="button" className="quiet small" onClick={() => save(NO_WORK)}>
            Start again
          </button>
        )}
      </div>
      {open ? (
        <TaskCard
          key={`${key} ${solved.length}`}
          partition={scenario.partition}
          task={open.task}
          mistake={draft || job.stale ? undefined : open.mistake}
          arriving={active}
          draft={draft ?? answers[solved.length]}
          onDraft={(typed) => save({ answers, draft: typed })}
          onHandIn={(typed, copied) =>
            save({
              answers: [...accepted, typed],
              ...(copied && { shown: [...shown, solved.length] }),
            })
          }
        />
      ) : (
        <Callout tone="good">
          <h2>
            {outcome !== 'decoded'
              ? 'You got as far as the decoder does'
              : shown.length > 0
                ? 'Decoded, with some help'
                : 'You decoded it'}
          </h2>
          <p>
            {outcome === 'decoded'
              ? 'This is the codeword that Algorithm 1 returns.'
              : 'With this error the algorithm stops here.'}{' '}
            {shown.length > 0
              ? `${shown.length} of the ${solved.length} answers came from the worked steps.`
              : 'Every answer was your own.'}
          </p>
          <div className="row">
            <button type="button" className="primary" onClick={onNew}>
              Another exercise
            </button>
            <button type="button" onClick={() => goTo({ view: 'decode', step: '9' })}>
              See the result in Decode
            </button>
          </div>
        </Callout>
      )}
    </div>
  );
}
