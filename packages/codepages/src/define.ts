import { type Bytes, type Codec, defineCodec } from '@x/codec';
import {
  type MultiByteEncoding,
  multiByteScheme,
  type StatefulEncoding,
  statefulScheme,
} from '@x/kernels';

/** The codec of a multi-byte encoding. */
export function defineMultiByte(encoding: MultiByteEncoding): Codec<Bytes> {
  return defineCodec(multiByteScheme(encoding));
}

/** The codec of an encoding with shift states. */
export function defineStateful<State extends object>(
  encoding: StatefulEncoding<State>,
): Codec<Bytes> {
  return defineCodec(statefulScheme(encoding));
}
