/** What a worker loads when a wave is first looked for. */
export { finish } from '../lab/timed-run';
export { asEvolution, asSearch } from './convert';
export { familyOf } from './family';
export { launch } from './launch';
export { race } from './race';
