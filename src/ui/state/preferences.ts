import { create } from 'zustand';

export type Theme = 'light' | 'dark';

interface Preferences {
  theme: Theme;
  /** Large type and thick lines, for a projector. */
  presenter: boolean;
}

const THEME_KEY = 'soliton-lab.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function storedTheme(): Theme | undefined {
  try {
    return (['light', 'dark'] as const).find((theme) => theme === localStorage.getItem(THEME_KEY));
  } catch {
    return undefined;
  }
}

const currentTheme = (): Theme => storedTheme() ?? (systemIsDark.matches ? 'dark' : 'light');

/** What belongs to the viewer and the device, and so is not in the link. */
export const usePreferences = create<Preferences>(() => ({ theme: currentTheme(), presenter: false }));

export function setTheme(theme: Theme): void {
  usePreferences.setState({ theme });
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {
    // Where storage is blocked, the choice lasts until the page closes.
  }
}

function apply({ theme, presenter }: Preferences): void {
  document.documentElement.dataset.theme = theme;
  document.documentElement.toggleAttribute('data-presenter', presenter);
}

apply(usePreferences.getState());
usePreferences.subscribe(apply);
systemIsDark.addEventListener('change', () => usePreferences.setState({ theme: currentTheme() }));
