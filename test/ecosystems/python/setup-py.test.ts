import { expect, test } from 'vitest';
import { JANE, SAM } from '../../project.js';
import { SYSTEM_PYTHON, testWith } from '../../tools.js';
import { AWKWARD, raised, syncedAs } from '../opt-in.js';

const setupPy = (text, fields?, others = {}) => syncedAs('setup_py', { 'setup.py': text, ...others }, fields);

test.each([
  '"""setup(version="0.1.0")"""\n# setup(version="0.1.0")\nother(version="0.1.0")\nsetuptools.setup(version = "§", a=b(version="0.1.0"))\n',
  "V: str = u'§'\nclass A:\n    V = '0.1.0'\ndef f(V='0.1.0'): return V\nif __name__ == '__main__': setup(version=V)\n",
  "def main():\n    version = '§'\n    args = dict(version=version)\n    args['zip_safe'] = False\n    setup(**args)\n",
  "ARGS = {\r\n  'version': ('§'),\r\n}\r\nARGS.update(a=1)\r\nsetup(**ARGS)\r\n",
  "try:\n    setup(version='§', ext_modules=e)\nexcept E:\n    setup(version='§')\n",
  "about = {'v': '§'}\nsetup(version=about['v'], download_url=f'https://example.org/{about[\"v\"]}')\n",
  "import versioneer\nsetup(version=versioneer.get_version(), python_requires='3.9')\n",
  "__version__ = '0.1.0'\nexec(open(find()).read())\nsetup(version=__version__)\n",
  "try:\n    v = describe()\nexcept OSError:\n    v = '0.0.0'\nsetup(version=v)\n",
  "import setuptools as st\nlog.setup(version='0.1.0')\nst.setup(version='§')\n",
  'from setuptools import setup\nsetup()\n',
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('setup_py', 'setup.py', text);
  expect(found).toEqual(wanted);
});

test.each([
  "'%d.%d.%d' % (A, B, C)",
  "f'{A}.{B}.{C}'",
  "'{0}.{1}.{2}'.format(A, B, C)",
  "'.'.join(map(str, ALL))",
  "'.'.join([str(n) for n in ALL])",
])('sets the numbers of %s', async (expression) => {
  const parts = (a, b, c) => `A = ${a}\nB = ${b}\nC = ${c}\nALL = (A, B, C)\nsetup(version=${expression})\n`;
  expect((await setupPy(parts(0, 2, 3))).text).toBe(parts(1, 0, 0));
});

test.each([
  "V = '0.1.0'\nif not RELEASED:\n    V += '.dev0'\nsetup(version=V)\n",
  "setup(version=os.environ.get('V', '0.1.0'))\n",
  "V = '0.1.0'\ndef f():\n    global V\n    V = g()\nsetup(version=V)\n",
])('warns of the version that %j hides', async (text) => {
  expect(await setupPy(text)).toMatchObject({ text, codes: ['unreached-version'] });
  expect((await setupPy(text, { version: '0.1.0' })).codes).toEqual([]);
});

test('a keyword with a comma is left out', async () => {
  const text = "setup(keywords=['chem'])\n";
  expect(await setupPy(text, { keywords: ['chem', 'a,b'] })).toMatchObject({ text, codes: ['left-out'] });
});

test('a variable for two values is changed for neither', async () => {
  const text = "URL = 'https://example.org'\nsetup(url=URL, project_urls={'Source': URL})\n";
  const { stderr, ...result } = await setupPy(text, {
    homepage: 'https://example.org',
    repository: 'https://example.org/git',
  });
  expect(result).toMatchObject({ text, codes: ['left-out'] });
  expect(stderr).toContain('its variable is used for another value too');
});

test.each([
  ['from tool import __version__\nsetup(version=__version__)', 'tool/__init__.py'],
  ["import tool.about\nsetup(version=tool.about.__version__, package_dir={'': 'lib'})", 'lib/tool/about.py'],
  [
    "about = {}\nwith open(os.path.join(here, 'tool', '_version.py')) as f:\n    exec(f.read(), about)\nsetup(version=about['__version__'])",
    'tool/_version.py',
  ],
  [
    "N = 'tool'\ndef find():\n    text = (Path(__file__).parent / N / '__init__.py').read_text()\nsetup(version=find())",
    'tool/__init__.py',
  ],
  ["setup(version=open('VERSION').read().strip(), long_description=open('README').read())", 'VERSION'],
])('points to its version with %j', async (text, file) => {
  const { stderr } = await setupPy(text, {}, { [file]: file.endsWith('.py') ? '__version__ = "0.9.0"\n' : '0.9.0\n' });
  expect(stderr).toContain(`version_from = "${file}"`);
});

testWith('setuptools').each(["'Old'", 'r"Old"', 'f"""Old"""', "('O' \\\n 'ld')"])(
  'setuptools reads back what replaces %j',
  async (old) => {
    const before = `from setuptools import setup\nsetup(name='tool', version='0.1', description=${old}, author='A', author_email='a@example.org', keywords='a b', py_modules=[])\n`;
    const { folder } = await setupPy(before, {
      description: AWKWARD,
      keywords: ['x y', 'z'],
      people: [{ ...JANE, 'family-names': "O'Doe" }],
    });
    const said = folder.tool(
      SYSTEM_PYTHON,
      '-X',
      'utf8',
      'setup.py',
      '--version',
      '--description',
      '--author',
      '--author-email',
      '--keywords',
    );
    expect(said.split('\n')).toEqual(['1.0.0', AWKWARD, "Jane O'Doe", 'jane@example.org', 'x y,z', '']);
  },
);

test.each([
  ['Jane Doe', []],
  ['Sam Roe', ['left-out']],
])('the author %s stays beside a computed address', async (name, codes) => {
  const text = `from setuptools import setup\nsetup(author="${name}", author_email=address())\n`;
  expect(await syncedAs('setup_py', { 'setup.py': text })).toMatchObject({ text, codes });
});

test('for a maintainer who has left, the remedy is to delete the argument', async () => {
  const before = "setup(maintainer='Sam Roe')\n";
  const { text, stderr } = await setupPy(before, { people: [JANE, { ...SAM, maintainer: false }] });
  expect(text).toBe(before);
  expect(stderr).toMatch(/setup\.py:1:\d+: warning \[left-out\] .*`maintainer`.*Delete the argument/s);
});
