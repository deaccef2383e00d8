import {
  ChartSpline,
  CircleCheck,
  CircleDashed,
  CirclePlus,
  Contrast,
  EqualNot,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { VERDICTS, type Verdict } from '../../../library/papers/paper';

const LOOKS: Record<Verdict, [icon: LucideIcon, colours: string]> = {
  reproduces: [CircleCheck, 'bg-accent-soft text-accent'],
  conditional: [CircleDashed, 'bg-accent-soft text-accent'],
  partly: [Contrast, 'bg-soft text-muted'],
  differs: [EqualNot, 'bg-warn-soft text-warn'],
  added: [CirclePlus, 'bg-soft text-muted'],
  qualitative: [ChartSpline, 'bg-soft text-muted'],
};

export function VerdictBadge({ verdict }: { verdict: Verdict }): ReactNode {
  const [Icon, colours] = LOOKS[verdict];
  return (
    <span
      className={`inline-flex w-fit shrink-0 items-center gap-1 rounded-full py-0.5 pr-2.5 pl-1.5 text-xs font-medium ${colours}`}
    >
      <Icon aria-hidden className="size-3.5" />
      {VERDICTS[verdict]}
    </span>
  );
}
