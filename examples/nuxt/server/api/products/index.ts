export default defineEventHandler(() =>
  pageState((broker) => products.forEach((each) => broker.publish(`shelf/${each.id}`, each))),
);
