type WebStreams = Pick<typeof globalThis, 'ReadableStream' | 'TransformStream' | 'WritableStream'>;

/** The classes of Web streams. Under jsdom, which has none, they are Node's. @internal */
export function webStreams(): WebStreams {
  if (typeof TransformStream === 'function') return globalThis;
  return (globalThis.process?.getBuiltinModule?.('stream/web') ?? globalThis) as WebStreams;
}
