import { expect, test } from 'vitest';
import { input, project, synced } from '../../project.js';
import { SYSTEM_PYTHON, testWith } from '../../tools.js';

const dynamic = (backend, rest = '') => ({
  'pyproject.toml': `[build-system]\nrequires = []\nbuild-backend = "${backend}"\n[project]\nname = "my-tool"\ndynamic = ["version"]\n${rest}\n`,
});
const hatch = (settings) => dynamic('hatchling.build', `[tool.hatch.version]\n${settings}`);
const setuptools = (settings) => dynamic('setuptools.build_meta', `[tool.setuptools]\n${settings}`);
const setupCfg = (rest) => ({ 'setup.cfg': `[metadata]\nname = my-tool\n${rest}\n` });
const MODULE = '"""Has __version__ = "0.1.0"."""\nMIN_VERSION = "0.1.0"\n__version__ = "§"  # ours\n';

// The last file of each has the version.
const LAYOUTS = {
  hatch: { ...hatch('path = "a.py"'), 'a.py': 'OTHER = "0.1.0"\nVERSION = \'v§\'\n' },
  'hatch with a pattern': {
    ...hatch(`path = "a.h"\npattern = '''(?i)ours (?P<q>["'])(?P<version>.+?)(?P=q)'''`),
    'a.h': 'OURS "§"\n',
  },
  'hatch with code': { ...hatch('source = "code"\npath = "a.py"\nexpression = "V"'), 'a.py': 'W = "§"\nV = W\n' },
  'hatch with a file of its own': {
    ...dynamic('hatchling.build'),
    'hatch.toml': '[version]\npath = "a.py"\n',
    'a.py': MODULE,
  },
  'setuptools with setup.cfg': {
    ...setuptools(''),
    'setup.cfg': '[metadata]\nversion = attr: a.__version__\n',
    'a.py': MODULE,
  },
  flit: { ...dynamic('flit_core.buildapi'), 'src/my_tool/__init__.py': MODULE },
  'flit with a module': { ...dynamic('flit_core.buildapi', '[tool.flit.module]\nname = "a"'), 'a.py': MODULE },
  pdm: { ...dynamic('pdm.backend', '[tool.pdm.version]\nsource = "file"\npath = "./a.py"'), 'a.py': MODULE },
  'setuptools with a file': { ...setuptools('dynamic.version.file = ["VERSION"]'), VERSION: '§\r\n' },
  'setuptools with an import': {
    ...setuptools('dynamic.version.attr = "a.__version__"'),
    'src/a/__init__.py': 'from ._version import (\n  other,\n  version as __version__,\n)\n',
    'src/a/_version.py': 'other = 1\nversion: str = "§"\n',
  },
  'setuptools with a folder': {
    ...setuptools('package-dir.a = "lib"\npackages = ["a"]\ndynamic.version.attr = "a.b.V"'),
    'lib/__init__.py': '',
    'lib/b.py': 'V = W = "§"\n',
  },
  'setuptools with setup.py': { ...setuptools(''), 'setup.py': 'from setuptools import setup\nsetup(version="§")\n' },
  'meson-python': { ...dynamic('mesonpy'), 'meson.build': "project('a', version: '§')\n" },
  'scikit-build-core': {
    ...dynamic(
      'scikit_build_core.build',
      '[tool.scikit-build.metadata.version]\nprovider = "scikit_build_core.metadata.regex"\ninput = "a.py"',
    ),
    'a.py': MODULE,
  },
  'setup.cfg with a file': { ...setupCfg('version = file: a/VERSION'), 'a/VERSION': '§' },
  'setup.cfg with a module': {
    ...setupCfg('version = attr: a.__version__\n[options]\npackage_dir =\n  =lib'),
    'lib/a/__init__.py': 'from . import about\n__version__ = about.__version__\n',
    'lib/a/about.py': MODULE,
  },
  fpm: { 'fpm.toml': 'name = "my-tool"\nversion = "VERSION"\n', VERSION: '§\nnotes\n' },
};

function folderOf(files, fields = {}) {
  const filled = Object.entries<string>(files).map(([name, text]) => [name, text.replace('§', '0.9.0')]);
  return project({ ...Object.fromEntries(filled), 'somesy.toml': input({ name: 'my-tool', ...fields }) });
}

async function bumped(files) {
  const folder = folderOf(files, { version: undefined, config: `version_from = "${Object.keys(files).at(-1)}"` });
  await folder.ok('bump', 'minor');
  return folder;
}

test.each(Object.entries(LAYOUTS))('%s: another version is reported, and can lead', async (_, files) => {
  const [name, text] = Object.entries(files).at(-1);
  const { codes, stderr } = await folderOf(files).sync();
  expect(codes).toEqual(['unreached-version']);
  expect(stderr).toContain(`version_from = "${name}"`);
  expect((await bumped(files)).text(name)).toBe(text.replace('§', '0.10.0'));
});

testWith('build').each(['hatch with a pattern', 'flit', 'setuptools with an import', 'setuptools with a folder'])(
  '%s: the backend finds the version where it is written',
  async (layout) => {
    const folder = await bumped(LAYOUTS[layout]);
    folder.write({ 'pyproject.toml': folder.text('pyproject.toml').replace(/^license.*\n/m, '') });
    const script = `import importlib, tomllib
backend = importlib.import_module(tomllib.load(open('pyproject.toml', 'rb'))['build-system']['build-backend'])
print(backend.prepare_metadata_for_build_wheel('..'))`;
    expect(folder.tool(SYSTEM_PYTHON, '-c', script)).toContain('my_tool-0.10.0.dist-info');
  },
);

test.each([
  ['INFO = (0, 9, 0)\n__version__ = ".".join(map(str, INFO))\n', ['unreached-version']],
  ['major: int = 1\nminor: int = 0\n__version__ = f"{major}.{minor}.0"\n', []],
  ['try:\n    __version__ = version("a")\nexcept E:\n    __version__ = "0.0.0"\n', []],
  ['from . import __version__\n', []],
  ['__version__ = "0.9.0"\nif dev:\n    __version__ += ".dev0"\n', ['unreached-version']],
  ['if dev:\n    __version__ = "0.9.0.dev0"\nelse:\n    __version__ = "0.9.0"\n', ['unreached-version']],
  ['if dev:\n    __version__ = "1.0.0.dev0"\nelse:\n    __version__ = "1.0.0"\n', []],
  [`x = ${'('.repeat(300)}`, []],
])('the computed version of %j gives %j', async (module, codes) => {
  const folder = folderOf({ ...setuptools('dynamic.version.attr = "a.__version__"'), 'a/__init__.py': module });
  expect((await folder.sync()).codes).toEqual(codes);
});

test('a version from git points nowhere', async () => {
  const folder = folderOf({ ...hatch('source = "vcs"\npath = "a.py"'), 'a.py': MODULE });
  expect((await folder.sync()).codes).toEqual([]);
});

test.each([
  ['0', ['unreached-version']],
  ['1', []],
])('an interpolated version that starts with %s gives %j', async (major, codes) => {
  const before = `[DEFAULT]\nmajor = ${major}\n[metadata]\nname = tool\nversion = %(major)s.0.0\n`;
  expect((await synced('setup.cfg', before)).codes).toEqual(codes);
});
