import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { h } from 'vue';
import * as plays from '../plays.js';
// oxlint-disable-next-line import/default -- Vite gives the file's text
import setups from '../setups.ts?raw';
import '../stories.css';
import { withBroker, withInspector } from './decorators.js';
import Cart from './Cart.vue';
import Chat from './Chat.vue';
import Editors from './Editors.vue';
import House from './House.vue';
import Kitchen from './Kitchen.vue';
import Printer from './Printer.vue';
import Ticker from './Ticker.vue';
import Toasts from './Toasts.vue';
import Todos from './Todos.vue';
import Typing from './Typing.vue';
import Uploads from './Uploads.vue';
import Wind from './Wind.vue';

const files = import.meta.glob<string>('./[A-Z]*.vue', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const source = (...names: string[]): string =>
  names.map((name) => `<!-- ${name}.vue -->\n${files[`./${name}.vue`]}`).join('\n');
const withSetups = (code: string): string =>
  `${code}\n<!-- setups.ts -->\n<script lang="ts">\n${setups}</script>`;

export default { title: 'Vue', decorators: [withInspector, withBroker] } satisfies Meta;

export const LateMountReplay: StoryObj = {
  name: 'Late-mount replay',
  ...plays.lateMount(source('Chat', 'Conversation')),
  render: () => h(Chat),
};

export const Patterns: StoryObj = { ...plays.patterns(source('House')), render: () => h(House) };

export const ToastsWithUseListener: StoryObj = {
  name: 'Toasts with useListener',
  ...plays.toasts(source('Toasts', 'Toaster')),
  render: () => h(Toasts),
};

export const CartWithReduce: StoryObj = {
  name: 'Cart with reduce',
  ...plays.cart(source('Cart')),
  render: () => h(Cart),
};

export const TickerWithThrottle: StoryObj = {
  name: 'Ticker with throttle',
  ...plays.ticker(source('Ticker')),
  render: () => h(Ticker),
};

export const SlowConsumer: StoryObj<typeof Printer> = {
  name: 'Slow consumer',
  ...plays.slowConsumer(source('Printer')),
  ...plays.flowControls,
  render: (args) => () => h(Printer, args),
};

export const SaveAllThenLeave: StoryObj = {
  name: 'Save all, then leave',
  ...plays.saveAll(source('Editors', 'Editor')),
  render: () => h(Editors),
};

export const DeadlineAndRetry: StoryObj = {
  name: 'Deadline and retry',
  ...plays.deadline(source('Kitchen', 'Station')),
  render: () => h(Kitchen),
};

export const GracefulDrain: StoryObj = {
  name: 'Graceful drain',
  ...plays.drain(source('Uploads')),
  render: () => h(Uploads, { timeout: 5000 }),
};

export const SharedTodoList: StoryObj = {
  name: 'Shared to-do list',
  ...plays.todos(withSetups(source('Todos', 'TodoList'))),
  render: () => h(Todos),
};

export const WhoIsTyping: StoryObj = {
  name: 'Who is typing',
  ...plays.typing(source('Typing')),
  render: () => h(Typing),
};

export const SourceOnDemand: StoryObj = {
  name: 'Source on demand',
  ...plays.wind(withSetups(source('Wind', 'Gauge'))),
  render: () => h(Wind),
};
