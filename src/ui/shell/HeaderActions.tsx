import { Download, Ellipsis, Moon, PanelLeft, PanelRight, Redo2, Share2, Sun, Undo2 } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { redo, undo, useExperiment } from '../state/experiment';
import { useIsPhone } from '../state/media';
import { togglePresenter, toggleTheme, usePreferences } from '../state/preferences';
import { share } from './actions';
import { toastFault } from './dialogs';
import type HeaderMenu from './HeaderMenu';

type MenuProps = ComponentProps<typeof Button> & { menu: ComponentProps<typeof HeaderMenu>['kind'] };

/** A plain button, until a click has loaded its menu. */
function MenuButton({ menu, ...button }: MenuProps): ReactNode {
  const [loaded, setLoaded] = useState<{ default: typeof HeaderMenu }>();
  const load = (): void => void import('./HeaderMenu').then(setLoaded, toastFault);
  if (!loaded) return <Button kind="quiet" aria-haspopup="menu" onClick={load} {...button} />;
  return (
    <loaded.default kind={menu}>
      <Button kind="quiet" {...button} />
    </loaded.default>
  );
}

function PresenterTools(): ReactNode {
  const { hidesControls, hidesAside } = usePreferences();
  return (
    <>
      <Button
        kind="quiet"
        icon={PanelLeft}
        label="Show the controls"
        aria-pressed={!hidesControls}
        onClick={() => usePreferences.setState({ hidesControls: !hidesControls })}
      />
      <Button
        kind="quiet"
        icon={PanelRight}
        label="Show the side panels"
        aria-pressed={!hidesAside}
        onClick={() => usePreferences.setState({ hidesAside: !hidesAside })}
      />
      <Button kind="quiet" title="Leave presenter mode" onClick={togglePresenter}>
        Leave
      </Button>
    </>
  );
}

export function HeaderActions(): ReactNode {
  const canUndo = useExperiment(({ past }) => past.length > 0);
  const canRedo = useExperiment(({ future }) => future.length > 0);
  const { theme, presenter } = usePreferences();
  const isPhone = useIsPhone();
  return (
    <div className="-ml-4 flex flex-1 items-center justify-end md:gap-1">
      <Button kind="quiet" icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <Button kind="quiet" icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      {presenter && !isPhone && <PresenterTools />}
      {!presenter && !isPhone && (
        <>
          <Button
            kind="quiet"
            icon={theme === 'dark' ? Sun : Moon}
            label={theme === 'dark' ? 'Light theme' : 'Dark theme'}
            onClick={toggleTheme}
          />
          <MenuButton menu="export" icon={Download}>
            Export
          </MenuButton>
        </>
      )}
      <MenuButton menu="more" icon={Ellipsis} label="Menu" />
      <Button kind="primary" className="ml-1 min-h-8!" icon={Share2} onClick={share}>
        Share
      </Button>
    </div>
  );
}
