// What the stories give a provider as its `setup`. Each returns its cleanup.
import type { Broker } from '@belfry/core';
import { bridge, broadcastChannel } from '@belfry/core/bridge';
import { source } from '@belfry/core/source';
import { joinVendor, type Topics } from './app.js';

// With a fixed name, every tab of the site would share the list too.
const CHANNEL = `todos-${Math.random()}`;

export function shareTodos(broker: Broker<Topics>): () => void {
  const tabs = bridge(broker, broadcastChannel(CHANNEL), { topics: ['todo'] });
  return () => void tabs.close();
}

export function followWind(broker: Broker<Topics>): () => void {
  // This runs once for each tower that a component shows, until a second after the last has gone.
  const wind = source(broker, 'wind/*', ({ topic, signal }) => {
    const channel = joinVendor((knots) => broker.publish(topic, knots));
    broker.publish('vendor/log', `Joined ${topic}`);
    signal.addEventListener('abort', () => {
      channel.leave();
      broker.publish('vendor/log', `Left ${topic}`);
    });
    return channel.joined;
  });
  return () => wind.close();
}
