import { notify, notifyError, useSession, type Dialog } from '../store/session';
import { listPart } from '../ui/lazy';
import { NOT_LOADED } from '../formats/link/link';
import type * as Router from '../views/library/route';
import { isTyping } from './keyboard';

/** These hold nothing that would be lost with them. */
const INTERRUPTIBLE: Dialog['name'][] = ['import', 'library', 'editor', 'addSlide'];

const dialogName = () => useSession.getState().dialog?.name;

const loadRouter = listPart(() => import('../views/library/route'));

const route = (open: (router: typeof Router) => Promise<unknown>) =>
  void loadRouter()
    .then(open, () => notify([NOT_LOADED], { tone: 'problem' }))
    .catch(notifyError);

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  const name = dialogName();
  if (!name || INTERRUPTIBLE.includes(name)) route((router) => router.routeFiles(files));
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  // A spreadsheet offers a picture of the cells as well, so text comes first.
  const files = text.trim() ? [] : [...(event.clipboardData?.files ?? [])];
  if (!text.trim() && files.length === 0) return;
  const name = dialogName();
  if (name === 'import' && files.length === 0) return route((router) => router.openText(text));
  const target = event.target as Element;
  const isMatrix = /[\n\t[&;,]/.test(text.trim());
  const isForField = target.matches?.('[data-entry]') ? !isMatrix : isTyping(target);
  if (name !== 'import' && (isForField || (name && name !== 'library'))) return;
  event.preventDefault();
  route((router) => (files.length > 0 ? router.routeFiles(files) : router.routeText(text)));
}

/** Whatever is dropped, pasted or chosen, anywhere, is opened according to its content. */
export function listenForFiles(): void {
  addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  addEventListener('drop', onDrop);
  addEventListener('paste', onPaste);
  // The import dialog has a file chooser of its own, and reads only scenarios and matrices.
  useSession.subscribe(({ dialog }, before) => {
    const file = dialog !== before.dialog && dialog?.name === 'import' && dialog.file;
    if (file) route((router) => router.openFiles([file]));
  });
}
