export default defineEventHandler(({ headers }) =>
  pageState((broker) => broker.publish('user', readUser(headers) ?? null)),
);
