/** One file of a batch. */
export interface Input {
  /** As the user would write it; `-` is standard input. */
  path: string;
  /** Its path below the folder or glob that it was found by, or else its base name. */
  relative: string;
  /** Whether a folder or a glob led to it, so that the user has not vouched for it. */
  found: boolean;
  /** Whether it is skipped if it is binary, even though it was named. */
  skipsBinary?: boolean | undefined;
  /** Only a regular file has these. `identity` is the same for all names of a file. */
  file?: { size: number; identity: string };
  /** Why it will not be read: a `Skip`, or a failure. */
  obstacle?: unknown;
}

/** Why a file or a folder is left out, if it is. All that is in such a folder is left out too. */
export type Filter = (input: Input, isFolder: boolean) => string | undefined;

/** The name of an input in messages. */
export function nameOf({ path }: Input): string {
  return path === '-' ? 'standard input' : path;
}
