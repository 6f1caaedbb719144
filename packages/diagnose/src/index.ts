export { diagnose } from './diagnose.ts';
export { createLineCounter } from './line-counter.ts';
export { type GarbledLine, watchRepairs } from './mojibake.ts';
export { decodePieces, type Piece } from './pieces.ts';
export type { DiagnoseOptions, Expectation, Finding, FindingKind, Report } from './report.ts';
export { runDiagnosis } from './run.ts';
