import { createTranscoder, type TranscodeOptions } from '@x/transcode';
import { chunksOf, type Progress } from './chunks.ts';

/** The file in another encoding. It is gathered in Blobs, which the browser may keep on disk. */
export async function convert(
  { file, options }: { file: Blob; options: TranscodeOptions },
  progress: Progress,
): Promise<{ blob: Blob; replaced: number; transliterated: number }> {
  const transcoder = createTranscoder(options);
  const parts: Blob[] = [];
  const add = (bytes: Uint8Array): number => parts.push(new Blob([bytes as BlobPart]));
  for await (const chunk of chunksOf(file, progress)) add(transcoder.write(chunk));
  add(transcoder.end());
  return {
    blob: new Blob(parts, { type: 'application/octet-stream' }),
    replaced: transcoder.replaced,
    transliterated: transcoder.transliterated,
  };
}
