import { JSDOM } from 'jsdom';

const { window } = new JSDOM('', { url: 'http://localhost/' });
const { document, navigator, Element, SVGElement } = window;
Object.assign(globalThis, { window, document, Element, SVGElement });
globalThis.navigator ??= navigator;
