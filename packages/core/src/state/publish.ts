import type { AnyTopics, Broker, PublishAndWaitOptions, Topic } from '../broker/index.js';
import type { Host } from './attachment.js';
import type { Publish } from './types.js';

/** Where `usePublish` publishes to, at the time of a call. */
export interface Target {
  broker: Broker;
  /** Empty where each call names its topic. */
  topic: [Topic] | [];
  sender: string | undefined;
}

/** Makes the function that `usePublish` returns. */
export function createPublish(
  getTarget: () => Target,
  { isolate = (call) => call }: Host = {},
): Publish<AnyTopics> {
  const forward = (method: 'publish' | 'publishAndWait') =>
    isolate((...args: unknown[]): unknown => {
      const { broker, topic, sender } = getTarget();
      const [name, payload, last] = [...topic, ...args] as [Topic, unknown, PublishAndWaitOptions?];
      // As a handler it gets a message after the payload, and that is no options.
      const options = 'payload' in Object(last) ? undefined : last;
      return broker[method](
        name,
        payload,
        sender === undefined ? options : { ...options, sender: options?.sender ?? sender },
      );
    });
  return Object.assign(forward('publish'), {
    andWait: forward('publishAndWait'),
  }) as Publish<AnyTopics>;
}
