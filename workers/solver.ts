import { expose } from 'comlink';
import * as desk from './api/desk';
import * as files from './api/files';
import * as lab from './api/lab';
import * as library from './api/library';
import * as life from './api/life';
import * as plane from './api/plane';
import * as play from './api/play';
import * as rivals from './api/rivals';
import * as waves from './api/waves';
import './faults';

const api = { ...life, ...desk, ...files, ...play, ...waves, ...lab, ...plane, ...library, ...rivals };

/** What every worker offers. The page uses one for its forms, one for the run on screen, and a pool for the rest. */
export type SolverApi = typeof api;

expose(api);
