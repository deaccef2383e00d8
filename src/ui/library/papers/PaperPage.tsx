import type { ReactNode } from 'react';
import type { Sheet } from '../../../library/papers/sheet';
import { More } from '../../controls/Section';
import { Source } from '../../controls/Source';
import { TexLines } from '../../controls/Tex';
import { RecomputeBar } from './RecomputeBar';
import { Subscripted } from './Subscripted';
import { TableCard } from './TableCard';
import { VerdictBadge } from './VerdictBadge';

export function PaperPage({ sheet }: { sheet: Sheet }): ReactNode {
  return (
    <>
      <header className="flex flex-col gap-1.5">
        <h2 className="text-xl leading-tight font-semibold tracking-tight md:text-2xl">{sheet.topic}</h2>
        <Source citation={sheet} />
      </header>
      <div className="card grid gap-x-8 gap-y-4 p-4 md:p-5 lg:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-3">
          <TexLines label="Equation" lines={sheet.equation} />
          <VerdictBadge verdict={sheet.verdict} />
          <p className="-mt-1 text-[0.9375rem] leading-normal">{sheet.finding}</p>
        </div>
        <div className="flex min-w-0 flex-col gap-2">
          <h3 className="font-semibold">The method</h3>
          <p className="text-[0.9375rem] leading-normal">
            <Subscripted text={sheet.method} />
          </p>
          <More title="Formulas">
            {sheet.schemes.map(({ name, formula }) => (
              <div key={name} className="flex flex-col gap-1">
                <h4 className="text-sm font-medium">{name}</h4>
                <TexLines label={name} lines={formula} />
              </div>
            ))}
          </More>
        </div>
      </div>
      <RecomputeBar sheet={sheet} />
      {sheet.tables.map((table) => (
        <TableCard key={table.title} sheet={sheet} table={table} />
      ))}
      <p className="max-w-3xl pb-4 text-[0.8125rem] leading-snug text-muted">
        Published values are the paper's, misprints included. Reference values come from an independent
        implementation of the same method. Ours are computed on this device, in double precision, and are
        never stored. At round-off level, rounding errors set the digits, so implementations differ.
      </p>
    </>
  );
}
