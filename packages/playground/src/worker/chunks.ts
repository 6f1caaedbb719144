const CHUNK = 1 << 20;

/** Hears what share of a job is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** The bytes of a file from `start` up to `end`. */
export async function bytesOf(file: Blob, start: number, end: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(start, end).arrayBuffer());
}

/** The bytes of a file in order, a mebibyte at a time. */
export async function* chunksOf(file: Blob, progress: Progress): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < file.size; start += CHUNK) {
    progress(start / file.size);
    yield await bytesOf(file, start, start + CHUNK);
  }
}
