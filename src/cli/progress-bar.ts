import type { Progress } from '../problem/scheme';

const WIDTH = 30;

/** Does the work with a bar on standard error, if that is a terminal. */
export async function withProgressBar<T>(work: (progress?: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY) return work();
  try {
    return await work((fraction, label) => {
      const bar = '█'.repeat(Math.round(WIDTH * fraction)).padEnd(WIDTH, '░');
      stderr.write(`\r\x1b[K${fraction > 0 ? `${bar} ${Math.floor(100 * fraction)} %  ` : ''}${label}`);
    });
  } finally {
    stderr.write('\r\x1b[K');
  }
}
