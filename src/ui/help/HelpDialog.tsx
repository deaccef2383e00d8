import type { ReactNode } from 'react';
import { Checkbox } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { Hint } from '../controls/Row';
import { useOffline } from '../offline/register';
import { closeDialog } from '../shell/dialogs';
import { PAGE_SHORTCUTS, PLAYBACK_SHORTCUTS, type Shortcut } from '../shell/shortcuts';
import { setSingleKeys, usePreferences } from '../state/preferences';

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

const CREST_KEYS = [
  { keys: ['Tab'], does: 'Go to a crest' },
  { keys: ['←', '→'], does: 'Move it' },
  { keys: ['↑', '↓'], does: 'Change its height' },
];

const OFFLINE = {
  loading: 'The app is being stored on this device, to work without a network.',
  ready: 'The app is stored on this device, and works without a network. Your browser can install it.',
  unavailable: 'The app could not be stored for use without a network. That needs HTTPS and free storage.',
};

function Keys({ title, rows }: { title: string; rows: Omit<Shortcut, 'run'>[] }): ReactNode {
  return (
    <section>
      <h3 className="mb-1 text-sm font-semibold">{title}</h3>
      <dl className="text-sm">
        {rows.map(({ keys, does }) => (
          <div key={does} className="flex min-h-8 items-center justify-between gap-3">
            <dt>{does}</dt>
            <dd className="flex gap-1">
              {keys.map((key) => (
                <kbd
                  key={key}
                  className="min-w-6 rounded-md border border-b-2 border-line bg-soft px-1.5 py-0.5 text-center font-sans text-xs"
                >
                  {isApple ? key.replace('Ctrl+', '⌘') : key}
                </kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export default function HelpDialog(): ReactNode {
  const singleKeys = usePreferences((state) => state.singleKeys);
  const offline = useOffline(({ state }) => state);
  return (
    <Dialog title="Help and shortcuts" width="max-w-2xl" onClose={closeDialog}>
      <p className="text-sm">
        Drag a crest to move a soliton or change its height, and drag across the plot to zoom. Every change
        runs at once, and the address bar always holds the whole experiment. Drop or paste an experiment, a
        link or a table anywhere to open it.
      </p>
      <div className="grid gap-x-10 gap-y-3 sm:grid-cols-2">
        <div className="flex flex-col gap-3">
          <Keys title="Playback" rows={PLAYBACK_SHORTCUTS} />
          <Keys title="Solitons" rows={CREST_KEYS} />
        </div>
        <div className="flex flex-col gap-2">
          <Keys title="Everywhere" rows={PAGE_SHORTCUTS} />
          <Checkbox label="Use shortcuts of a single key" checked={singleKeys} onChange={setSingleKeys} />
        </div>
      </div>
      <div className="flex flex-col gap-1 border-t border-line pt-3">
        <Hint>{OFFLINE[offline]}</Hint>
        <Hint>
          Everything is computed here, and nothing is sent anywhere. Soliton Lab is under the MIT licence:{' '}
          <a href="./licenses.txt" target="_blank" className="link">
            licences of the libraries
          </a>
          .
        </Hint>
      </div>
    </Dialog>
  );
}
