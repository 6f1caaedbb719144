export * from '@x/codec/node';
export { diagnoseFile } from '@x/diagnose/node';
export * from '@x/reader/node';
export * from '@x/transcode/node';
export * from '@x/writer/node';
