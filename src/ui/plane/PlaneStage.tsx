import { lazy, useState, type ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import { Segmented } from '../controls/Choices';
import { useShown } from '../player/use-shown';
import { PlotCard } from '../plots/PlotCard';
import { extentOf } from '../plots/steady-range';
import type { StageProps } from '../simulate/stages';
import { ViewTools } from '../simulate/ViewTools';
import { editView, useView } from '../state/experiment';
import { ColourBar } from './ColourBar';
import { colourRange, mappedValues } from './colouring';
import { CrossSection } from './CrossSection';
import { FieldMap } from './FieldMap';
import { MapPointer, TOOLS, type Tool } from './MapPointer';
import { sectionOf } from './section';

const FieldSurface = lazy(() => import('./FieldSurface'));

const KINDS = [
  { value: 'map', label: 'Map' },
  { value: 'surface', label: 'Surface' },
] as const;

/** The colour scale, and for a screen reader what the map shows. */
function FieldLegend(): ReactNode {
  const [shown, part, range] = [useShown(400), useView('part'), useView('range')];
  if (!shown?.info.y) return null;
  const { label, values } = mappedValues(shown, part);
  const [low, high] = extentOf([values]);
  const { x, y } = shown.info;
  const top = Math.max(0, values.indexOf(high));
  return (
    <>
      <ColourBar label={label} range={colourRange(shown, { part, range })} />
      <p className="sr-only" data-testid="field-summary">
        {label} runs from {formatNumber(low, 3)} to {formatNumber(high, 3)}, and is highest at x ={' '}
        {formatNumber(x[top % x.length], 3)}, y = {formatNumber(y[Math.floor(top / x.length)], 3)}.
      </p>
    </>
  );
}

/** A run in two dimensions: the field, and a cross-section of it. */
export default function PlaneStage({ info }: StageProps): ReactNode {
  const kind = useView('plane') ?? 'map';
  const section = sectionOf(info, useView('section'));
  const [tool, setTool] = useState<Tool>('section');
  const tools = (
    <>
      {kind === 'map' && (
        <Segmented<Tool>
          label="What a click on the map does"
          value={tool}
          options={TOOLS}
          onChange={setTool}
        />
      )}
      <Segmented
        label="View of the field"
        value={kind}
        options={KINDS}
        onChange={(plane) => editView({ plane })}
      />
      <ViewTools info={info} />
    </>
  );
  return (
    <>
      <PlotCard
        name="The field"
        className="min-h-[26rem] flex-[7] md:min-h-64"
        legend={<FieldLegend />}
        tools={tools}
      >
        {kind === 'map' ? (
          <FieldMap info={info}>
            {(extent) => <MapPointer tool={tool} section={section} extent={extent} />}
          </FieldMap>
        ) : (
          <FieldSurface />
        )}
      </PlotCard>
      <CrossSection info={info} className="min-h-48 flex-[3] md:min-h-36" />
    </>
  );
}
