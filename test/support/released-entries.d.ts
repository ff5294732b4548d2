// The types of what `releasedAliases` lets a bundle import.
declare module 'released/core' {
  export * from '@belfry/core';
}
declare module 'released/bridge' {
  export * from '@belfry/core/bridge';
}
declare module 'released/persist' {
  export * from '@belfry/core/persist';
}
declare module 'released/nats' {
  export * from '@belfry/core/nats';
}
declare module 'released/react' {
  export * from '@belfry/react';
}
declare module 'released/vue' {
  export * from '@belfry/vue';
}
