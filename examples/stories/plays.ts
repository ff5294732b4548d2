// Each capability's broker and test. The React and the Vue story share them, so both behave alike.
import { createBroker, type Broker, type BrokerOptions } from '@belfry/core';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import type { Topics } from './app.js';

type Canvas = ReturnType<typeof within>;

interface Scenario {
  parameters: {
    broker: BrokerOptions<Topics>;
    docs: { codePanel: true; source: { code: string; language: 'tsx' | 'html' } };
  };
  play(context: { canvas: Canvas; args: { capacity?: number; overflow?: string } }): Promise<void>;
}

/** Options for a broker that has had these messages already. */
function after(backlog: number, publish: (broker: Broker<Topics>) => void): BrokerOptions<Topics> {
  const broker = createBroker<Topics>({ backlog });
  publish(broker);
  return { backlog, snapshot: broker.snapshot() };
}

const scenario =
  (broker: BrokerOptions<Topics>, play: Scenario['play']) =>
  (code: string): Scenario => ({
    parameters: {
      broker,
      docs: { codePanel: true, source: { code, language: code.startsWith('<') ? 'html' : 'tsx' } },
    },
    play,
  });

const click = async (canvas: Canvas, name: string): Promise<void> =>
  userEvent.click(await canvas.findByRole('button', { name }));
const shows = (canvas: Canvas, label: string, text: string | RegExp): Promise<void> =>
  waitFor(() => expect(canvas.getByLabelText(label)).toHaveTextContent(text), { timeout: 10_000 });

export const lateMount = scenario(
  after(50, ({ publish }) =>
    publish('chat/message', 'Hello! How can we help?', { sender: 'Support' }),
  ),
  async ({ canvas }) => {
    await click(canvas, 'Have support write');
    await expect(canvas.queryByLabelText('Conversation')).toBeNull();
    await click(canvas, 'Open the chat');
    await expect(canvas.getByLabelText('Conversation')).toHaveTextContent(
      /How can we help.*still there/,
    );
  },
);

export const patterns = scenario(
  after(1, ({ publish }) => {
    publish('house/kitchen/temp', 21);
    publish('house/bedroom/temp', 18);
    publish('house/garage/temp', 12);
  }),
  async ({ canvas }) => {
    await click(canvas, 'Switch on the kitchen light');
    await click(canvas, 'Warm the garage');
    await shows(canvas, 'garage', '13 °C');
    await shows(canvas, 'Kitchen events', /temp 21\s*house\/kitchen\/light on$/);
  },
);

export const toasts = scenario(
  after(5, ({ publish }) => publish('toast', 'An old toast')),
  async ({ canvas }) => {
    await click(canvas, 'Copy link');
    await click(canvas, 'Archive');
    await shows(canvas, 'Notifications', /^Link copied\s*Project archived$/);
  },
);

export const cart = scenario({ backlog: { cart: Infinity } }, async ({ canvas }) => {
  for (const name of ['Add Handbell', 'Add Handbell', 'Add Ear plugs', 'Remove Handbell'])
    await click(canvas, name);
  await shows(canvas, 'Total', '€27');
});

export const ticker = scenario({}, async ({ canvas }) => {
  await click(canvas, 'Open the market');
  await shows(canvas, 'Trades', /^5000$/);
});

export const slowConsumer = scenario({ onError() {} }, async ({ canvas, args }) => {
  await click(canvas, 'Print six documents');
  const printed = args.overflow === 'wait' ? 6 : Math.min(6, 1 + args.capacity!);
  await shows(canvas, 'Summary', `${printed} printed, ${6 - printed} dropped`);
});

export const saveAll = scenario({}, async ({ canvas }) => {
  await userEvent.type(canvas.getByLabelText('notes.md'), 'Oil the bearings');
  await click(canvas, 'Save all, then leave');
  await expect(canvas.getByLabelText('notes.md')).toBeVisible();
  await shows(canvas, 'Outcome', '2 editors saved');
  await expect(canvas.queryByLabelText('notes.md')).toBeNull();
});

export const deadline = scenario({}, async ({ canvas }) => {
  await click(canvas, 'Send an order');
  await click(canvas, 'Grill: done');
  await click(canvas, 'Send an order');
  await shows(canvas, 'Outcome', 'Bar missed order 2');
  await click(canvas, 'Bar: done');
  await click(canvas, 'Retry Bar');
  await shows(canvas, 'Bar', 'Order 2');
  await click(canvas, 'Grill: done');
  await shows(canvas, 'Grill', 'Free');
});

export const drain = scenario({}, async ({ canvas }) => {
  await click(canvas, 'Upload four photos');
  await click(canvas, 'Sign out');
  await shows(canvas, 'Outcome', 'Signed out. Nothing was lost.');
  await shows(canvas, 'Uploaded', /tower.*bells.*stairs.*view/);
});

export const todos = scenario({ backlog: { todo: 1 } }, async ({ canvas }) => {
  const [ann, bob] = ['Ann', 'Bob'].map((name) => within(canvas.getByRole('group', { name })));
  await userEvent.type(ann!.getByRole('textbox'), 'Oil the bell{Enter}Sweep the stairs{Enter}');
  await shows(canvas, 'Bob’s list', /Oil the bell.*Sweep the stairs/);
  await userEvent.type(bob!.getByRole('textbox'), 'Buy rope{Enter}');
  await userEvent.click(bob!.getByRole('checkbox', { name: 'Oil the bell' }));
  await click(bob!, 'Delete Sweep the stairs');
  await shows(canvas, 'Ann’s list', /^Oil the bell\s*Delete\s*Buy rope\s*Delete$/);
  await expect(ann!.getByRole('checkbox', { name: 'Oil the bell' })).toBeChecked();
});

export const typing = scenario({ maxAge: { typing: 2000 } }, async ({ canvas }) => {
  await userEvent.type(canvas.getByLabelText('Ann'), 'Shall we ring at noon?');
  await shows(canvas, 'Who is typing', 'Ann is typing');
  await shows(canvas, 'Who is typing', 'Nobody is typing');
  await userEvent.type(canvas.getByLabelText('Bob'), 'Yes');
  await shows(canvas, 'Who is typing', 'Bob is typing');
});

export const wind = scenario({ backlog: { vendor: 5 } }, async ({ canvas }) => {
  await userEvent.click(canvas.getByLabelText('Show Bruges'));
  await shows(canvas, 'Bruges', /\d+ knots\s*connected/);
  await userEvent.click(canvas.getByLabelText('Show Ghent'));
  await userEvent.click(canvas.getByLabelText('Show Bruges'));
  await shows(canvas, 'Vendor', /^Joined wind\/Bruges\s*Joined wind\/Ghent\s*Left wind\/Bruges$/);
});

/** The controls of the slow consumer. */
export const flowControls = {
  args: { capacity: 2, overflow: 'drop-oldest' },
  argTypes: {
    capacity: { control: { type: 'range', min: 0, max: 6 } },
    overflow: { control: 'inline-radio', options: ['wait', 'drop-newest', 'drop-oldest'] },
  },
} as const;
