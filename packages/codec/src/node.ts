export { createSinkTransform } from './streams/node-transform.ts';
export { isUrl } from './support/url.ts';
