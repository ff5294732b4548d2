import { expect, test } from 'vitest';
import { json } from './codec.js';

test.each([
  [
    'Error',
    new (class extends Error {
      status = 404;
    })('no'),
  ],
  ['RegExp', /a/],
  ['Blob', new Blob(['a'])],
  ['ArrayBuffer', new ArrayBuffer(1)],
  ['Uint8Array', new Uint8Array(1)],
  ['Uint8Array', Buffer.from('a')],
  ['invalid Date', new Date(NaN)],
  ['Map', new Map()],
  ['Set', { toJSON: () => new Set() }],
  ['Promise', Promise.resolve()],
  ['Infinity', Infinity],
  ['function', () => {}],
])('JSON refuses a %s, and says where it is', (kind, value) => {
  expect(() => json.encode(value)).toThrow(`the ${kind} that it is`);
  expect(() => json.encode([{ field: value }])).toThrow(`the ${kind} in its "field"`);
});

test('what JSON writes whole is let through', () => {
  class Point {
    x = 1;
    get [Symbol.toStringTag]() {
      return 'Point';
    }
  }
  const payload = [new Date(0), new URL('http://localhost/'), new Point(), Object.create(null), []];
  expect(json.encode(payload)).toBe(JSON.stringify(payload));
});
