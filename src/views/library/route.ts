import { attempt, InputError } from '../../algebra/InputError';
import { isHandIn } from '../../formats/handIn/detect';
import { looksLikeLesson, readLesson } from '../../formats/lessons/read';
import { looksLikeJson, readJsonObject } from '../../formats/read/json';
import { readScenario } from '../../formats/read/scenarioFile';
import { decodeText } from '../../formats/read/text';
import { checkBytes, MAX_BYTES } from '../../scenario/limits';
import { useLab } from '../../store/lab';
import { openLesson } from '../../store/lesson';
import { savedLessons, savedScenarios } from '../../store/library';
import { closeDialog, notify, openDialog, type Notice } from '../../store/session';
import { isWorkFile } from '../../store/storage/workFile';
import { importAll } from './work';

/** All that a browser stores may be more than any other file may be. */
const MAX_WORK_BYTES = 8 * MAX_BYTES;

/** As the export begins, so that one that was cut short is still known. */
const beginsAsWork = (text: string) => /^\s*\{\s*"format"\s*:\s*"sumrank-lab-work"/.test(text);

/** `other` is for the import dialog: a scenario, a matrix, or nothing that can be read. */
function kindOf(text: string): 'work' | 'hand-in' | 'lesson' | 'other' {
  if (beginsAsWork(text) || isWorkFile(text)) return 'work';
  if (isHandIn(text)) return 'hand-in';
  if (looksLikeLesson(text)) return 'lesson';
  // Reading a large scenario just to pass it on would hold the page up.
  const mayBeLesson = looksLikeJson(text) && /lesson|slides/.test(text);
  const json = mayBeLesson && attempt(() => readJsonObject(text, 'a file')).value?.json;
  return json && ('lesson' in json || 'slides' in json) ? 'lesson' : 'other';
}

async function readFile(file: File): Promise<string | InputError> {
  try {
    const isLarge = file.size > MAX_BYTES && file.size <= MAX_WORK_BYTES;
    if (isLarge && beginsAsWork(await file.slice(0, 100).text())) return await file.text();
    checkBytes(file.size, 'The file');
    return decodeText(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    return error instanceof InputError ? error : new InputError('The file could not be read.');
  }
}

const showReport = (report: Notice) => openDialog({ name: 'library', report });

async function playLesson(text: string): Promise<void> {
  const { lesson, warnings } = readLesson(text, useLab.getState().views);
  closeDialog();
  await openLesson(lesson);
  if (warnings.length > 0) notify(warnings);
}

/** Opens a lesson, a hand-in or exported work. Returns false for any other text. */
export async function openText(text: string, name?: string): Promise<boolean> {
  const kind = kindOf(text);
  try {
    if (kind === 'work') showReport(importAll(text));
    if (kind === 'hand-in')
      openDialog({ name: 'mark', files: [new File([text], name ?? 'pasted')] });
    if (kind === 'lesson') await playLesson(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const heading = `${name ?? 'What you pasted'} cannot be opened. Nothing has changed.`;
    showReport({ tone: 'problem', lines: [heading, error.message] });
  }
  return kind !== 'other';
}

function keepText(text: string | InputError): string[] {
  if (text instanceof InputError) throw text;
  const kind = kindOf(text);
  if (kind === 'work') return importAll(text).lines;
  if (kind === 'lesson') {
    const { lesson, warnings } = readLesson(text, useLab.getState().views);
    savedLessons.keep(lesson);
    return ['The lesson is in your library.', ...warnings];
  }
  if (!looksLikeJson(text)) throw new InputError('If it is a matrix, open it by itself.');
  const { scenario, warnings } = readScenario(text);
  savedScenarios.keep(scenario);
  return ['The scenario is in your library.', ...warnings];
}

/** As `openText`, for one file. Several are marked if any is a hand-in, else kept in the library. */
export async function openFiles(files: File[]): Promise<boolean> {
  const texts = await Promise.all(files.map(readFile));
  if (files.length === 1) return typeof texts[0] === 'string' && openText(texts[0], files[0].name);
  if (texts.some((text) => typeof text === 'string' && kindOf(text) === 'hand-in')) {
    openDialog({ name: 'mark', files });
    return true;
  }
  const results = texts.map((text) => attempt(() => keepText(text)));
  showReport({
    tone: results.some(({ error }) => error) ? 'problem' : undefined,
    lines: results.map(
      ({ value, error }, i) => `${files[i].name}: ${value?.join(' ') ?? error?.message}`,
    ),
  });
  return true;
}

/** Whatever the library does not open goes to the import dialog. */
export async function routeFiles(files: File[]): Promise<void> {
  if (!(await openFiles(files))) openDialog({ name: 'import', file: files[0] });
}

export async function routeText(text: string): Promise<void> {
  if (!(await openText(text))) openDialog({ name: 'import', text });
}
