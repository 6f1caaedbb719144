// CommonJS, because only require() is both lazy and synchronous, and bundlers still follow it.
// Importing this dependency costs about 25 ms, which a program that meets no CJK text need not pay.
module.exports = () => require('@exodus/bytes/multi-byte.js');
