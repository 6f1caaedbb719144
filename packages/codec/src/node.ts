export { createSinkTransform } from './streams/node-transform.ts';
