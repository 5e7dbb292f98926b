// Builds go-struct-tags-VERSION.vsix.
import fs from 'node:fs';
import { buildVsix } from './build/vsix.mjs';

const { name, version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
await buildVsix(`${name}-${version}.vsix`);
