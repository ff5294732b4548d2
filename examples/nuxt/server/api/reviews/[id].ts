import { escapeSegment } from '@belfry/core';
import { dehydrate } from '@belfry/core/hydration';

export default defineEventHandler((event) =>
  dehydrate(shop.broker, `reviews/${escapeSegment(getRouterParam(event, 'id')!)}`),
);
