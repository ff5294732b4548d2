// The made-up app that the stories are pieces of. Nothing here knows a framework.

export interface Topics {
  'chat/message': string;
  [topic: `house/${string}/temp`]: number;
  [topic: `house/${string}/light`]: 'on' | 'off';
  toast: string;
  'cart/add': Product;
  'cart/remove': Product;
  trade: number;
  'print/job': string;
  'editor/save': void;
  order: number;
  upload: string;
  [topic: `todo/${string}`]: Todo;
  [topic: `typing/${string}`]: void;
  [topic: `wind/${string}`]: number;
  'vendor/log': string;
}

export interface Todo {
  text: string;
  done: boolean;
}

export interface Product {
  name: string;
  price: number;
}

export const ROOMS = ['kitchen', 'bedroom', 'garage'];
export const PRODUCTS: Product[] = [
  { name: 'Handbell', price: 24 },
  { name: 'Rope, 10 m', price: 9 },
  { name: 'Ear plugs', price: 3 },
];
export const DOCUMENTS = ['Invoice', 'Contract', 'Label', 'Receipt', 'Ticket', 'Memo'];
export const PHOTOS = ['tower.jpg', 'bells.jpg', 'stairs.jpg', 'view.jpg'];
export const PEOPLE = ['Ann', 'Bob'];
export const TOWERS = ['Bruges', 'Ghent'];
export const TRADES = 5000;

export const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** A second of a busy market, simulated. */
export async function playMarket(trade: (price: number) => void): Promise<void> {
  for (let n = 0; n < TRADES; n++) {
    trade(100 + 4 * Math.sin(n / 300) + Math.sin(n));
    if (n % 50 === 0) await sleep(10);
  }
}

/** A vendor's client, simulated: it takes a moment to answer, and then sends wind speeds. */
export function joinVendor(onSpeed: (knots: number) => void): {
  joined: Promise<void>;
  leave(): void;
} {
  const timer = setInterval(() => onSpeed(8 + Math.round(Math.random() * 9)), 600);
  return { joined: sleep(600), leave: () => clearInterval(timer) };
}
