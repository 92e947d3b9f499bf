let queue = Promise.resolve();

/**
 * Runs `work` in a task of its own, once all that was asked for earlier is done and painted.
 * Returns a function that calls it off.
 */
export function inTurn(work: () => void): () => void {
  let isWanted = true;
  queue = queue.then(async () => {
    // After a frame, or one task would lay out several turns' work.
    if (isWanted) await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
    // Outside the chain, which a failure would otherwise end.
    if (isWanted) queueMicrotask(work);
  });
  return () => void (isWanted = false);
}
