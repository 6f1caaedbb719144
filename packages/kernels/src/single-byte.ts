import { BYTE_OF_UNIT, INPUT, OUTPUT, UNIT_OF_BYTE, UNITS } from './layout.ts';
import { singleByteKernels } from './modules.ts';
import { runtimeDecodeAscii } from './runtime.ts';
import { type KernelScheme, schemeOf } from './scheme.ts';
import { scratch } from './scratch.ts';

const UNMAPPED = 0xfffd;

/** A page's table, in the shape that the loops read. */
interface Page {
  /** The unit of each byte, as UTF-16LE. */
  units: Uint8Array;
  view: DataView;
  extendsAscii: boolean;
}

/** The pages whose tables are in the scratch memory. */
let decoding: Page | undefined;
let encoding: Page | undefined;

function pageOf(characters: string): Page {
  const view = new DataView(new ArrayBuffer(512));
  let extendsAscii = true;
  for (let byte = 0; byte < 256; byte++) {
    const unit = characters.charCodeAt(byte);
    view.setUint16(2 * byte, unit, true);
    if (byte < 0x80 && unit !== byte) extendsAscii = false;
  }
  return { units: new Uint8Array(view.buffer), view, extendsAscii };
}

function loadForDecoding(page: Page): void {
  if (decoding !== page) scratch().bytes.set(page.units, UNIT_OF_BYTE);
  decoding = page;
}

function loadForEncoding(page: Page): void {
  if (encoding === page) return;
  const { bytes } = scratch();
  for (let byte = 0; encoding && byte < 256; byte++) {
    bytes[BYTE_OF_UNIT + encoding.view.getUint16(2 * byte, true)] = 0;
  }
  // Of two bytes for one character, ASCII's wins, or else the higher, as ARMSCII-8 and IBM1161 need.
  for (let step = 0; step < 256; step++) {
    const byte = step ^ 0x80;
    bytes[BYTE_OF_UNIT + page.view.getUint16(2 * byte, true)] = byte;
  }
  bytes[BYTE_OF_UNIT + UNMAPPED] = 0;
  encoding = page;
}

/**
 * The scheme of a single-byte page. `table` is called on first use, and gives the character of each
 * of the 256 bytes, with U+FFFD where there is none. Byte 0 must be NUL.
 */
export function singleByteScheme(name: string, table: () => string): KernelScheme {
  let built: Page | undefined;
  function page(load: (page: Page) => void): Page {
    built ??= pageOf(table());
    load(built);
    return built;
  }

  return schemeOf(name, {
    output: OUTPUT,
    widest: 1,
    runtimeDecode: (bytes) =>
      page(loadForDecoding).extendsAscii ? runtimeDecodeAscii(bytes) : undefined,
    lastBoundary: (_bytes, _start, end) => end,
    damageLength: () => 1,
    kernelDecode(block) {
      scratch().bytes.set(block, INPUT);
      return singleByteKernels().decodeSingleByte(block.length, page(loadForDecoding).extendsAscii);
    },
    kernelEncode: (count) =>
      singleByteKernels().encodeSingleByte(count, page(loadForEncoding).extendsAscii),
    plainDecode(bytes, start, end, view) {
      page(loadForDecoding);
      let length = 0;
      for (; start + length < end; length++) {
        const unit = view.getUint16(UNIT_OF_BYTE + 2 * bytes[start + length], true);
        if (unit === UNMAPPED) break;
        view.setUint16(UNITS + 2 * length, unit, true);
      }
      return { stop: start + length, length };
    },
    plainEncode(count, view) {
      page(loadForEncoding);
      let stop = 0;
      for (; stop < count; stop++) {
        const unit = view.getUint16(UNITS + 2 * stop, true);
        const byte = view.getUint8(BYTE_OF_UNIT + unit);
        if (byte === 0 && unit !== 0) break;
        view.setUint8(OUTPUT + stop, byte);
      }
      return { stop, length: stop };
    },
  });
}
