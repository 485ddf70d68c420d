import { TARGETS } from '../../../src/ecosystems/all.js';

const syntaxOf = (id, file = '') => {
  const { syntax } = TARGETS.find((target) => target.id === id).format;
  return syntax.forFile?.(file) ?? syntax;
};

/**
 * For each language of the kit: a statement in which `%` is the literal at `path`, the ways to spell `Old` there, lines
 * that only look like it, and a statement that sets the variable `%` to the variable `&`.
 */
export const READERS = {
  cmake: {
    syntax: syntaxOf('cmake'),
    path: ['description'],
    statements: ['project(a DESCRIPTION % LANGUAGES C)', 'set(D %)\nPROJECT ( a # (\n DESCRIPTION "${D}" )'],
    literals: ['Old', '"Old"', '[[Old]]', '[==[\nOld]==]', '"O\\\nld"'],
    decoys: [
      '# project(a DESCRIPTION Old',
      '#[[\nproject(a DESCRIPTION Old)]]',
      'message("project(a \\" DESCRIPTION Old")',
      'if((A))',
    ],
    chain: ['set(% "${&}${&}")', 'project(a DESCRIPTION "${%}")'],
  },
  meson: {
    syntax: syntaxOf('meson'),
    path: ['version'],
    statements: ["project('a', version: %)", "project(\n  'version', # '\n  meson_version : 'Old',\n  version : %,\n)"],
    literals: ["'Old'", "'''Old'''", "'\\x4fld'"],
    decoys: ["# project('a', version: 'Old'", ''],
  },
  python: {
    syntax: syntaxOf('setup_py'),
    path: ['metadata', 'description'],
    statements: [
      'setup(description=%)',
      'D = %\nif x:\n  setuptools.setup(\n    b(description="Old"), description = D, # )\n  )',
      'setup(**{"description": %})',
    ],
    literals: ["'Old'", '"Old"', "r'Old'", 'f"Old"', '"""Old"""', "('O' # '\n \"l\" 'd')", "u'\\117ld'"],
    decoys: ['# setup(description="Old"', '"""\nsetup(description="Old")"""', 'def f(D):\n  D = "Old"', "x = r'\\'('"],
    chain: ['% = & + &', 'setup(description=%)'],
  },
  groovy: {
    syntax: syntaxOf('gradle', 'build.gradle'),
    path: ['description'],
    statements: ['description = %', 'allprojects { description % }', 'def d = %\nproject.description = d'],
    literals: ["'Old'", '"Old"', "'''Old'''", '"""\\\nOld"""'],
    decoys: [
      "// description = 'Old",
      '/*\ndescription = "Old" */',
      "task a { description = 'Old' }",
      "x = /'/",
      'y = "${f("a")}"',
    ],
    chain: ['def % = "$&$&"', 'description = %'],
  },
  kotlin: {
    syntax: syntaxOf('gradle', 'build.gradle.kts'),
    path: ['description'],
    statements: ['description = %', 'val d: String = %\ndescription = "$d"'],
    literals: ['"Old"', '"""Old"""', '"\\u004fld"'],
    decoys: [
      '/* /* */\ndescription = "Old" */',
      'tasks.jar { description = "Old" }',
      "val c = '\"'",
      'val r = """\\"""',
    ],
  },
  ruby: {
    syntax: syntaxOf('gemspec'),
    path: ['summary'],
    statements: [
      'Gem::Specification.new do |s|\n  s.summary = %\nend',
      'text = %\nGem::Specification.new { |gem| gem.summary = text.freeze }',
    ],
    literals: ["'Old'", '"Old"', '%q{Old}', '%q|Old|', '%Q(Old)', '%[Old]', '"\\u004fld"', "'O' \\\n  'ld'"],
    decoys: [
      "# s.summary = 'Old",
      "=begin\ns.summary = 'Old\n=end",
      "f(<<~TEXT)\n  s.summary = 'Old\nTEXT",
      "x = y.grep(/'/) % 2 / 3",
      'y = "#{f("a")}" + $\' + %r{a{2}"}.source',
    ],
    chain: ['% = & + &', 'Gem::Specification.new { |s| s.summary = % }'],
  },
  properties: {
    syntax: syntaxOf('gradle', 'gradle.properties'),
    path: ['description'],
    statements: ['description=%', '  description : %', 'description %'],
    literals: ['Old', 'O\\\n   ld', '\\u004fld'],
    decoys: ['#description=Old\\', '! description=Old', 'a=\\\ndescription=Old', 'a.description=Old\\\\'],
  },
  m4: {
    syntax: syntaxOf('autoconf'),
    path: ['homepage'],
    statements: ['AC_INIT([a], [1], [], [], %)', 'm4_define([home], %)\nAC_INIT([a, b],dnl )\n 1, , , home)'],
    literals: ['Old', '[Old]', '[[Old]]', '[ Old ]'],
    decoys: ['dnl AC_INIT([a], [1], [], [], [Old', '# AC_INIT(', 'AC_DEFUN([A], [AC_INIT([a], [1], [], [], [Old])])'],
    chain: ['m4_define([%], [&.&])', 'AC_INIT([a], [1], [], [], [%])'],
  },
};
