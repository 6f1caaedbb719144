export type { Repair, RepairOptions, RepairResult, RepairStep } from './contract.ts';
export { createRepairer, type Repairer, repairText } from './repairer.ts';
