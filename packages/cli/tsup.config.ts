import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

/** One CommonJS file that holds the sources of the @x packages, because that starts fastest. */
export default defineConfig((flags) => ({
  ...(shared as (flags: Options) => Options)(flags),
  entry: ['src/utf.ts'],
  format: 'cjs',
  tsconfig: '../../tsconfig.json',
  dts: false,
}));
