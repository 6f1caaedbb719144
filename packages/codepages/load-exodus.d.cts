/** Loads the CJK codecs of `@exodus/bytes`. */
declare function loadExodus(): typeof import('@exodus/bytes/multi-byte.js');
export = loadExodus;
