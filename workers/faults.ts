import { transferHandlers } from 'comlink';
import { InputError, type Fault } from '../src/language/input-error';

interface Thrown {
  message: string;
  fault?: Fault;
}

/** Comlink keeps only an error's message. This keeps an InputError whole. Both sides of a channel import it. */
transferHandlers.set('throw', {
  canHandle: transferHandlers.get('throw')!.canHandle,
  serialize(wrapper): [Thrown, Transferable[]] {
    const { value } = wrapper as { value: unknown };
    return [
      {
        message: value instanceof Error ? value.message : String(value),
        fault: value instanceof InputError ? value.fault : undefined,
      },
      [],
    ];
  },
  deserialize(thrown) {
    const { message, fault } = thrown as Thrown;
    throw fault ? new InputError(fault.cause, fault) : new Error(message);
  },
});
