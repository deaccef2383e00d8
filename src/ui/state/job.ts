import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import { faultOf, type Fault } from '../../language/input-error';
import { HEAVY_SECONDS, useRun } from '../player/store';
import { throttled } from '../plots/throttled';

/** Edits that follow each other this closely, as from a slider, start one job. */
const SETTLE_MS = 200;

export interface Report<Value> {
  value: Value;
  /** From 0 to 1. */
  progress: number;
}

export interface Job<Value> extends Partial<Report<Value>> {
  status: 'waiting' | 'heavy' | 'running' | 'stopped' | 'done' | 'failed';
  fault?: Fault;
  start(): void;
  stop(): void;
}

export interface Context<Value> {
  signal: AbortSignal;
  report(report: Report<Value>): void;
  /** What it had when it was stopped. */
  sofar?: Value;
}

/** Equal for equal data, in whatever order their keys stand. */
const keyOf = (input: unknown): string =>
  JSON.stringify(input, (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

/**
 * Makes a hook that does the work for its input, again whenever that changes, and only while its page is open. The
 * last result outlives the page, so that it is still there after a look at another. `runs` is about how many times the
 * experiment's own run the work takes. Without it, the work waits to be asked for.
 */
export function defineJob<Input, Value>(
  work: (input: Input, context: Context<Value>) => Promise<Value>,
  reportEveryMs: (input: Input) => number = () => 250,
): (input: Input | undefined, runs?: number) => Job<Value> {
  type State = Omit<Job<Value>, 'start' | 'stop'> & { key?: string };
  const useState = create<State>(() => ({ status: 'waiting' }));
  let controller: AbortController | undefined;

  const stop = (): void => {
    controller?.abort();
    if (useState.getState().status === 'running') useState.setState({ status: 'stopped' });
  };

  async function start(input: Input): Promise<void> {
    stop();
    const { signal } = (controller = new AbortController());
    const [key, before] = [keyOf(input), useState.getState()];
    const { value, progress = 0 }: Partial<State> =
      before.key === key && before.status === 'stopped' ? before : {};
    useState.setState({ key, status: 'running', value, progress }, true);
    const set = (state: Partial<State>): void => void (signal.aborted || useState.setState(state));
    const reports = throttled<Report<Value>>(set, reportEveryMs(input));
    try {
      set({
        value: await work(input, { signal, report: reports.call, sofar: value }),
        progress: 1,
        status: 'done',
      });
    } catch (error) {
      set({ status: 'failed', fault: faultOf(error) });
    } finally {
      reports.cancel();
    }
  }

  return function useJob(input, runs) {
    const { key: stateKey, ...state } = useState();
    const seconds = useRun(({ description }) => description?.estimatedSeconds ?? 0);
    const isLoading = useRun((run) => run.isLoading);
    const key = input && keyOf(input);
    const begin = useEffectEvent(() => {
      if (stateKey === key && state.status === 'done') return;
      if (runs !== undefined && runs * seconds <= HEAVY_SECONDS) void start(input!);
      else if (stateKey !== key) useState.setState({ key, status: 'heavy' }, true);
    });
    useEffect(() => {
      if (!key || isLoading) return;
      const timer = setTimeout(begin, SETTLE_MS);
      return () => {
        clearTimeout(timer);
        stop();
      };
    }, [key, isLoading]);
    return { ...(stateKey === key ? state : { status: 'waiting' }), start: () => void start(input!), stop };
  };
}
