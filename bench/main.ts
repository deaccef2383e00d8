import { cpus } from 'node:os';
import { formatNumber } from '../src/language/input-error';
import type { Report, Suite } from './harness';

const suites = import.meta.glob<{ suite: Suite }>('./suites/*.ts', { eager: true });
const wanted = process.argv.slice(2);

const report: Report = {
  row({ name, value, unit, atMost, atLeast }) {
    const aim =
      atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : '';
    const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
    const verdict = aim && `aim: ${aim}${isMet ? '' : '  MISSED'}`;
    console.log(
      `  ${name.padEnd(62)}${formatNumber(value, 3).padStart(9)} ${unit.padEnd(9)}${verdict}`.trimEnd(),
    );
  },
  skip: (reason) => console.log(`  skipped: ${reason}`),
};

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const [path, { suite }] of Object.entries(suites)) {
  const name = /([\w-]+)\.ts$/.exec(path)![1];
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(`\n${suite.title} (${name})`);
  if (suite.isLong && wanted.length === 0) report.skip(`it is long. Run "npm run bench -- ${name}".`);
  else await suite.run(report);
}
