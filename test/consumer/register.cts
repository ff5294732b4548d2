// A CommonJS program's `Register` reaches the hooks too.
import inReact = require('@belfry/react');
import '@belfry/core';

declare module '@belfry/core' {
  interface Register {
    topics: { 'chat/message': { text: string } };
  }
}

export const useText = (): string | undefined => inReact.useSubscription('chat').data?.text;
