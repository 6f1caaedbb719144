import { mountLengths } from './lengths.ts';
import { mountPicker } from './picker.ts';
import { mountReport } from './report.ts';

mountPicker(mountReport());
mountLengths();
