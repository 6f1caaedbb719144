// Makes a checkout ready to run.
import { build, install } from './checkout.js';

install();
build();
