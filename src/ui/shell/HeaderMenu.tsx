import {
  Bookmark,
  CircleHelp,
  FolderOpen,
  Import,
  Moon,
  Presentation,
  Sun,
  type LucideIcon,
} from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactNode } from 'react';
import { exportItems } from '../export/items';
import { useRun } from '../player/store';
import { useShown } from '../player/use-shown';
import { useIsPhone } from '../state/media';
import { togglePresenter, toggleTheme, usePreferences } from '../state/preferences';
import { pickFile, showHelp, showImport, showSaved } from './actions';

export interface MenuItem {
  icon: LucideIcon;
  label: string;
  /** A format or a shortcut. */
  note?: string;
  isOff?: boolean;
  run(): void;
}

interface Group {
  title?: string;
  items: MenuItem[];
}

/** On a phone and in presenter mode there is no room for the buttons beside this menu, so it holds their actions too. */
function moreGroups(isPhone: boolean): Group[] {
  const { theme, presenter } = usePreferences.getState();
  const isOff = !useRun.getState().description?.equation.components.length;
  const files = [
    { icon: Bookmark, label: 'Saved experiments…', run: showSaved },
    { icon: FolderOpen, label: 'Open a file…', run: pickFile },
    { icon: Import, label: 'Import initial data…', isOff, run: showImport },
  ];
  const help = { icon: CircleHelp, label: 'Help and shortcuts', note: isPhone ? '' : '?', run: showHelp };
  const [icon, label] = theme === 'dark' ? [Sun, 'Light theme'] : [Moon, 'Dark theme'];
  const present = {
    icon: Presentation,
    label: presenter ? 'Leave presenter mode' : 'Presenter mode',
    note: 'P',
    run: togglePresenter,
  };
  if (!isPhone && !presenter) return [{ items: files }, { items: [present, help] }];
  return [
    { items: files },
    { title: 'Export', items: exportItems().flat() },
    { items: [...(presenter ? [present] : []), { icon, label, run: toggleTheme }, help] },
  ];
}

type Kind = 'export' | 'more';

function Items({ kind, onChoose }: { kind: Kind; onChoose(item: MenuItem): void }): ReactNode {
  const isPhone = useIsPhone();
  // A menu that was opened before the run had started offers its exports once it has.
  useShown(1000);
  const groups: Group[] = kind === 'export' ? exportItems().map((items) => ({ items })) : moreGroups(isPhone);
  return groups.map(({ title, items }, index) => (
    <DropdownMenu.Group key={index} className="border-line p-1.5 not-first:border-t">
      {title && (
        <DropdownMenu.Label className="px-2 py-1 text-xs font-semibold tracking-wide text-muted uppercase">
          {title}
        </DropdownMenu.Label>
      )}
      {items.map((item) => (
        <DropdownMenu.Item
          key={item.label}
          disabled={item.isOff}
          onSelect={() => onChoose(item)}
          className="flex min-h-9 cursor-pointer items-center gap-2.5 rounded-md px-2 text-sm outline-none data-disabled:cursor-default data-disabled:opacity-45 data-highlighted:bg-accent-soft pointer-coarse:min-h-10"
        >
          <item.icon aria-hidden className="size-4 shrink-0 text-muted" />
          {item.label} <span className="ml-auto pl-4 text-xs text-muted">{item.note}</span>
        </DropdownMenu.Item>
      ))}
    </DropdownMenu.Group>
  ));
}

/** It is loaded by the first click on its button, and so starts open. */
export default function HeaderMenu({ kind, children }: { kind: Kind; children: ReactNode }): ReactNode {
  const chosen = useRef<MenuItem>(undefined);
  // An item runs once the focus is back on the button, where a dialog then returns it.
  const runChosen = (): void => {
    const item = chosen.current;
    chosen.current = undefined;
    queueMicrotask(() => item?.run());
  };
  return (
    <DropdownMenu.Root defaultOpen modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="end"
        sideOffset={6}
        collisionPadding={8}
        loop
        onCloseAutoFocus={runChosen}
        className="card z-40 max-h-(--radix-dropdown-menu-content-available-height) min-w-60 overflow-y-auto shadow-xl outline-none!"
      >
        <Items kind={kind} onChoose={(item) => (chosen.current = item)} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
