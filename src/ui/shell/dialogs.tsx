import type { ComponentType, ReactNode } from 'react';
import { create } from 'zustand';
import { faultOf } from '../../language/input-error';
import { toast } from '../state/toasts';
import { Guard } from './Guard';

const useDialog = create<{ dialog?: ReactNode }>(() => ({}));
let openings = 0;

export const closeDialog = (): void => useDialog.setState({ dialog: undefined });

/** For a promise that nobody waits for, such as a part of the page that loads on demand. */
export const toastFault = (error: unknown): void => toast(faultOf(error).cause);

/** Opens a dialog that loads on demand, in place of any other. */
export function showDialog<Props extends object>(
  loading: Promise<{ default: ComponentType<Props> }>,
  props: NoInfer<Props>,
): void {
  loading.then(({ default: Content }) => {
    const dialog = (
      <Guard key={++openings} name="The dialog">
        <Content {...props} />
      </Guard>
    );
    useDialog.setState({ dialog });
  }, toastFault);
}

export const OpenDialog = (): ReactNode => useDialog(({ dialog }) => dialog);
