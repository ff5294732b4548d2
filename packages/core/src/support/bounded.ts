// Origins, topics and requests come and go, so what is known of them must not just grow.

const MAX_KEYS = 131_072;

/** Past `most` keys, forgets those that were added first. */
export function forgetOldest(known: Set<unknown> | Map<unknown, unknown>, most: number): void {
  while (known.size > most) known.delete(known.keys().next().value);
}

/** Sets a key as the newest, and forgets the one that was set longest ago if there are too many. */
export function remember<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  value: Value,
  most = MAX_KEYS,
): void {
  map.delete(key);
  map.set(key, value);
  forgetOldest(map, most);
}
