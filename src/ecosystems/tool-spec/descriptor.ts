import { isTable, tableAt, type Value, valueAt } from '../../documents/value.js';
import { yaml } from '../../documents/yaml/syntax.js';
import { ANY_VERSION } from '../../model/versions/label.js';
import { ONE_LINE } from '../../rows/rules.js';
import type { Format, Problem, Row } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { checkKeys, required, TABLE, TEXT } from '../../rows/validate.js';
import { version } from '../../rows/version.js';

const keyOrder = ['title', 'description', 'version', 'parameters', 'data'];

function toolsOf(data: Value): string[] {
  return Object.keys(tableAt(data, ['tools']));
}

function rows(data: Value): Row[] {
  const tools = toolsOf(data);
  // Several tools share the version, but each has its own title and description. So those are synced only for a single
  // tool.
  const described = tools.length === 1 ? tools : [];
  return [
    ...described.flatMap((tool) => [
      text('title', ['tools', tool, 'title'], { ...ONE_LINE, keyOrder, isIdentity: true }),
      text('description', ['tools', tool, 'description'], { keyOrder }),
    ]),
    ...tools.map((tool) => version(['tools', tool, 'version'], ANY_VERSION, { keyOrder })),
  ];
}

function validate(data: Value): Problem[] {
  const rules = { title: required(TEXT), description: TEXT };
  return toolsOf(data).flatMap((tool) =>
    isTable(valueAt(data, ['tools', tool]))
      ? checkKeys(data, ['tools', tool], rules)
      : checkKeys(data, ['tools'], { [tool]: TABLE }),
  );
}

export const TOOL_SPEC_FORMAT: Format = {
  syntax: yaml,
  rows,
  validate,
};
