/** Milliseconds for which the browser may still be reading a download. */
const DOWNLOAD_LIFE = 60_000;

/** Hands a file to the browser's downloads. */
export function saveFile(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_LIFE);
}

/** The start of a download's name, from the name of an atlas's source. */
export function fileStem(sourceName: string): string {
  return (
    sourceName
      .replace(/^sample:|\.\w{1,6}$/g, '')
      .replace(/[^\p{L}\p{N}._-]+/gu, '-')
      .slice(0, 80) || 'flow'
  );
}
