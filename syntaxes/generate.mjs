// Writes struct-tags.tmLanguage.json from grammar.mjs.
import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { grammar } from './grammar.mjs';

const filepath = path.join(import.meta.dirname, 'struct-tags.tmLanguage.json');
const style = { ...(await resolveConfig(filepath)), filepath };
fs.writeFileSync(filepath, await format(JSON.stringify(grammar), style));
