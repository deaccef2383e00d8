import { create } from 'zustand';

export interface Toast {
  text: string;
  action?: { label: string; run(): void };
}

const SHOWN_MS = 7000;
let timer: ReturnType<typeof setTimeout> | undefined;

export const useToast = create<{ toast?: Toast }>(() => ({}));

export const dismissToast = (): void => useToast.setState({ toast: undefined });

/** A passing message. A new one replaces the last. */
export function toast(text: string, action?: Toast['action']): void {
  clearTimeout(timer);
  useToast.setState({ toast: { text, action } });
  timer = setTimeout(dismissToast, SHOWN_MS);
}
