import { expect, test } from 'vitest';
import { inTurn } from './inTurn';

test('turns come in order with a frame between them, and one that is called off is left out', async () => {
  const log = [];
  inTurn(() => {
    log.push('first');
    requestAnimationFrame(() => log.push('frame'));
  });
  inTurn(() => log.push('called off'))();
  await new Promise((resolve) => inTurn(() => resolve(log.push('last'))));
  expect(log).toEqual(['first', 'frame', 'last']);
});
