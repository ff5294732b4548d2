import { attached } from '../../broker/seam.js';
import { check, name as nonEmpty } from '../../support/options.js';
import { hostOf } from './host.js';
import { onPage } from './page.js';
import { attach } from './ports.js';
import type { Transport } from './transport.js';

/** Reaches every tab, frame and worker of this origin, or thread of this process, by a name. */
export function broadcastChannel(name: string): Transport {
  check('channel name', name, nonEmpty);
  return {
    open(link) {
      let channel: BroadcastChannel | undefined;
      const listen = (): void =>
        void (channel || attach((channel = new BroadcastChannel(name)), link));
      const leave = (): void => (channel = void channel?.close());
      listen();
      // A message to an open channel would throw the page out of the back/forward cache.
      const stops = [onPage('pagehide', leave), onPage('pageshow', listen), leave];

      const host = hostOf(link);
      host?.reportStripped();
      // On a server the channel joins every request's broker, so the hooks warn of it there.
      const shared = host && attached(host.history.seam, 'shared-by-channel', () => ({ count: 0 }));
      if (shared) shared.count++;
      return {
        send(frame) {
          // A later `pagehide` listener may still publish.
          const sender = channel ?? new BroadcastChannel(name);
          try {
            sender.postMessage(frame);
          } finally {
            if (sender !== channel) sender.close();
          }
        },
        close() {
          for (const stop of stops) stop();
          if (shared) shared.count--;
        },
      };
    },
  };
}
