import type { ReactNode } from 'react';
import { About } from '../panels/About';
import { Panels } from '../panels/Panels';
import { Workbench } from '../shell/Workbench';
import { Sidebar } from '../sidebar/Sidebar';
import { RunNotices } from './RunNotices';
import { Stage } from './Stage';
import { Transport } from './Transport';

export function Simulate(): ReactNode {
  return (
    <Workbench
      controls={<Sidebar />}
      aside={
        <>
          <Panels />
          <About />
        </>
      }
    >
      <Stage />
      <Transport />
      <RunNotices />
    </Workbench>
  );
}
