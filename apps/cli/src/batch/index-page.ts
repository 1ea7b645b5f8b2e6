import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '@flowatlas/core';
import { writeWhole } from '../output.ts';
import { escapeHtml, reportPage } from '../report/page.ts';
import { type BatchItem, THUMBNAILS } from './plan.ts';

const INDEX_FILE = 'index.html';
const MARK = '<!-- flowatlas batch -->';

/** Refuses a folder whose index.html is someone else's. */
export async function checkIndexPage(folder: string): Promise<void> {
  const path = join(folder, INDEX_FILE);
  if ((await readFile(path, 'utf8').catch(() => MARK)).includes(MARK)) return;
  throw new InputError(`${path} was not written by a batch, so it is never replaced. Choose another folder with -o.`);
}

export function summaryOf(items: BatchItem[]): string {
  const counts = ['built', 'up to date', 'failed'].map((status) => [
    items.filter((item) => item.status === status).length,
    status,
  ]);
  return counts
    .filter(([count]) => count)
    .map((pair) => pair.join(' '))
    .join(', ');
}

/** Writes the page of thumbnails, and returns its path. */
export async function writeIndexPage(folder: string, items: BatchItem[]): Promise<string> {
  const body = `${MARK}<p>${summaryOf(items)}. Run a card's command in this folder to explore its atlas.</p>
<div class="cards">\n${items.map(cardOf).join('\n')}\n</div>`;
  await writeWhole(join(folder, INDEX_FILE), reportPage('Flowatlas batch', body));
  return join(folder, INDEX_FILE);
}

function cardOf({ title, name, job, error }: BatchItem): string {
  const heading = `<h3>${escapeHtml(title)}</h3>`;
  if (error)
    return `<article class="card"><div>${heading}<p class="bad">Failed: ${escapeHtml(error)}</p></div></article>`;
  const picture = `${THUMBNAILS}/${encodeURIComponent(basename(job.thumbnail!))}`;
  // Names hold only letters, digits, dots, dashes and underscores, so the command needs no quoting.
  return `<article class="card"><img src="${picture}" alt="Lines of ${escapeHtml(title)}" loading="lazy"><div>${heading}<p><code>flowatlas serve ${name}</code></p></div></article>`;
}
