import { create } from 'zustand';
import { toast } from '../state/toasts';

/** The first seconds belong to the run. */
const DELAY_MS = 1500;

export const useOffline = create<{ state: 'loading' | 'ready' | 'unavailable' }>(() => ({
  state: 'loading',
}));

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  let hadWorker = !!serviceWorker.controller;
  serviceWorker.addEventListener('controllerchange', () => {
    if (hadWorker) toast('A new version is ready.', { label: 'Reload', run: () => location.reload() });
    hadWorker = true;
  });
  void serviceWorker.ready.then(({ active }) => {
    useOffline.setState({ state: 'ready' });
    // The script's name tells the worker which version this tab runs.
    active!.postMessage(document.querySelector<HTMLScriptElement>('script[src]')!.src);
  });
  const registration = await serviceWorker.register('./service-worker.js');
  const { installing } = registration;
  installing?.addEventListener('statechange', () => installing.state === 'redundant' && giveUp());
  // A tab or an installed app may stay open for weeks.
  document.addEventListener(
    'visibilitychange',
    () => document.hidden || registration.update().catch(() => {}),
  );
}

function giveUp(): void {
  useOffline.setState(({ state }) => ({ state: state === 'ready' ? state : 'unavailable' }));
}

/** Has the whole app stored on the device. Without HTTPS, or with storage blocked, it works online only. */
export function keepOffline(): void {
  setTimeout(() => register().catch(giveUp), DELAY_MS);
}
