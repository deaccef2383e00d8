import { useEffect } from 'react';
import { create } from 'zustand';
import type { Fault } from '../../language/input-error';
import { useExperiment } from './experiment';

/** The document's keys whose controls are on screen. Each shows its own fault; the banner shows any other. */
const useClaims = create<{ keys: string[] }>(() => ({ keys: [] }));

/** The fault at one key of the document, for the control that edits it. */
export function useFaultAt(key: string | undefined): Fault | undefined {
  useEffect(() => {
    if (!key) return;
    useClaims.setState(({ keys }) => ({ keys: [...keys, key] }));
    return () => useClaims.setState(({ keys }) => ({ keys: keys.toSpliced(keys.indexOf(key), 1) }));
  }, [key]);
  return useExperiment(({ fault, isFaultFromOutside }) =>
    key && fault?.key === key && !isFaultFromOutside ? fault : undefined,
  );
}

export function useUnclaimedFault(): Fault | undefined {
  const fault = useExperiment((state) => state.fault);
  const isFromOutside = useExperiment((state) => state.isFaultFromOutside);
  return useClaims(({ keys }) =>
    !isFromOutside && fault?.key && keys.includes(fault.key) ? undefined : fault,
  );
}
