// A run in sync usually needs only the quick readers. So each full parser is loaded when it is first used, which an
// `import` cannot do for code that is not asynchronous.

import type * as Jsonc from 'jsonc-parser';
import type * as Toml from 'toml-eslint-parser';
import type * as Yaml from 'yaml';

let jsonc: typeof Jsonc | undefined;
let toml: typeof Toml | undefined;
let yaml: typeof Yaml | undefined;

export function jsonParser(): typeof Jsonc {
  jsonc ??= require('jsonc-parser') as typeof Jsonc;
  return jsonc;
}

export function tomlParser(): typeof Toml {
  toml ??= require('toml-eslint-parser') as typeof Toml;
  return toml;
}

export function yamlParser(): typeof Yaml {
  yaml ??= require('yaml') as typeof Yaml;
  return yaml;
}
