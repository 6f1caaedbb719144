export * from './full/calls.ts';
export { pumpSource } from './sources/pump.ts';
export { declaredBy } from './sources/source.ts';
export * from './types.ts';
