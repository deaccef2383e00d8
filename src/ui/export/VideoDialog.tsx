import { useState, type ReactNode } from 'react';
import { Checkbox } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { NumberField } from '../controls/NumberField';
import { Hint, Row } from '../controls/Row';
import { useLook } from '../plots/look';
import { plotsOnScreen } from '../plots/on-screen';
import { closeDialog } from '../shell/dialogs';
import { SaveTask } from './SaveTask';
import { recordVideo } from './video';

const [SHORTEST, LONGEST] = [0.5, 120];

export default function VideoDialog(): ReactNode {
  const look = useLook();
  const [all] = useState(plotsOnScreen);
  const [chosen, setChosen] = useState(() =>
    all.slice(0, 2).filter((plot) => plot.clientWidth === all[0].clientWidth),
  );
  const [seconds, setSeconds] = useState(8);
  const objection =
    chosen.length === 0
      ? 'Choose a plot.'
      : seconds < SHORTEST || seconds > LONGEST
        ? `A video lasts from ${SHORTEST} to ${LONGEST} seconds.`
        : undefined;
  return (
    <Dialog title="Export a video" width="max-w-md" onClose={closeDialog}>
      <SaveTask
        make={(signal, onProgress) => recordVideo({ plots: chosen, seconds, look }, signal, onProgress)}
        objection={objection}
      >
        <div role="group" aria-label="Plots in the video">
          {all.map((plot, index) => (
            <Checkbox
              key={index}
              label={plot.ariaLabel!}
              checked={chosen.includes(plot)}
              onChange={(isOn) =>
                setChosen(all.filter((other) => (other === plot ? isOn : chosen.includes(other))))
              }
            />
          ))}
        </div>
        <Row name="Length" columns="5rem minmax(0, 1fr)">
          <NumberField label="Length in seconds" value={seconds} onChange={setSeconds} />
          <Hint>seconds, for the whole run</Hint>
        </Row>
        <Hint>
          Each frame is computed and drawn in turn, so the video is smooth on any device. Keep this tab in
          front meanwhile.
        </Hint>
      </SaveTask>
    </Dialog>
  );
}
