import { mountLengths } from './lengths.ts';
import { mountPicker } from './picker.ts';
import { mountRepair } from './repair.ts';
import { mountReport } from './report.ts';

mountPicker(mountReport());
mountRepair();
mountLengths();
