export * from './pages.generated.ts';
export { singleByteTable } from './single-byte.ts';
