// Builds dist/: the command, the library with its types, and the licences of what they bundle.
import { rmSync, writeFileSync } from 'node:fs';
import { bundleCommand, bundleLibrary } from './bundle.js';
import { noticesFor } from './notices.js';
import { writeTypes } from './types.js';

rmSync('dist', { recursive: true, force: true });
const metafiles = await Promise.all([bundleCommand('dist'), bundleLibrary('dist')]);
writeFileSync('dist/NOTICES.md', noticesFor(metafiles.flat()));
writeTypes('dist/types');
