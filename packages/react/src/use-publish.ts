import type { AnyTopics, Broker, Topic } from '@belfry/core';
import { createPublish, type Publish, type PublishTo } from '@belfry/core/internal';
import { useMemo } from 'react';

/** The options of `usePublish`. */
export interface UsePublishOptions {
  /** The `sender` of every message, unless a call gives its own. */
  sender?: string | undefined;
}

/** The type of `usePublish` under a topic map. */
export interface UsePublish<Topics> {
  /** A function that publishes on this topic. */
  <Name extends keyof Topics>(topic: Name, options?: UsePublishOptions): PublishTo<Topics, Name>;
  /** A function that publishes on the topic given as its first argument. */
  (topic?: undefined, options?: UsePublishOptions): Publish<Topics>;
}

export function usePublish(
  broker: Broker,
  topic?: Topic,
  { sender }: UsePublishOptions = {},
): Publish<AnyTopics> {
  return useMemo(
    () => createPublish(() => ({ broker, topic: topic === undefined ? [] : [topic], sender })),
    [broker, topic, sender],
  );
}
