/** Logs in under any name. A real shop would ask for more. */
export default defineEventHandler(async (event) => {
  setCookie(event, 'user', (await readRawBody(event)) ?? '', { httpOnly: true, sameSite: 'lax' });
});
