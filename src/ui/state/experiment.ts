import { produce, setAutoFreeze } from 'immer';
import { create } from 'zustand';
import type { Solver } from '../../../workers/client';
import type { Change } from '../../experiment/desk/change';
import { problemKey } from '../../experiment/problem-part';
import type { Experiment } from '../../experiment/schema';
import type { View } from '../../experiment/view-schema';
import { faultOf, type Fault } from '../../language/input-error';
import { desk } from './desk';
import { FIRST_EXPERIMENT } from './first-experiment';
import { toast } from './toasts';

setAutoFreeze(false);

const MOST_UNDO = 200;
/** Edits of one control that follow this closely are undone together. */
const GESTURE_MS = 1000;

interface ExperimentState {
  /** The document as the user has edited it. It may be one that cannot run. */
  draft: Experiment;
  past: Experiment[];
  future: Experiment[];
  /** Why the latest edit, link or file gives no run. */
  fault?: Fault;
  /** The fault lies in a link or a file, and so in none of the page's controls. */
  isFaultFromOutside?: boolean;
  /** How the draft came about. What is opened gets an entry in the browser's history; what is restored has one. */
  origin: 'edited' | 'opened' | 'restored';
}

export const useExperiment = create<ExperimentState>(() => ({
  draft: FIRST_EXPERIMENT,
  past: [],
  future: [],
  origin: 'restored',
}));

const { getState, setState } = useExperiment;
let lastGesture = { name: '', at: 0 };

export const showFault = (error: unknown): void =>
  setState({ fault: faultOf(error), isFaultFromOutside: false });
export const dismissFault = (): void => setState({ fault: undefined });

function commit(draft: Experiment, origin: ExperimentState['origin'], gesture = ''): void {
  const { draft: before, past } = getState();
  const continues =
    gesture !== '' && gesture === lastGesture.name && performance.now() - lastGesture.at < GESTURE_MS;
  lastGesture = { name: gesture, at: performance.now() };
  setState({
    draft,
    origin,
    fault: undefined,
    future: [],
    past: continues ? past : [...past, before].slice(-MOST_UNDO),
  });
}

function commitEdit(edited: Experiment, gesture?: string): void {
  const choosesAgain = edited.time?.auto && problemKey(edited) !== problemKey(getState().draft);
  commit(choosesAgain ? { ...edited, time: { ...edited.time!, dt: undefined } } : edited, 'edited', gesture);
}

/** Changes the draft. `gesture` names the control, so that a drag is one step to undo. */
export function edit(recipe: (draft: Experiment) => void, gesture?: string): void {
  commitEdit(
    produce(getState().draft, (draft) => void recipe(draft)),
    gesture,
  );
}

/** Changes how the experiment is shown. That is kept in the link, but is nothing to undo. */
export function editView(view: View): void {
  const { draft } = getState();
  setState({ draft: { ...draft, view: { ...draft.view, ...view } } });
}

export const useView = <Key extends keyof View>(key: Key): View[Key] =>
  useExperiment(({ draft }) => draft.view?.[key]);

const isEqual = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export type DeskEdit = (solver: Solver, draft: Experiment) => Promise<Change>;
let queued: { change: DeskEdit; gesture?: string }[] = [];

async function applyQueued(): Promise<void> {
  while (queued.length > 0) {
    const [{ change, gesture }] = queued;
    const { draft } = getState();
    try {
      const { document, also } = await desk.call((solver) => change(solver, draft));
      // If the draft has moved on, as by an undo, this answer is to a question that no longer stands.
      if (problemKey(getState().draft) === problemKey(draft)) {
        commitEdit(
          isEqual(document.view, draft.view) ? { ...document, view: getState().draft.view } : document,
          gesture,
        );
        if (also.length > 0) toast(also.join(' '), { label: 'Undo', run: undo });
      }
    } catch (error) {
      showFault(error);
    }
    queued.shift();
  }
}

/** An edit that needs to know the equation or the scheme. Of those waiting from one gesture, only the last is made. */
export function editAtDesk(change: DeskEdit, gesture?: string): void {
  queued = [
    ...queued.filter((other, index) => index === 0 || !gesture || other.gesture !== gesture),
    { change, gesture },
  ];
  if (queued.length === 1) void applyQueued();
}

let openings = 0;

/** Takes a document from a link, a file or the library. If it does not pass the gate, the present one stays. */
export async function openExperiment(
  read: () => unknown,
  origin: 'opened' | 'restored' = 'opened',
): Promise<boolean> {
  const turn = ++openings;
  try {
    const input = await read();
    const document = await desk.call((solver) => solver.check(input));
    if (turn === openings) commit(document, origin);
    return true;
  } catch (error) {
    if (turn === openings) setState({ fault: faultOf(error), isFaultFromOutside: true });
    return false;
  }
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const draft = state[from].at(-1);
  lastGesture.name = '';
  if (draft)
    setState({
      draft,
      origin: 'edited',
      fault: undefined,
      [from]: state[from].slice(0, -1),
      [to]: [...state[to], state.draft],
    });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');
