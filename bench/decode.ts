import { parse, resolve } from 'node:path';
import { SCENARIOS, timeFile } from './timing';

const given = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
for (const path of given.length > 0 ? given : SCENARIOS) {
  console.log(`${parse(path).name} ${Number(timeFile(path).toPrecision(4))} ms`);
}
