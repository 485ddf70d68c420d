import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { cff, patternsOf } from './setup.js';

test("without a manifest, a citation's title tells the project's lines from those of other software", () => {
  const folder = project({
    'CITATION.cff': cff('2.3.4', 'title: "Tool: Predict tides"\n'),
    'api.h': '#define TOOL_VERSION "2.3.4"\n#define ZLIB_VERSION "2.3.4"\n',
  });
  expect(patternsOf(folder)).toEqual({ 'api.h': ['TOOL_VERSION "{version}"'] });
});
