import { buildShuffles } from './shuffles';

export { countUtf8 } from './utf8-count';
export { decodeUtf8 } from './utf8-decode';
export { encodeUtf8 } from './utf8-encode';

buildShuffles();
