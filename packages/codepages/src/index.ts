export { big5, eucJp, eucKr, shiftJis } from './double-byte.ts';
export { gb18030, gbk } from './gb18030.ts';
export { iso2022Jp } from './iso-2022-jp.ts';
export * from './pages.generated.ts';
export { singleByteTable } from './single-byte.ts';
