import { describe, expect, test, vi } from 'vitest';
import { brief, payloads, range, watched } from '../support/helpers.js';
import type { Driver, Spec } from './driver.js';
import { ACKED, data, filled, last, showing } from './support.js';

interface Notes {
  open: string;
  notes: Record<string, { title: string }>;
}

const notes = (...ids: string[]): Notes => ({
  open: ids[0]!,
  notes: Object.fromEntries(ids.map((id) => [id, { title: id.toUpperCase() }])),
});

/** Shows the title of one note, and throws for a message that lacks it. */
const title = (id?: string, options = {}): Spec => ({
  subscription: (props) => [
    'notes',
    { ...options, select: (all: Notes) => all.notes[id ?? (props['id'] as string)]!.title },
  ],
  text: (shown) => `(${String(shown.data)})`,
});

/** A hook's selection is its present `select` on the latest message. */
export function describeSelect(name: string, driver: Driver) {
  const { mount, settle } = driver;

  describe(`${name}: a select that reads props`, () => {
    test.each([{}, { history: 2 }, { equals: Object.is }, { byTopic: true }])(
      'follows the id that its parent selects from the same message, with %o',
      async (options) => {
        const { broker, failures } = watched({ backlog: 1 });
        broker.publish('notes', notes('a'));
        const view = mount(
          { broker },
          {
            ...showing('notes', { select: ({ open }: Notes) => open }),
            passes: (id) => ({ id }),
            children: [title(undefined, options)],
          },
        );
        for (const id of ['b', 'c', 'a']) {
          await settle(() => broker.publish('notes', notes(id)));
          expect(view.text()).toBe(`"${id}"(${id.toUpperCase()})`);
        }
        expect(failures).toEqual([]);
      },
    );

    test.each([
      ['alone', {}, '5'],
      ['with select', { select: Number }, '5'],
      ['with reduce', { initial: 0, reduce: (sum: number, n: number) => sum + n }, '6'],
    ])('an equals that reads props follows them too, %s', async (_, options, expected) => {
      const broker = filled('n', [1]);
      const subscription: Spec['subscription'] = (props) => [
        'n',
        { ...options, equals: (a: number, b: number) => Math.abs(a - b) <= Number(props['slack']) },
      ];
      const view = mount({ broker }, { subscription }, { slack: 10 });
      await settle(() => broker.publish('n', 5));
      expect(view.text()).toBe('1');
      await view.update({ slack: 0 });
      expect(view.text()).toBe(expected);
    });

    test.each(['received', 'acked'] as const)(
      'is no failure in a row that the message removes, for a publisher that waits until %s',
      async (until) => {
        const { broker, failures } = watched({ backlog: 1 });
        broker.publish('notes', notes('a', 'b'));
        const rows: Record<string, Spec> = { a: title('a'), b: title('b') };
        const view = mount(
          { broker },
          {
            ...showing('notes'),
            text: () => '',
            children: (all) => Object.keys((all as Notes).notes).map((id) => rows[id]!),
          },
        );
        let receipt!: Promise<unknown>;
        await settle(() => (receipt = broker.publishAndWait('notes', notes('b'), { until })));
        expect(await receipt).toMatchObject({ ok: true, failures: [] });
        expect([view.text(), failures]).toEqual(['(B)', []]);
      },
    );

    test('selects from a message that its old props could not', async () => {
      const { broker, failures } = watched();
      const view = mount({ broker }, title(), { id: 'a' });
      await settle(() => broker.publish('notes', notes('a')));
      await settle(() => {
        broker.publish('notes', notes('b'));
        view.render({ id: 'b' });
      });
      expect(view.text()).toBe('(B)');
      // React may render the message before the props, which is then a failure like any other.
      expect(failures.length).toBeLessThanOrEqual(1);
    });

    test('sees a message that arrives while a transition changes the prop', async () => {
      const broker = filled('n', [{ a: 1, b: 1 }]);
      const reader: Spec = {
        subscription: (props) => [
          'n',
          { select: (all: Record<string, number>) => all[props['field'] as string] },
        ],
      };
      let interrupted = false;
      const slow: Spec = {
        onRender({ field }) {
          if (field !== 'b' || interrupted) return;
          interrupted = true;
          // Longer than React's time slice, so that it yields to the microtask.
          for (const end = performance.now() + 6; performance.now() < end;);
          queueMicrotask(() => broker.publish('n', { a: 1, b: 2 }));
        },
      };
      const view = mount({ broker }, { children: [reader, slow, {}] }, { field: 'a' });
      await settle();
      await driver.during(async () => view.render({ field: 'b' }, { transition: true }));
      await settle();
      expect([interrupted, view.text()]).toEqual([true, '2']);
    });
  });

  describe(`${name}: a select that throws at render`, () => {
    test('is one failure, and the hook keeps what it showed until it can select again', async () => {
      const { broker, failures } = watched();
      const view = mount({ broker }, title('a', { id: 'title' }));
      await settle(() => broker.publish('notes', notes('a')));
      await settle(() => broker.publish('notes', notes('b')));
      await view.update({ again: true });
      expect([view.text(), brief(failures)]).toEqual([
        '(A)',
        [['handler', notes('b'), 'title', true]],
      ]);
      expect(failures[0]!.cause).toBeInstanceOf(TypeError);
      await settle(() => broker.publish('notes', { notes: { a: { title: 'again' } } }));
      expect([view.text(), failures.length]).toEqual(['(again)', 1]);
    });

    test('is one failure under StrictMode too, and holds no publisher', async () => {
      const { broker, failures } = watched();
      const view = mount({ broker }, { ...title('a', { initial: 'none' }), strict: true });
      await settle();
      let receipt!: Promise<unknown>;
      await settle(() => (receipt = broker.publishAndWait('notes', notes('b'), ACKED)));
      await receipt;
      expect([view.text(), failures.length]).toEqual(['(none)', 1]);
    });

    test('after a change of props keeps what it showed, and recovers with the next', async () => {
      const { broker, failures } = watched({ backlog: 1 });
      broker.publish('notes', notes('a', 'b'));
      const view = mount({ broker }, title(), { id: 'a' });
      await view.update({ id: 'missing' });
      expect([view.text(), failures.length]).toEqual(['(A)', 1]);
      await view.update({ id: 'b' });
      expect([view.text(), failures.length]).toEqual(['(B)', 1]);
    });

    test('at mount shows the newest message that it can select from', async () => {
      const { broker, failures } = watched({ backlog: 9 });
      for (const all of [{ notes: { a: { title: 'old' } } }, notes('a'), notes('b')])
        broker.publish('notes', all);
      const view = mount({ broker }, title('a'));
      await settle();
      expect([view.text(), payloads(failures.map(({ message }) => message))]).toEqual([
        '(A)',
        [notes('b')],
      ]);
    });

    test('at mount runs on no more than it takes to find the last change', () => {
      const select = vi.fn((n: number) => n);
      const spec = showing('n', { select });
      mount({ broker: filled('n', range(9)) }, spec);
      expect([data(spec), [...new Set(select.mock.calls.map(([n]) => n))]]).toEqual([[8], [7, 8]]);
      expect(last(spec).status).toBe('live');
    });
  });
}
