import { spawnSync } from 'node:child_process';
import { parse } from 'node:path';
import { fieldOf } from '../src/algebra/field';
import { randomWorkload } from '../src/decoder/cost';
import { SCENARIOS, timeDecoding, timeFile } from './timing';

/** Undefined where the peer is not installed. */
function timePeer(program, [command, ...args], path) {
  if (spawnSync(program, ['--version'], { input: '' }).error) return undefined;
  const { stdout, stderr, status } = spawnSync(command, [...args, path], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return Number(stdout.trim().split(' ').at(-2));
}

export function comparePeers() {
  for (const path of SCENARIOS) {
    const ours = timeFile(path);
    const beside = (name, ms) =>
      ms === undefined
        ? `${name} is not installed`
        : `${name} ${ms} ms (${(ms / ours).toFixed(1)}×)`;
    const gap = timePeer('gap', ['python3', 'bench/peers/time_gap.py'], path);
    const sage = timePeer('sage', ['sage', '-python', 'bench/peers/time_sage.py'], path);
    console.log(
      `${parse(path).name}: ${ours.toPrecision(3)} ms; ${beside('GAP', gap)}; ${beside('SageMath', sage)}`,
    );
  }
}

export function measureGrowth() {
  const F = fieldOf({ q: 5, m: 4 });
  for (const n of [24, 64, 128, 256]) {
    const ms = timeDecoding({ F, ...randomWorkload(F, n, n / 2, 1) });
    console.log(
      `n = ${n}, s = ${n / 2}: ${ms.toPrecision(3)} ms, ${((1e6 * ms) / n ** 3).toFixed(2)} ns for each unit of max{n³, n²s}`,
    );
  }
}
