const MAX_LENGTH = 200;
const MAX_DEPTH = 4;

/**
 * A payload as one short line. It stops reading when the line is full, so a huge array or text costs no
 * more than a small one, and it calls no getter.
 */
export function preview(payload: unknown): string {
  let text = '';
  const parents: object[] = [];

  function writeAll<Item>(
    open: string,
    items: Iterable<Item>,
    writeItem: (item: Item) => void,
    close: string,
  ): void {
    text += open;
    let separator = '';
    for (const item of items) {
      if (text.length > MAX_LENGTH) return;
      text += separator;
      separator = ', ';
      writeItem(item);
    }
    text += close;
  }

  function writeObject(value: object): void {
    if (value instanceof Date) text += Number.isNaN(+value) ? 'Invalid Date' : value.toISOString();
    else if (value instanceof Error) text += `${value.name}: ${value.message.slice(0, MAX_LENGTH)}`;
    else if (Array.isArray(value)) writeAll('[', value, write, ']');
    else if (value instanceof Set) writeAll('Set {', value, write, '}');
    else if (value instanceof Map) writeAll('Map {', value, write, '}');
    else if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
      text += `${value.constructor.name}, ${value.byteLength} bytes`;
    } else {
      const writeProperty = (key: string): void => {
        const property = Object.getOwnPropertyDescriptor(value, key)!;
        text += `${key.slice(0, MAX_LENGTH)}: `;
        if (property.get) text += '(getter)';
        else write(property.value);
      };
      writeAll('{', Object.keys(value), writeProperty, '}');
    }
  }

  function write(value: unknown): void {
    if (typeof value === 'string') text += JSON.stringify(value.slice(0, MAX_LENGTH));
    else if (typeof value === 'bigint') text += `${value}n`;
    else if (typeof value === 'function') text += `function ${value.name}`;
    else if (typeof value !== 'object' || !value) text += String(value as symbol);
    else if (parents.includes(value)) text += '(circular)';
    else if (parents.length >= MAX_DEPTH) text += '…';
    else {
      parents.push(value);
      writeObject(value);
      parents.pop();
    }
  }

  try {
    write(payload);
  } catch {
    text += '(unreadable)';
  }
  // Joined anew, since a slice of a huge string can keep all of it in memory.
  return text.length > MAX_LENGTH ? [text.slice(0, MAX_LENGTH), '…'].join('') : text;
}
