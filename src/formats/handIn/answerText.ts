import { withAnsweredError, type LessonAnswers } from '../../activities/lessons/answers';
import { optionLetter, type Lesson } from '../../activities/lessons/lesson';
import { checkError } from '../../activities/practice/errorGoal';
import { fieldOf } from '../../algebra/field';
import { plural } from '../../explain/notation';
import { taskNames } from '../../explain/practice/exercise';
import { goalText } from '../../explain/practice/shortTasks';
import { plainProse } from '../../explain/prose';
import { taskScenario } from '../lessons/scenarios';
import { markTyped } from '../typedAnswers';

const NO_ANSWER = 'No answer.';

/** What a student did on a slide, for a lecturer who wonders about its mark. */
export function answerText(lesson: Lesson, index: number, { name, slides }: LessonAnswers): string {
  const [{ task }, answer] = [lesson.slides[index], slides[index]];
  const scenario = taskScenario(lesson, index, name);
  if (task?.kind === 'choice' && answer?.kind === 'choice') {
    const picks = answer.tried.filter((option) => option in task.options).map(optionLetter);
    if (picks.length === 0) return NO_ANSWER;
    return `Picked ${picks.join(', then ')}. The key is ${optionLetter(task.right)}, and the first pick counts.`;
  }
  if (task?.kind === 'error' && answer?.kind === 'error') {
    const answered = withAnsweredError(scenario, answer);
    if (!answered) return 'The error does not fit this code.';
    const missed = checkError(task, answered)
      .filter(({ met }) => !met)
      .map((check) => goalText(fieldOf(scenario.field), check))
      .map(({ wanted, now }) => `Not met: ${plainProse(wanted)} (${now}).`);
    return missed.join(' ') || 'The error meets the goal.';
  }
  if (task?.kind === 'decode' && answer?.kind === 'decode') {
    const { solved, open } = markTyped(scenario, answer.answers);
    const names = taskNames(scenario.partition);
    const helped = names.filter((_, part) => answer.shown?.includes(part));
    const end = open
      ? `Solved ${plural(solved.length, 'part')}, and stopped at: ${names[solved.length]}.`
      : `Solved all ${solved.length} parts.`;
    const lost = `No marks, after the worked step or a wrong pick, for: ${helped.join(', ')}.`;
    return helped.length > 0 ? `${end} ${lost}` : end;
  }
  return NO_ANSWER;
}
