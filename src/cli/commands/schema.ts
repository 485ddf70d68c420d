import { TARGETS } from '../../ecosystems/all.js';
import { jsonSchema } from '../../input/json-schema.js';
import { type Call, EXIT } from '../command.js';

export function runSchema({ terminal }: Call): number {
  terminal.out.write(`${JSON.stringify(jsonSchema(TARGETS), null, 2)}\n`);
  return EXIT.done;
}
