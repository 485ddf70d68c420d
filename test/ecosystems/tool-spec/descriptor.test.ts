import { expect, test } from 'vitest';
import { project, synced } from '../../project.js';

const options = { title: 'The Tool', version: '1.10', config: 'tool_spec_file = "src/tool.yml"' };

test('several tools share only the version', async () => {
  const tools = (version) =>
    `tools:\n${['a', 'b'].map((name) => `  ${name}:\n    title: ${name}\n    version: "${version}"\n`).join('')}`;
  expect((await synced('src/tool.yml', tools('0.1'), options)).text).toBe(tools('1.10'));
});

test('init reads and configures the file', async () => {
  const folder = project({ 'src/tool.yml': 'tools:\n  run:\n    title: The Tool\n    version: 1.10\n' });
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toMatch(/"The Tool".*"1\.10".*^tool_spec_file = "src\/tool\.yml"/ms);
});
