import { useEffect, useRef, useState } from 'react';
import { emptyTally, type Tally } from '../../decoder/experiment';
import type { CodeChoice } from '../../scenario/scenario';
import { runExperiment } from '../../worker/pool';
import type { Plan } from './plan';

const REDRAW_MS = 250;

interface State {
  plan: Plan;
  tallies: Tally[];
  running: boolean;
  error?: string;
}

const starting = (plan: Plan): State => ({
  plan,
  tallies: plan.points.map(emptyTally),
  running: true,
});

/** Runs the plan, and runs it afresh whenever it changes. */
export function useTrials(choice: CodeChoice, plan: Plan) {
  const [state, setState] = useState(() => starting(plan));
  const stop = useRef(() => {});
  useEffect(() => {
    let latest = starting(plan);
    let current = true;
    const show = () => current && setState(latest);
    const run = runExperiment(
      choice,
      plan.points,
      plan.trials,
      (tallies) => (latest = { ...latest, tallies }),
    );
    const timer = setInterval(show, REDRAW_MS);
    const finish = (error?: string) => {
      clearInterval(timer);
      latest = { ...latest, running: false, error };
      show();
    };
    run.done.then(
      () => finish(),
      ({ message }: Error) => finish(message),
    );
    stop.current = run.stop;
    return () => {
      current = false;
      run.stop();
    };
  }, [choice, plan]);
  return { ...(state.plan === plan ? state : starting(plan)), stop: () => stop.current() };
}
