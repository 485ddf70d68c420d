import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/** The JSON Schema of CFF 1.2.0. cffjs ships it beside its main file, and exports only a slow validator for it. */
export const { schema: CFF_SCHEMA } = await import(
  new URL('schema.js', pathToFileURL(createRequire(import.meta.url).resolve('cffjs'))).href
);
