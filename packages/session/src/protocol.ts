export { CLOSE_CODES, clientsOf, decodeMessage, encodeMessage, type Message } from './links/messages.ts';
export { NewerSessionError, resumeSession } from './session-file.ts';
