export { createSinkTransform } from './sink-transform.ts';
