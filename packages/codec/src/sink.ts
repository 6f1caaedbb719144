/**
 * The one shape of every streaming step. A sink pushes its output to a callback and then throws at
 * once on an error, so sinks stack without any of them having to hold an error back. The adapters
 * in `streams/` turn a sink into a decoder, a Web stream or a Node stream.
 * @internal
 */
export interface Sink<Input> {
  /** Must copy whatever it keeps of `chunk`. */
  write(chunk: Input): void;
  end(): void;
}

/** A sink, with the parts that an adapter uses where they are there. */
export interface StreamSink<Input> extends Sink<Input> {
  /** Releases what it can of what it holds. Called when the input has been quiet for a while. */
  flush?(): void;
  /** What it has found out. An adapter shows it as its own `info`. */
  readonly info?: unknown;
}

/** A step of decoding. */
export interface ByteSink extends Sink<Uint8Array> {
  /** How many damaged sequences have become U+FFFD. */
  readonly replaced: number;
}

/** A step of encoding. */
export interface EncodeSink extends Sink<string> {
  /** How many characters have become U+FFFD or `?`. */
  readonly replaced: number;
}
