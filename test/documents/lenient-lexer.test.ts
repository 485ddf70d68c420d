import { expect, test } from 'vitest';
import { Lexer } from 'yaml';
import { lenientLexer } from '../../src/documents/yaml/lenient-lexer.js';

// These fail if a release of the yaml package renames the private members that the lexer replaces.

test('a quoted text may go on in any column', () => {
  const text = 'a:\n  b: "one\ntwo"\n';
  expect([...new Lexer().lex(text)]).not.toContain('"one\ntwo"');
  expect([...lenientLexer().lex(text)]).toContain('"one\ntwo"');
});

test('brackets may go on in any column', () => {
  const text = 'a:\n  b: [one,\ntwo]\n';
  const brokenOff = '\x18';
  expect([...new Lexer().lex(text)]).toContain(brokenOff);
  expect([...lenientLexer().lex(text)]).not.toContain(brokenOff);
});
