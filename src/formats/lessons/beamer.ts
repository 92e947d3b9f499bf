import type { ChoiceTask, Lesson, Slide, Task } from '../../activities/lessons/lesson';
import { compareWithGoal } from '../../activities/practice/errorGoal';
import type { DecoderName } from '../../decoder/choice';
import { displayWord } from '../../explain/displayMatrix';
import type { Move } from '../../explain/move';
import { fieldTex, modulusTex, type Notation } from '../../explain/notation';
import { goalText } from '../../explain/practice/shortTasks';
import { movesFor } from '../../explain/reasons';
import { findStep, type Walkthrough } from '../../explain/walkthrough';
import { inputOf, spaceOf, type Scenario } from '../../scenario/scenario';
import { beamerDocument, equation, frame, passageFrame, stepFrames } from '../export/beamer';
import { proseLatex } from '../export/latex';
import { linkTo } from '../link/link';
import { DEFAULT_VIEW_STATE, type LinkedView } from '../link/viewState';
import { writeLessonFragment } from './link';
import { markdownLatex } from './markdownLatex';
import { END, slideViewState, untilViewState } from './position';
import { slideScenario } from './scenarios';

interface Setting {
  /** The app's address, without a fragment. */
  base: string;
  views: LinkedView[];
  builtIn?: string;
  decode(scenario: Scenario, decoder: DecoderName): Promise<Walkthrough>;
  evidence(
    scenario: Scenario,
    stepId: string,
    block?: number,
  ): Promise<Parameters<typeof movesFor>[1]>;
}

/** The answer and its reason appear on a second click. */
function choiceLatex({ options, right, why = '' }: ChoiceTask): string[] {
  const items = options.map((option, i) => {
    const colour = i === right ? '\\color<2>{green!50!black}' : '';
    return `\\item{} {${colour}${markdownLatex(option)}}`;
  });
  const answer = `\\textbf{Answer ${'ABCDEFGH'[right]}.} ${markdownLatex(why)}`;
  return [
    '\\begin{enumerate}[A.]',
    ...items,
    '\\end{enumerate}',
    `\\begin{uncoverenv}<2>${answer}\\end{uncoverenv}`,
  ];
}

function taskLatex(task: Task, scenario: Scenario, notation: Notation): string[] {
  if (task.kind === 'choice') return choiceLatex(task);
  const { F, partition } = spaceOf(scenario);
  if (task.kind === 'error') {
    const goals = compareWithGoal(task).map((goal) => proseLatex(goalText(F, goal).wanted));
    return [
      '\\par Find such an error:',
      '\\begin{itemize}',
      ...goals.map((goal) => `\\item ${goal}`),
      '\\end{itemize}',
    ];
  }
  if (task.level !== undefined)
    return ['\\par Open it live, for a word that is drawn from your name.'];
  const { H, Y } = inputOf(scenario);
  const given = [displayWord('H', '#H', H, partition), displayWord('Y', '#Y', Y, partition)];
  return [
    `\\par ${proseLatex(`Decode $#Y$ by hand, over $${fieldTex(F)}$ with $${modulusTex(F)}$.`)}`,
    `\\par\\normalsize${equation(F, notation, given)}`,
  ];
}

/** What Decode shows on a slide: its steps, or the moves of one step's argument. No figure. */
async function viewFrames(slide: Slide, scenario: Scenario, setting: Setting): Promise<string[]> {
  const { base, views } = setting;
  const start = slideViewState(slide, views);
  if (start.view !== DEFAULT_VIEW_STATE.view || start.parameters.map) return [];
  const end = untilViewState(slide, views) ?? start;
  const { decoder, notation } = start;
  const walkthrough = await setting.decode(scenario, decoder);
  const { F, steps } = walkthrough;
  const indexOf = (id: string) => steps.indexOf(findStep(steps, id));
  const [first, last] = [
    indexOf(start.step),
    slide.until === END ? steps.length - 1 : indexOf(end.step),
  ];
  const link = (step: string, parameters = {}) =>
    linkTo(base, scenario, { ...DEFAULT_VIEW_STATE, decoder, notation, step, parameters }, views);
  const [from, to] = [start, end].map(({ parameters }) => Number(parameters.why ?? 0));
  if (from === 0 || first !== last) return stepFrames(walkthrough, notation, link, [first, last]);

  const { id, block, why } = steps[first];
  const moves: Move[] =
    why?.() ?? movesFor(walkthrough, await setting.evidence(scenario, id, block), id, notation);
  return moves
    .map(({ heading, text, here, source, rows }, i) => {
      const whole = [text, here, source && `(${source}.)`].filter(Boolean).join(' ');
      return passageFrame(
        F,
        notation,
        'Why',
        { heading, text: whole, rows },
        link(id, { why: i + 1 }),
      );
    })
    .slice(Math.min(from, moves.length) - 1, to);
}

/** A frame for each slide's text and task, and then those of its view. */
export async function lessonBeamer(lesson: Lesson, setting: Setting): Promise<string> {
  const { base, views, builtIn } = setting;
  const frames: string[] = [];
  let lastShown: string | undefined;
  for (const [index, slide] of lesson.slides.entries()) {
    const { title = `Slide ${index + 1}`, text = '', task } = slide;
    const scenario = slideScenario(lesson, index);
    const { notation } = slideViewState(slide, views);
    const body = [markdownLatex(text), ...(task ? taskLatex(task, scenario, notation) : [])];
    const link = `${base}#${writeLessonFragment({ lesson, builtIn, index })}`;
    const own = frame(title, `\\Large ${body.join('\n')}`, link);

    const shown = await viewFrames(slide, scenario, setting);
    const opening = shown.slice(0, 1).filter((first) => first !== lastShown);
    // A question needs its matrices first.
    frames.push(...(task?.kind === 'choice' ? [...opening, own] : [own, ...opening]));
    frames.push(...shown.slice(1));
    lastShown = shown.at(-1);
  }
  return beamerDocument(lesson.title, frames);
}
