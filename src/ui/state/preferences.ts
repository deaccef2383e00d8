import { create } from 'zustand';

export type Theme = 'light' | 'dark';

interface Preferences {
  theme: Theme;
  /** Large type and thick lines, for a projector. */
  presenter: boolean;
  /** In presenter mode the plots take the room of what stands to their left and right. */
  hidesControls: boolean;
  hidesAside: boolean;
  /** Shortcuts without Ctrl, which speech input can set off by accident. */
  singleKeys: boolean;
}

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
/** Where storage is blocked, a choice lasts until the page closes. */
const chosen = new Map<string, string>();

function recall(name: string): string | null {
  try {
    return chosen.get(name) ?? localStorage.getItem(`soliton-lab.${name}`);
  } catch {
    return null;
  }
}

function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`soliton-lab.${name}`, value);
  } catch {
    chosen.set(name, value);
  }
}

const currentTheme = (): Theme =>
  (['light', 'dark'] as const).find((theme) => theme === recall('theme')) ??
  (systemIsDark.matches ? 'dark' : 'light');

/** What belongs to the viewer and the device, and so is not in the link. */
export const usePreferences = create<Preferences>(() => ({
  theme: currentTheme(),
  presenter: false,
  hidesControls: false,
  hidesAside: false,
  singleKeys: recall('single-keys') !== 'false',
}));

export function toggleTheme(): void {
  const theme = usePreferences.getState().theme === 'dark' ? 'light' : 'dark';
  usePreferences.setState({ theme });
  remember('theme', theme);
}

/** For this page alone. */
export function forceTheme(theme: Theme): void {
  chosen.set('theme', theme);
  usePreferences.setState({ theme });
}

export function togglePresenter(): void {
  const presenter = !usePreferences.getState().presenter;
  usePreferences.setState({ presenter, hidesControls: presenter, hidesAside: presenter });
}

export function setSingleKeys(singleKeys: boolean): void {
  usePreferences.setState({ singleKeys });
  remember('single-keys', String(singleKeys));
}

function apply({ theme, presenter }: Preferences): void {
  document.documentElement.dataset.theme = theme;
  document.documentElement.toggleAttribute('data-presenter', presenter);
}

apply(usePreferences.getState());
usePreferences.subscribe(apply);
systemIsDark.addEventListener('change', () => usePreferences.setState({ theme: currentTheme() }));
