// Plumbing that has been released from here. Newer plumbing is exported by its own package only.

export {
  /** @deprecated Import it from `@x/codec`. */
  appendText,
  /** @deprecated Import it from `@x/codec`. */
  bomPolicyOf,
  /** @deprecated Import it from `@x/codec`. */
  checkBytes,
  /** @deprecated Import it from `@x/codec`. */
  checkText,
  /** @deprecated Import it from `@x/codec`. */
  choose,
  /** @deprecated Import it from `@x/codec`. */
  collectText,
  /** @deprecated Import it from `@x/codec`. */
  concatBytes,
  /** @deprecated Import it from `@x/codec`. */
  createBomGate,
  /** @deprecated Import it from `@x/codec`. */
  createByteCollector,
  /** @deprecated Import it from `@x/codec`. */
  createIdleTimer,
  /** @deprecated Import it from `@x/codec`. */
  createScanner,
  /** @deprecated Import it from `@x/codec`. */
  decodeInto,
  /** @deprecated Import it from `@x/codec`. */
  defineBomCodec,
  /** @deprecated Import it from `@x/codec`. */
  defineByteOrderCodec,
  /** @deprecated Import it from `@x/codec`. */
  encodeInto,
  /** @deprecated Import it from `@x/codec`. */
  errorsOf,
  /** @deprecated Import it from `@x/codec`. */
  holdErrors,
  /** @deprecated Import it from `@x/codec`. */
  inFile,
  /** @deprecated Import it from `@x/codec`. */
  inHostOrder,
  /** @deprecated Import it from `@x/codec`. */
  isBomCodec,
  /** @deprecated Import it from `@x/codec`. */
  isHostLittleEndian,
  /** @deprecated Import it from `@x/codec`. */
  MAX_RUN,
  /** @deprecated Import it from `@x/codec`. */
  startWith,
} from '@x/codec';
export {
  /** @deprecated Import it from `@x/writer`. */
  type ResolvedWriteOptions,
  /** @deprecated Import it from `@x/writer`. */
  resolveWriteOptions,
} from '@x/writer';
