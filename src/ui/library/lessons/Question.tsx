import { Check, CircleCheck, Lightbulb } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { formatNumber } from '../../../language/input-error';
import {
  hasEndedWell,
  isAnswered,
  isGoal,
  meets,
  titleOf,
  type Lesson,
  type Reading,
  type Step,
  type Watched,
} from '../../../library/lessons/lesson';
import { Button } from '../../controls/Button';
import { Prose } from '../../controls/Tex';
import { useShown } from '../../player/use-shown';
import { placeOf, useAnswered } from './progress';
import { setControl, StepControl } from './StepControl';

function goalInWords({ least, most }: Reading): string {
  if (least === undefined) return most === undefined ? '' : `at most ${formatNumber(most)}`;
  if (most === undefined) return `at least ${formatNumber(least)}`;
  return least === most ? `exactly ${least}` : `${formatNumber(least)} to ${formatNumber(most)}`;
}

function Readings({ step, watched }: { step: Step; watched?: Watched }): ReactNode {
  const hasEnded = !!watched && hasEndedWell(step, watched);
  return (
    <dl className="flex flex-col gap-1.5 text-sm">
      {step.readings.map((reading) => {
        const value = watched && reading.of(watched);
        const isMet = hasEnded && isGoal(reading) && meets(reading, value);
        return (
          <div key={reading.label} className="flex items-center justify-between gap-3">
            <dt className="leading-tight">
              {reading.label}
              {isGoal(reading) && (
                <span className="block text-xs text-muted">Goal: {goalInWords(reading)}</span>
              )}
            </dt>
            <dd
              className={`flex items-center gap-1 text-base font-semibold whitespace-nowrap tabular-nums ${isMet ? 'text-accent' : ''}`}
            >
              {isMet && <Check role="img" aria-label="Met" className="size-4" />}
              {Number.isFinite(value) ? formatNumber(value!, 3) : '–'}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

function shortfall({ wantsBlowUp }: Step, watched?: Watched): string {
  const status = watched?.frames.at(-1)!.status ?? 'running';
  if (status === 'running') return 'The end of the run decides.';
  if (status === 'not-converged') return 'Not yet: it did not converge.';
  if (status === 'blow-up' && !wantsBlowUp) return 'Not yet: the run blew up.';
  return 'Not yet: try another setting.';
}

interface Props {
  lesson: Lesson;
  index: number;
  /** The button that leads on. */
  onward: ReactNode;
}

/** The question of a step, its control, and whether the run on screen answers it. */
export function Question({ lesson, index, onward }: Props): ReactNode {
  const [step, place, shown] = [lesson.steps[index], placeOf(lesson, index), useShown()];
  const [isHinted, setHinted] = useState(false);
  // Until this step's run has started, the one on screen belongs to another.
  const isOwn = shown?.info.document.title === titleOf(lesson, step);
  const watched = isOwn ? { info: shown.info, frames: shown.history.upTo(shown.frame) } : undefined;
  const isRight = !!watched && isAnswered(step, watched);
  useEffect(() => {
    if (isRight) useAnswered.setState({ [place]: true });
  }, [isRight, place]);
  return (
    <section aria-label="Question" className="flex flex-1 flex-col gap-3 border-t border-line pt-3">
      <div className="font-medium">
        <Prose text={step.question} />
      </div>
      <StepControl control={step.control} />
      <Readings step={step} watched={watched} />
      <div role="status" data-testid="verdict" className="text-sm">
        {isRight ? (
          <div className="flex flex-col gap-1 rounded-lg bg-accent-soft px-3 py-2 leading-normal">
            <p className="flex items-center gap-1.5 font-semibold text-accent">
              <CircleCheck aria-hidden className="size-4" />
              That answers it
            </p>
            <Prose text={step.moral} />
          </div>
        ) : (
          <p className="text-muted">{shortfall(step, watched)}</p>
        )}
      </div>
      <div aria-live="polite" className="rounded-lg bg-soft px-3 py-2 text-sm empty:hidden">
        {isHinted && !isRight && <Prose text={step.hint} />}
      </div>
      <div className="flex justify-between gap-2">
        <Button
          kind="quiet"
          icon={Lightbulb}
          className="-ml-2"
          onClick={() => (isHinted ? setControl(step.control, step.solution) : setHinted(true))}
        >
          {isHinted ? 'Show me' : 'Hint'}
        </Button>
        {onward}
      </div>
    </section>
  );
}
