import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import * as Y from 'yjs';

/** What travels between the copies of a session. All but `save` and `saved` are y-websocket's protocol. */
export type Message =
  /** Asks for whatever a document with this state vector lacks. */
  | { type: 'ask'; data: Uint8Array }
  | { type: 'answer'; data: Uint8Array }
  | { type: 'update'; data: Uint8Array }
  | { type: 'presence'; data: Uint8Array }
  | { type: 'who' }
  /** Asks the server to store all that it has been sent. */
  | { type: 'save'; id: number }
  /** `problem` is empty if it has. */
  | { type: 'saved'; id: number; problem: string };

const SYNC = 0;
const SYNC_TYPES = ['ask', 'answer', 'update'] as const;
const PRESENCE = 1;
const WHO = 3;
const SAVE = 100;
const SAVED = 101;

/** WebSocket close codes. A client that is `refused` does not try again, and shows the reason. */
export const CLOSE_CODES = { refused: 4403, tryLater: 4503 } as const;

export function encodeMessage(message: Message): Uint8Array<ArrayBuffer> {
  const encoder = encoding.createEncoder();
  const write = (...numbers: number[]): void => numbers.forEach((number) => encoding.writeVarUint(encoder, number));
  if (message.type === 'who') write(WHO);
  else if (message.type === 'save') write(SAVE, message.id);
  else if (message.type === 'saved') write(SAVED, message.id);
  else if (message.type === 'presence') write(PRESENCE);
  else write(SYNC, SYNC_TYPES.indexOf(message.type));
  if ('data' in message) encoding.writeVarUint8Array(encoder, message.data);
  if ('problem' in message) encoding.writeVarString(encoder, message.problem);
  return encoding.toUint8Array(encoder);
}

/** Throws if the message is malformed, before any of it can reach a document. */
export function decodeMessage(bytes: Uint8Array): Message {
  const decoder = decoding.createDecoder(bytes);
  const message = readMessage(decoder);
  if (decoder.pos !== bytes.length) throw new RangeError('The message has the wrong length.');
  if (message.type === 'answer' || message.type === 'update') checkUpdate(message.data);
  if (message.type === 'presence') clientsOf(message.data);
  return message;
}

/** Throws unless the update is whole, and holds only plain values in maps, as a session's do. */
export function checkUpdate(update: Uint8Array): void {
  for (const struct of Y.decodeUpdate(update).structs) {
    if (!(struct instanceof Y.Item)) continue;
    const isPlain = struct.content instanceof Y.ContentAny || struct.content instanceof Y.ContentDeleted;
    const isAhead = (id: Y.ID | null): boolean => id?.client === struct.id.client && id.clock >= struct.id.clock;
    if (!isPlain || struct.length === 0 || isAhead(struct.origin) || isAhead(struct.rightOrigin)) {
      throw new RangeError('The update is not one that a session makes.');
    }
  }
}

/** The clients that a presence message speaks of. */
export function clientsOf(presence: Uint8Array): number[] {
  const decoder = decoding.createDecoder(presence);
  const clients: number[] = [];
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    clients.push(decoding.readVarUint(decoder));
    decoding.readVarUint(decoder);
    JSON.parse(decoding.readVarString(decoder));
  }
  return clients;
}

function readMessage(decoder: decoding.Decoder): Message {
  const code = decoding.readVarUint(decoder);
  if (code === WHO) return { type: 'who' };
  if (code === SAVE) return { type: 'save', id: decoding.readVarUint(decoder) };
  if (code === SAVED)
    return { type: 'saved', id: decoding.readVarUint(decoder), problem: decoding.readVarString(decoder) };
  if (code === PRESENCE) return { type: 'presence', data: decoding.readVarUint8Array(decoder) };
  const type = code === SYNC ? SYNC_TYPES[decoding.readVarUint(decoder)] : undefined;
  if (!type) throw new RangeError('The message is of no known type.');
  return { type, data: decoding.readVarUint8Array(decoder) };
}
