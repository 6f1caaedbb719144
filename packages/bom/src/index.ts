export { type Bytes, bytesOf, isBytes, type OwnBytes, type UnsharedBytes } from './bytes.ts';
export { type Bom, bomFor, sniffBom, type UnicodeEncoding } from './sniff.ts';
export { createBomSniffer, type Head } from './sniffer.ts';
export { createStripBomStream, skipBom } from './streams.ts';
export { stripBom } from './strip.ts';
export { webStreams } from './web-streams.ts';
