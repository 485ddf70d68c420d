import { expect, test } from 'vitest';
import { input, project, synced } from '../project.js';

/** In `text`, `§` marks the description. The pattern is the last line, unless one is given. */
function options(file, text, description, pattern = text.split('\n').at(-1)) {
  const source = JSON.stringify(pattern.replace('§', '{description}'));
  return { description, config: `extra = [{ file = "${file}", pattern = ${source} }]` };
}

test.each([
  ['a.sh', 'DESC="§"', 'Costs $(date)'],
  ['a.sh', 'DESC="§"', 'Costs $5'],
  ['a.sh', 'DESC="§"', 'Runs `date`'],
  ['a.sh', 'export DESC=§', 'A tool'],
  ['a.sh', 'echo "Tool: §."', 'In $HOME', 'Tool: §.'],
  ['a.sh', "cat <<END\nIt's §", 'In $HOME'],
  ['a.sh', `cat <<'END'\nEND\nDESC="§"`, 'In $HOME'],
  ['run', '#!/usr/bin/env bash\nDESC="§"', 'In $HOME'],
  ['Dockerfile', 'LABEL description="§"', 'In $HOME'],
  ['Makefile', "DESC = '§'", 'Is $(shell date)'],
  ['CMakeLists.txt', 'set(DESC "§")', 'In $ENV{HOME}'],
  ['a.rb', 'summary = "§"', 'Is #{1 + 1}'],
  ['a.pm', 'our $DESC = "§";', 'Ask jane@example.org'],
  ['a.jl', 'const DESC = "§"', 'Costs $x'],
  ['a.kts', 'val about = "§"', 'Costs $x'],
  ['a.js', 'about = `§`;', 'Is ${1 + 1}'],
  ['a.ts', 'about = `\nTool: §', 'A `tool`'],
  ['a.py', 'ABOUT = f"§"', 'Is {1 + 1}'],
  ['a.py', 'ABOUT = rf"""§"""', 'Is {1 + 1}'],
  ['a.py', 'ABOUT = f"""\nTool: §', 'Is {1 + 1}'],
  ['a.cs', 'var about = $"§";', 'Is {1 + 1}'],
  ['a.nix', 'description = "§";', 'Is ${x}'],
])('%s with %j does not get %j', async (file, text, description, pattern = undefined) => {
  const folder = project({
    [file]: text.replace('§', 'Old'),
    'somesy.toml': input(options(file, text, description, pattern)),
  });
  expect(await folder.refuses('sync')).toMatch(/error \[extra-unsafe\] .* would be read as code/);
});

test.each([
  ['a.sh', "DESC='§'", 'Costs $(date) `date`'],
  ['a.sh', 'DESC="§"', 'A tool (for tides) & more; 5 $ each'],
  ['a.sh', '# Tool: §', 'A tool (for tides) & more'],
  ['a.sh', 'cat <<END\nTool: §', 'A tool (for tides) & more'],
  ['a.sh', "cat <<'END'\nTool: §", 'In $HOME'],
  ['a.rb', "summary = '§'", 'Is #{1 + 1}'],
  ['a.js', 'about = "§";', 'Is ${1 + 1} `x`'],
  ['a.py', 'NAME = f"{x}"; ABOUT = "§"', 'Is {a} $(b) `c`'],
  ['a.py', 'X = f"""{x}"""\nABOUT = """§"""', 'Is {a}'],
  ['README.md', '> §', 'Runs `$(date)` for ${x}'],
  ['a.nix', 'description = "§";', 'Costs $5'],
])('%s with %j gets %j', async (file, text, description) => {
  const result = await synced(file, text.replace('§', 'Old'), options(file, text, description));
  expect(result.text).toBe(text.split('§').join(description));
});

test('a file of an unknown language keeps a text that it has already', async () => {
  const text = 'about: A `tool`.';
  expect((await synced('a.yml', text, options('a.yml', 'about: §', 'A `tool`.'))).text).toBe(text);
});
