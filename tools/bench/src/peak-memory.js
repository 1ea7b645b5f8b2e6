// @ts-check
import { readFileSync } from 'node:fs';

/**
 * The most resident memory of this process so far, in bytes. On Linux `maxRSS` starts from the parent's own peak,
 * which would hide a smaller child's.
 *
 * @returns {number}
 */
export function peakBytes() {
  if (process.platform !== 'linux') return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}
