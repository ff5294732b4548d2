import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentProps } from 'react';
import * as plays from '../plays.js';
// oxlint-disable-next-line import/default -- Vite gives the file's text
import setups from '../setups.ts?raw';
import '../stories.css';
import { withBroker, withInspector } from './decorators.js';
import { Cart } from './Cart.js';
import { Chat } from './Chat.js';
import { Editors } from './Editors.js';
import { House } from './House.js';
import { Kitchen } from './Kitchen.js';
import { Printer } from './Printer.js';
import { Ticker } from './Ticker.js';
import { Toasts } from './Toasts.js';
import { Todos } from './Todos.js';
import { Typing } from './Typing.js';
import { Uploads } from './Uploads.js';
import { Wind } from './Wind.js';

const files = import.meta.glob<string>('./[A-Z]*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const source = (name: string): string => files[`./${name}.tsx`]!;
const withSetups = (code: string): string => `${code}\n// setups.ts\n${setups}`;

export default { title: 'React', decorators: [withInspector, withBroker] } satisfies Meta;

export const LateMountReplay: StoryObj = {
  name: 'Late-mount replay',
  ...plays.lateMount(source('Chat')),
  render: () => <Chat />,
};

export const Patterns: StoryObj = { ...plays.patterns(source('House')), render: () => <House /> };

export const ToastsWithUseListener: StoryObj = {
  name: 'Toasts with useListener',
  ...plays.toasts(source('Toasts')),
  render: () => <Toasts />,
};

export const CartWithReduce: StoryObj = {
  name: 'Cart with reduce',
  ...plays.cart(source('Cart')),
  render: () => <Cart />,
};

export const TickerWithThrottle: StoryObj = {
  name: 'Ticker with throttle',
  ...plays.ticker(source('Ticker')),
  render: () => <Ticker />,
};

export const SlowConsumer: StoryObj<ComponentProps<typeof Printer>> = {
  name: 'Slow consumer',
  ...plays.slowConsumer(source('Printer')),
  ...plays.flowControls,
  render: (args) => <Printer {...args} />,
};

export const SaveAllThenLeave: StoryObj = {
  name: 'Save all, then leave',
  ...plays.saveAll(source('Editors')),
  render: () => <Editors />,
};

export const DeadlineAndRetry: StoryObj = {
  name: 'Deadline and retry',
  ...plays.deadline(source('Kitchen')),
  render: () => <Kitchen />,
};

export const GracefulDrain: StoryObj = {
  name: 'Graceful drain',
  ...plays.drain(source('Uploads')),
  render: () => <Uploads timeout={5000} />,
};

export const SharedTodoList: StoryObj = {
  name: 'Shared to-do list',
  ...plays.todos(withSetups(source('Todos'))),
  render: () => <Todos />,
};

export const WhoIsTyping: StoryObj = {
  name: 'Who is typing',
  ...plays.typing(source('Typing')),
  render: () => <Typing />,
};

export const SourceOnDemand: StoryObj = {
  name: 'Source on demand',
  ...plays.wind(withSetups(source('Wind'))),
  render: () => <Wind />,
};
