export default defineEventHandler((event) => shop.endpoint.fetch(toWebRequest(event)));
