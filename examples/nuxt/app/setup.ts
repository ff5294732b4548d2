import type { Broker } from '@belfry/core';
import { bridge, broadcastChannel } from '@belfry/core/bridge';
import { connect } from '@belfry/core/client';
import { persist } from '@belfry/core/persist';
import type { Topics } from '#shared/topics';

/** Runs in the browser alone, when the provider mounts. */
export function setup(broker: Broker<Topics>): () => void {
  const layers = [
    persist(broker, { storage: () => localStorage, key: 'shop', topics: ['cart'] }),
    bridge(broker, broadcastChannel('shop'), { topics: ['cart', 'user'] }),
    connect(broker, '/api/feed', { topics: ['reviews'], send: ['reviews'] }),
  ];
  return () => layers.forEach((layer) => void layer.close());
}
