import { createRef } from 'react';
import { outlineOf } from '../../explain/firstDecoder';
import { END } from '../../formats/lessons/position';
import { MAX_SEED } from '../../formats/link/parameters';
import { isResultOf, useDecoding } from '../../store/decoding';
import { setViewState, useLab } from '../../store/lab';
import { useLesson, type OpenLesson } from '../../store/lesson';
import { goToSlide } from '../../store/lessonPlayer';
import { showLastPart } from '../../store/parts';
import { useSession } from '../../store/session';
import { overflowOf } from '../../ui/Scroller';
import type { ViewDefinition } from '../definition';
import { endOf, inSlideView, isAfterStart, isBeforeEnd, reachedIndex, slideOf } from './stretch';

/** More than any view needs to reach its end. */
const MAX_MOVES = 1000;

export const slideScroller = createRef<HTMLDivElement>();

function openView(): ViewDefinition | undefined {
  const { views, viewState } = useLab.getState();
  return (views as ViewDefinition[]).find(({ id }) => id === viewState.view);
}

const asksTheRoom = (open: OpenLesson) =>
  useSession.getState().presenting && slideOf(open).task?.kind === 'choice';

/** A clicker has no wheel, so while presenting Next first brings up text that is below the edge. */
function scrollFurther(): boolean {
  const scroller = slideScroller.current;
  if (!useSession.getState().presenting || !scroller || !overflowOf(scroller).down) return false;
  scroller.scrollBy(0, 0.8 * scroller.clientHeight);
  return true;
}

/** The answer to a question, then the view up to `until`, then the next slide. */
export function next(): boolean {
  const { open, revealed } = useLesson.getState();
  if (!open) return false;
  if (scrollFurther()) return true;
  if (asksTheRoom(open) && !revealed) {
    useLesson.setState({ revealed: true });
    return true;
  }
  const [lab, view] = [useLab.getState(), openView()];
  const goesOn = isBeforeEnd(open, lab) || (inSlideView(open, lab) && view?.hasMore?.());
  if (goesOn && view?.next?.()) return true;
  goToSlide(open.index + 1);
  return open.index + 1 < open.lesson.slides.length;
}

/** Only the decoding tells whether the open step is reached. If not, Next would have gone past it. */
function passOverSkippedSteps(): void {
  const { scenario, viewState } = useLab.getState();
  const pass = () => {
    const { walkthrough } = useDecoding.getState();
    const isOpen = useLab.getState().viewState === viewState;
    if (isOpen && !isResultOf(useDecoding.getState(), scenario, viewState.decoder)) return;
    stop();
    const step = walkthrough?.steps[reachedIndex(walkthrough.steps, viewState.step)]?.id;
    if (isOpen && step && step !== viewState.step) setViewState({ step });
  };
  const stop = useDecoding.subscribe(pass);
  pass();
}

/** Leaves a freshly opened slide as Next would have left it. */
function goToEnd(open: OpenLesson): void {
  const lab = useLab.getState();
  const { until } = slideOf(open);
  const end = endOf(open, lab);
  if (until && lab.viewState.view === 'decode') {
    const step = end?.step ?? outlineOf(lab.scenario).at(-1)?.id;
    // A position past a step's last operation shows its summary.
    const op = end?.op ?? (lab.viewState.op === null ? null : MAX_SEED);
    setViewState({ step, op, parameters: end?.parameters });
    passOverSkippedSteps();
  } else if (end) setViewState({ parameters: end.parameters });
  else if (until === END) for (let i = 0; i < MAX_MOVES && openView()?.next?.(); i++);
  useSession.setState({ revealed: useLab.getState().viewState.step });
  useLesson.setState({ revealed: asksTheRoom(open) });
  showLastPart();
}

export function back(): boolean {
  const { open, revealed } = useLesson.getState();
  if (!open) return false;
  const view = openView();
  if ((isAfterStart(open, useLab.getState()) || view?.hasEarlier?.()) && view?.back?.())
    return true;
  if (asksTheRoom(open) && revealed) {
    useLesson.setState({ revealed: false });
    return true;
  }
  if (open.index === 0) return false;
  goToSlide(open.index - 1);
  goToEnd(useLesson.getState().open ?? open);
  return true;
}
