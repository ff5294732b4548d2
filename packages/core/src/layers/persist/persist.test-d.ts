import { createBroker } from '@belfry/core';
import { persist, type PersistOptions, type PersistStorage } from '@belfry/core/persist';
import { expectTypeOf, test } from 'vitest';

test('persist takes a function for a storage, while its options type holds a storage', () => {
  persist(createBroker(), { storage: () => localStorage, key: 'app', topics: '*' });
  expectTypeOf<PersistOptions['storage']>().toEqualTypeOf<PersistStorage>();
});
