import type { Offload } from '../formats/link/link';
import { checked } from '../scenario/scenario';
import { isLarge, MAX_QUICK_TEXT } from '../scenario/size';
import { callLarge } from '../worker/largeClient';

/** Reads a link's scenario in a worker if it is large. */
export const offload: Offload = {
  check: (scenario) =>
    isLarge(scenario) ? callLarge('checked', checked, [scenario]) : checked(scenario),
  read: async (source, reader) =>
    source.length > MAX_QUICK_TEXT ? callLarge('readScenario', reader, [source]) : reader(source),
};
