/** The session that a page joins unless it is told another. */
export const DEFAULT_SESSION = 'default';

export const SESSION_NAME_RULE = 'A session’s name is up to 64 lower-case letters, digits, dashes and underscores.';

/** Names become file names, also where case is ignored. */
export function isSessionName(name: string): boolean {
  return /^[a-z0-9][a-z0-9_-]{0,63}$/.test(name);
}
