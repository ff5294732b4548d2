import type { AnyTopics, Broker, Topic } from '@belfry/core';
import { createPublish, type Publish, type PublishTo } from '@belfry/core/internal';
import { toValue, type MaybeRefOrGetter } from 'vue';
import { untracked } from './untracked.js';

/** The options of `usePublish`. */
export interface UsePublishOptions {
  /** The `sender` of every message, unless a call gives its own. */
  sender?: MaybeRefOrGetter<string | undefined>;
}

/** The type of `usePublish` under a topic map. */
export interface UsePublish<Topics> {
  /** A function that publishes on this topic. */
  <Name extends keyof Topics>(
    topic: MaybeRefOrGetter<Name>,
    options?: UsePublishOptions,
  ): PublishTo<Topics, Name>;
  /** A function that publishes on the topic given as its first argument. */
  (topic?: undefined, options?: UsePublishOptions): Publish<Topics>;
}

export function usePublish(
  broker: MaybeRefOrGetter<Broker>,
  topic?: MaybeRefOrGetter<Topic>,
  { sender }: UsePublishOptions = {},
): Publish<AnyTopics> {
  return createPublish(
    () => ({
      broker: toValue(broker),
      topic: topic === undefined ? [] : [toValue(topic)],
      sender: toValue(sender),
    }),
    // Handlers that subscribed on the broker itself run untracked too.
    { isolate: untracked },
  );
}
