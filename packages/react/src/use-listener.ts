import type {
  AckMode,
  Broker,
  Delivered,
  Handler,
  Message,
  MessageOf,
  Pattern,
  Patterns,
  SubscribeOptions,
} from '@belfry/core';
import {
  checkHandler,
  Listener,
  NO_OPTIONS,
  type HookOptions,
  type PatternList,
  type Switches,
} from '@belfry/core/internal';
import { useDebugValue, useEffect, useInsertionEffect } from 'react';
import { useBrowserLayoutEffect, useLifecycle } from './use-lifecycle.js';

/** The options of `useListener`: those of `subscribe`, with `replay` off by default. */
export interface UseListenerOptions<
  Received extends Message = Message,
  Exact extends boolean = boolean,
  Ack extends AckMode = AckMode,
>
  extends SubscribeOptions<Received, Exact, Ack>, Pick<Switches, 'enabled'> {}

/** The type of `useListener` under a topic map. */
export type UseListener<Topics> = <
  Wanted extends Pattern<Topics>,
  Exact extends boolean = false,
  Ack extends AckMode = 'auto',
>(
  patterns: Patterns<Topics, Wanted>,
  handler: NoInfer<Handler<Delivered<MessageOf<Topics, Wanted, Exact>, Ack>>>,
  options?: UseListenerOptions<NoInfer<MessageOf<Topics, Wanted, Exact>>, Exact, Ack>,
) => void;

export function useListener(
  broker: Broker,
  patterns: PatternList,
  handler: Handler,
  options: HookOptions = NO_OPTIONS,
): void {
  checkHandler(handler);
  const lifecycle = useLifecycle(Listener, broker, patterns, options);
  useInsertionEffect(() => {
    lifecycle.attachment.adopt(options, handler);
    return lifecycle.insertionEffect();
  });
  /* oxlint-disable react-hooks/exhaustive-deps -- a lifecycle's effects are its own */
  useBrowserLayoutEffect(lifecycle.layoutEffect, lifecycle.dependencies);
  useEffect(lifecycle.passiveEffect, lifecycle.dependencies);
  /* oxlint-enable */
  useDebugValue(patterns);
}
