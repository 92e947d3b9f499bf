import type { Lesson, Slide } from '../../activities/lessons/lesson';
import type { DecoderName } from '../../decoder/choice';
import { findStep, type Walkthrough } from '../../explain/walkthrough';
import type { Scenario } from '../../scenario/scenario';
import { beamerDocument, frame, stepFrames } from '../export/beamer';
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
}

/** A choice's answer and reason appear on a second click. */
function slideLatex({ text = '', task }: Slide): string {
  if (task?.kind !== 'choice') return markdownLatex(text);
  const options = task.options.map((option, i) => {
    const colour = i === task.right ? '\\color<2>{green!50!black}' : '';
    return `\\item{} {${colour}${markdownLatex(option)}}`;
  });
  const answer = `\\textbf{Answer ${'ABCDEFGH'[task.right]}.} ${markdownLatex(task.why ?? '')}`;
  return [
    markdownLatex(text),
    '\\begin{enumerate}[A.]',
    ...options,
    '\\end{enumerate}',
    `\\begin{uncoverenv}<2>${answer}\\end{uncoverenv}`,
  ].join('\n');
}

/** A frame for each slide's text, and then one for each step of Decode that the slide goes through. */
export async function lessonBeamer(
  lesson: Lesson,
  { base, views, builtIn, decode }: Setting,
): Promise<string> {
  const frames: string[] = [];
  for (const [index, slide] of lesson.slides.entries()) {
    const link = `${base}#${writeLessonFragment({ lesson, builtIn, index })}`;
    frames.push(frame(slide.title ?? `Slide ${index + 1}`, `\\Large ${slideLatex(slide)}`, link));

    const start = slideViewState(slide, views);
    if (start.view !== DEFAULT_VIEW_STATE.view) continue;
    const scenario = slideScenario(lesson, index);
    const walkthrough = await decode(scenario, start.decoder);
    const { steps } = walkthrough;
    const indexOf = (id: string) => steps.indexOf(findStep(steps, id));
    const last =
      slide.until === END
        ? steps.length - 1
        : indexOf((untilViewState(slide, views) ?? start).step);
    const linkToStep = (step: string) => linkTo(base, scenario, { ...start, step }, views);
    frames.push(
      ...stepFrames(walkthrough, start.notation, linkToStep, [indexOf(start.step), last]),
    );
  }
  return beamerDocument(lesson.title, frames);
}
