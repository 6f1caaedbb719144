/** Whether a value is a URL, of this realm or another. Node tells them by their shape too. @internal */
export function isUrl(value: unknown): value is URL {
  return typeof (value as URL | undefined)?.href === 'string';
}
