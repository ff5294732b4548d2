/** Makes an element. Strings become text nodes, so nothing here is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export interface Pane {
  readonly element: HTMLElement;
  /** Shows these rows, and a note beside the title. */
  show(rows: string[][], note: string): void;
}

/** A titled table. Each column has a heading and a class. */
export function createPane(
  title: string,
  columns: Record<string, string>,
  ...controls: Node[]
): Pane {
  const classes = Object.values(columns);
  const body = element('tbody', {});
  const caption = element('span', { className: 'note' });
  const headings = Object.entries(columns).map(([name, className]) =>
    element('th', { className }, name),
  );
  const table = element('table', {}, element('thead', {}, element('tr', {}, ...headings)), body);
  return {
    element: element(
      'section',
      { ariaLabel: title, className: title.toLowerCase() },
      element('header', {}, element('h2', {}, title), caption, ...controls),
      element('div', { className: 'scroll', tabIndex: 0 }, table),
    ),
    // Cells are written in place and only on change, which keeps a selection of text alive.
    show(rows, note) {
      if (caption.textContent !== note) caption.textContent = note;
      while (body.children.length > rows.length) body.lastChild!.remove();
      rows.forEach((cells, index) => {
        const row =
          body.children[index] ??
          body.appendChild(
            element('tr', {}, ...classes.map((className) => element('td', { className }))),
          );
        cells.forEach((text, column) => {
          const cell = row.children[column] as HTMLElement;
          if (cell.textContent !== text) cell.title = cell.textContent = text;
        });
      });
    },
  };
}
