import type { Message, MessageOf, PayloadOf } from '@belfry/core';
import { expectTypeOf, test } from 'vitest';

interface Topics {
  '/a/b': 1;
  'a/b/c': 2;
  a?: 3;
  'a/?': 4;
  'room/me': 5;
  [topic: `room/${number}/say`]: 6;
  [topic: `user/${string}`]: 7 | 8;
  [topic: `user/${string}/posts`]: 8;
}

test('a topic with others below it matches them too, however it is spelled', () => {
  expectTypeOf<PayloadOf<Topics, '/a/b'>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<PayloadOf<Topics, 'a/b', true>>().toEqualTypeOf<1>();
  expectTypeOf<PayloadOf<Topics, 'a'>>().toEqualTypeOf<1 | 2 | 3 | 4 | undefined>();
  expectTypeOf<PayloadOf<Topics, '*/*/c'>>().toEqualTypeOf<2>();
});

test('a template matches only the segments that fit it, on either side', () => {
  expectTypeOf<PayloadOf<Topics, 'room/7'>>().toEqualTypeOf<6>();
  expectTypeOf<PayloadOf<Topics, 'room/me'>>().toEqualTypeOf<5>();
  expectTypeOf<PayloadOf<Topics, `room/${string}`>>().toEqualTypeOf<5 | 6>();
  expectTypeOf<PayloadOf<Topics, 'room/you'>>().toBeNever();
  expectTypeOf<PayloadOf<Topics, 'a/x'>>().toBeNever();
  expectTypeOf<PayloadOf<Topics, 'user/ann/posts'>>().toEqualTypeOf<8>();
});

test('a string index gives string topics, and a pattern of any type may get anything', () => {
  expectTypeOf<MessageOf<{ [topic: string]: 1 }>>().toEqualTypeOf<Message<1, string>>();
  // oxlint-disable-next-line typescript/no-explicit-any -- as from JSON.parse
  expectTypeOf<PayloadOf<{ a: 1; b: 2 }, any>>().toEqualTypeOf<1 | 2>();
});
