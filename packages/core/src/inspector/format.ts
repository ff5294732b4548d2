/** The rows that a pane shows at most. */
export const MAX_ROWS = 100;

export const count = (value: number): string => Math.round(value).toLocaleString('en');
export const clock = (time: number): string => new Date(time).toTimeString().slice(0, 8);
export const newest = <Line>(lines: readonly Line[]): Line[] => lines.slice(-MAX_ROWS).reverse();
