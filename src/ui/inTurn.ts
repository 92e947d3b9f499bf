let queue: Promise<unknown> = Promise.resolve();

/** After a frame, or one task would lay out several turns' work. */
const afterPaint = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

/**
 * Runs `work` in a task of its own, once all that was asked for earlier is done and painted.
 * Returns a function that calls it off.
 */
export function inTurn(work: () => unknown): () => void {
  let isWanted = true;
  queue = queue
    .then(() => isWanted && afterPaint())
    .then(() => isWanted && work())
    .catch((error: unknown) => console.error(error));
  return () => void (isWanted = false);
}
