import { useEffect, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { roughly } from '../controls/format';
import { cancelLoading, play } from '../player/player';
import { useRun } from '../player/store';

/** Most runs start sooner than this, and say nothing about it. */
const NOTICEABLE_MS = 500;

function SettingUp(): ReactNode {
  const progress = useRun((state) => state.progress);
  const [isNoticeable, setNoticeable] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setNoticeable(true), NOTICEABLE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isNoticeable) return null;
  return (
    <Callout level="info" actions={<Button onClick={cancelLoading}>Cancel</Button>}>
      <span className="flex flex-wrap items-center gap-x-3">
        Setting up{progress && `: ${progress.label}`}
        <progress aria-label="Set-up" value={progress?.fraction} className="h-2 flex-1 accent-accent" />
      </span>
    </Callout>
  );
}

/** What the user should know about the run on screen: that it waits, what is doubtful, and why it ended. */
export function RunNotices(): ReactNode {
  const { isHeld, isLoading, seconds, failure } = useRun(
    useShallow(({ isHeld, isLoading, description, frame }) => ({
      isHeld,
      isLoading,
      seconds: description?.estimatedSeconds,
      failure: frame?.failure,
    })),
  );
  // Texts, so that a new frame with the same notices renders nothing.
  const notices = useRun(
    useShallow(({ info, frame }) => [
      ...new Set(
        [...(info?.notices ?? []), ...(frame?.notices ?? [])].map(({ level, text }) => `${level} ${text}`),
      ),
    ]),
  );
  return (
    <div
      role="status"
      data-testid="notices"
      className="flex shrink-0 flex-col gap-1.5 empty:hidden max-md:order-first"
    >
      {isLoading && <SettingUp />}
      {isHeld && !isLoading && (
        <Callout
          level="info"
          actions={
            <Button kind="primary" onClick={play}>
              Run it
            </Button>
          }
        >
          This experiment is heavy: it may take about {roughly(seconds!)}.
        </Callout>
      )}
      {failure && <Callout level="error">{failure}</Callout>}
      {notices.map((notice) => (
        <Callout key={notice} level={notice.startsWith('warning') ? 'warning' : 'info'}>
          {notice.slice(notice.indexOf(' ') + 1)}
        </Callout>
      ))}
    </div>
  );
}
