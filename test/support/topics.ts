export declare const tick: unique symbol;

/** The topic map of the type tests. */
export interface Topics {
  'chat/message': { text: string };
  'chat/typing': boolean;
  'auth/logout': void;
  cart: string[];
  'cart/total': number;
  [topic: `house/${string}/temp`]: number;
  [topic: `house/${string}/light`]: 'on' | 'off';
  404: Error;
  [tick]: Date;
}

/** A map in which no topic lies under another. */
export type FlatTopics = Omit<Topics, 'cart'>;
