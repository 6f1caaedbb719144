/** What to assume of text with no byte order mark, by where it comes from. */
export const hints = /* @__PURE__ */ Object.freeze({
  windows: 'utf-16le',
  posix: 'utf-8',
  html5: 'utf-8',
});
