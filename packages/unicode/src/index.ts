export * from '@x/bom';
export * from '@x/codec';
export * from '@x/codepages';
export * from '@x/detect';
export {
  type DiagnoseOptions,
  diagnose,
  type Expectation,
  type Finding,
  type FindingKind,
  type Report,
} from '@x/diagnose';
export * from '@x/encodings';
export * from '@x/graphemes';
export * from '@x/measure';
export * from '@x/reader';
export * from '@x/transcode';
export * from '@x/utf8';
export * from '@x/utf16';
export * from '@x/utf32';
export * from '@x/writer';
