import type { Topic } from '../../broker/index.js';
import { parsePattern, type Seam } from '../../broker/seam.js';
import { misuse } from '../../support/misuse.js';
import { intersect } from '../policy.js';

/** Whether the broker keeps a backlog of any topic under this pattern. */
function keepsAny({ options, backlog }: Seam, pattern: Topic): boolean {
  const limited = typeof options.backlog === 'object' ? Object.keys(options.backlog) : ['/'];
  return limited.some((other) => {
    const shared = intersect(String(pattern), other);
    if (shared === undefined) return false;
    // Any topic will do that no narrower limit is likely to name.
    const segments = parsePattern(shared).map((each) => (each === '*' ? '\0' : each));
    return backlog.limitOf(segments.join('/') || '\0') > 0;
  });
}

/** Warns of each listed pattern under which nothing could ever be stored. */
export function warnOfUnkept(seam: Seam, patterns: readonly Topic[]): void {
  for (const pattern of patterns)
    if (!keepsAny(seam, pattern)) misuse?.unkeptPattern(seam, pattern);
}
