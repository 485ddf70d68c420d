// cffjs does not export its schema, so this file, and no other, reaches into it. Its test fails if an upgrade breaks that.
import { schema } from '../../node_modules/cffjs/dist/schema.js';

export const CFF_SCHEMA: typeof schema = schema;

/** The SPDX ids of May 2021, when 1.2.0 was frozen. */
export const CFF_LICENSES: readonly string[] = schema.definitions['license-enum'].enum;

let countries: readonly string[] | undefined;

/** By ISO 3166-1 alpha-2. */
export function isCountry(code: string): boolean {
  countries ??= schema.definitions.country.enum;
  return countries.includes(code);
}

export const CFF_DOI: RegExp = new RegExp(schema.definitions.doi.pattern);
