// Writes the files behind "Try an example": node scripts/run-ts.mjs scripts/write-example.ts
import fs from 'node:fs';
import { syntheticStudy } from '@/bench/synthetic-study';

fs.mkdirSync('public/example', { recursive: true });
for (const { path, bytes } of syntheticStudy()) fs.writeFileSync(`public/example/${path}`, bytes);
