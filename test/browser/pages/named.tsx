import { createBroker } from '@belfry/core';
import { mountInspector } from '@belfry/core/inspector';
import { createBindings as bindReact } from '@belfry/react';
import { createBindings as bindVue } from '@belfry/vue';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';

const broker = createBroker();
const [react, vue] = [bindReact(broker), bindVue(broker)];
const useCart = () => react.useSubscription('cart');

function Total() {
  useCart();
  react.useListener('toast', () => {}, { id: 'toasts' });
  return null;
}
const Shop = () => <Total />;
const VueBasket = { name: 'VueBasket', setup: () => (vue.useSubscription('cart'), () => null) };

broker.subscribe('log', () => {});
createApp(VueBasket).mount(document.createElement('div'));
createRoot(document.getElementById('root')!).render(<Shop />);
mountInspector(broker);
