import { SolverClient } from '../../../workers/client';

/** The worker that answers the forms' questions. It never runs an experiment, so it is always quick to answer. */
export const desk = new SolverClient();
