import { inPool } from '../../workers/pool';
import type { Result } from '../experiment/result';
import type { Backend } from '../problem/scheme';

declare global {
  interface Window {
    solitonLab: {
      /** Runs a document to its end in a worker. The experiment on screen is not touched. */
      run(document: unknown): Promise<Result & { backend: Backend }>;
    };
  }
}

window.solitonLab = { run: (document) => inPool((solver) => solver.compute(document)) };
