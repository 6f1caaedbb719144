export { big5 } from './cjk/big5.ts';
export { eucJp } from './cjk/euc-jp.ts';
export { eucKr } from './cjk/euc-kr.ts';
export { gb18030, gbk } from './cjk/gb18030.ts';
export { iso2022Jp } from './cjk/iso-2022-jp.ts';
export { shiftJis } from './cjk/shift-jis.ts';
export * from './pages.generated.ts';
export { singleByteTable } from './single-byte.ts';
