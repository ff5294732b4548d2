import { escapeSegment } from '@belfry/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toSubject, toTopic } from './subject.js';

test.each([
  [['chat', 'room'], 'app.chat.room'],
  [['a.b', '>', 'x y', 'a*', '50%'], 'app.a%2Eb.%3E.x%20y.a%2A.50%25'],
  [['日本語', 'Grüße'], 'app.日本語.Grüße'],
  [[1.5], 'app.%n1%2E5'],
  [['1'], 'app.1'],
])('%j is the subject %s', (path, subject) => {
  expect(toSubject('app', path)).toBe(subject);
  expect(toTopic('app', subject)).toBe(path.length > 1 ? path.join('/') : path[0]);
});

test('any text is one literal token, and comes back as it was', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'.*>% \n\t/nu2E\u3000\ufeff'.split(''), '\ud800'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const segment = escapeSegment(text);
      const subject = toSubject('app', [segment]);
      expect(subject).toMatch(/^app\.[^\s.*>]+$/);
      expect(toTopic('app', new TextDecoder().decode(new TextEncoder().encode(subject)))).toBe(
        segment,
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('another client’s slash or percent sign stays text', () => {
  expect(toTopic('app', 'app.a/b.100%')).toBe(`${escapeSegment('a/b')}/100%`);
});
