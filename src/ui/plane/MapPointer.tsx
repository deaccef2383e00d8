import type { PointerEvent, ReactNode } from 'react';
import { placeOf, shareOf, type Extent } from '../plots/PlotArea';
import { editView } from '../state/experiment';
import { addBump } from './bump';
import { acrossOf, type Section } from './section';

export const TOOLS = [
  { value: 'section', label: 'Cut' },
  { value: 'bump', label: 'Bump' },
  { value: 'dip', label: 'Dip' },
] as const;
export type Tool = (typeof TOOLS)[number]['value'];

/** Shows the cross-section on the map, and lets the pointer move it or add a bump. */
export function MapPointer({
  tool,
  section,
  extent,
}: {
  tool: Tool;
  section: Section;
  extent: Extent;
}): ReactNode {
  const across = acrossOf(section);
  const moveSection = (event: PointerEvent): void => {
    if (tool !== 'section' || event.buttons !== 1) return;
    const at = Number(placeOf(event, event.currentTarget, extent)[across].toPrecision(4));
    editView({ section: { along: section.along, at } });
  };
  const share = `${100 * shareOf(section.at, extent[across])}%`;
  return (
    <div
      data-testid="map-pointer"
      className={`relative size-full ${tool !== 'section' ? 'cursor-copy' : across === 'y' ? 'cursor-row-resize' : 'cursor-col-resize'}`}
      onPointerDown={moveSection}
      onPointerMove={moveSection}
      onClick={(event) =>
        tool !== 'section' && addBump(placeOf(event, event.currentTarget, extent), tool === 'bump' ? 1 : -1)
      }
    >
      <div
        className={`absolute border-dashed border-ink/60 ${across === 'y' ? 'inset-x-0 border-t' : 'inset-y-0 border-l'}`}
        style={across === 'y' ? { bottom: share } : { left: share }}
      />
    </div>
  );
}
