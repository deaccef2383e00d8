/** What a worker loads when the laboratory is first used. */
export { checkRun } from './check-run';
export { race } from './race';
export { stabilityOf } from './stability';
export { convergenceStudy } from './study';
export { planSweep, sweepPoint } from './sweep-point';
export { finish } from './timed-run';
export { entrantWith, withRival } from './entrants';
