import { serveSite } from './site.ts';

const { url } = await serveSite(process.env.PORT ? Number(process.env.PORT) : undefined);
console.log(`The playground is at ${url} (Ctrl-C stops it)`);
