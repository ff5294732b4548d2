export default defineEventHandler((event) => {
  const product = products.find(({ id }) => id === getRouterParam(event, 'id'));
  if (!product) throw createError({ statusCode: 404 });
  return pageState((broker) => broker.publish(`product/${product.id}`, product));
});
