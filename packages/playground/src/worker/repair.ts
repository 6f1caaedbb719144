import { type RepairResult, repairText } from '@x/repair';

/** The library's repair of a text. */
export async function repair({ text }: { text: string }): Promise<RepairResult> {
  return repairText(text);
}
