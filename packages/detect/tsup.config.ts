import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

/**
 * Node loads whole modules, so for it there is a second build that has the labels and tables built
 * in: one module in place of ten, in under half the time. A browser bundle shares them instead.
 */
export default defineConfig((flags) => {
  const linked = (shared as (flags: Options) => Options)(flags);
  return [
    { ...linked, clean: [...(linked.clean as string[]), '!standalone/**'] },
    { ...linked, outDir: 'dist/standalone', noExternal: [/^@x\//], dts: false },
  ];
});
