export default defineEventHandler((event) => deleteCookie(event, 'user'));
