import { formatNumber } from '@flowatlas/ui';

/** "1 line", "1,200 lines". */
export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function percent(share: number): string {
  return `${formatNumber(100 * share, 2)} %`;
}
