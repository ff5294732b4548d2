import type { Broker, BrokerOptions } from './types.js';
import { deadline, type Cancel } from '../support/timers.js';

/** Closes the broker when the signal aborts, or after `idleTimeout` with no message. */
export function armAutoClose(broker: Broker, { signal, idleTimeout }: BrokerOptions): void {
  let cancel: Cancel | undefined;
  const restart = (): void => {
    cancel?.();
    cancel = deadline(idleTimeout, signal, broker.close);
  };
  restart();
  // Observing slows every publish a little, so a signal alone does without.
  if (idleTimeout === undefined) void broker.done.then(cancel);
  else {
    broker.observe(({ type }) => {
      if (type === 'close') cancel!();
      else if (type === 'publish' && !broker.closed) restart();
    });
  }
}
