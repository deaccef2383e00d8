import { measureSpeeds, type DeviceSpeed } from '../../src/experiment/device-speed';
import { onGpu } from '../gpu';

/** Steps a second on the CPU and the GPU, by grid size. `report` gets each row as soon as it is measured. */
export const measureDevice = (report?: (row: DeviceSpeed) => void): Promise<DeviceSpeed[]> =>
  measureSpeeds(onGpu, report);
