export * from './types.ts';
export * from './unicode/calls.ts';
