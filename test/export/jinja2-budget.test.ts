import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renderTemplate } from '../../src/export/template/render.js';

const render = (text, project = {}) => renderTemplate({ name: 'template', text }, project);
const doubled = (start, step, end = '') =>
  `{% set n = namespace(v=${start}, w=${start}) %}{% for i in range(60) %}${step}{% endfor %}${end}`;
const NESTED = '{% set n.v = [n.v, n.v] %}{% set n.w = [n.w, n.w] %}';

test.each([
  '{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}',
  '{% macro m(n) %}{% if n %}{{ m(n - 1) }}{{ m(n - 1) }}{% endif %}{% endmacro %}{{ m(60) }}',
  '{{ range(99999) | batch(1) | unique | length }}',
  '{% set s = "x" * 999999 %}{% for i in range(99999) %}{{ s | upper | length }}{% endfor %}',
  doubled('[1]', NESTED, '{{ n.v == n.w }}'),
])('too many steps: %s', (text) => {
  expect(() => render(text)).toThrow('The template takes too many steps.');
});

test.each([
  doubled('[1]', '{% set n.v = n.v + n.v %}'),
  doubled('"x"', '{% set n.v = n.v ~ n.v %}'),
  doubled('[1]', '{{ n.v.extend(n.v) }}'),
  doubled('["x" * 999]', NESTED, '{{ n.v }}'),
  doubled('["x" * 999]', NESTED, '{{ n.v | tojson }}'),
  '{{ "x" * 99999999 }}',
  '{{ range(99999) | list * 99999 }}',
  '{{ "x".center(99999999) }}',
  '{{ "%99999999s" % "x" }}',
  '{{ ("x" * 99999).replace("x", "y" * 9999) }}',
  '{% for i in range(99999) %}{{ "x" * 999 }}{% endfor %}',
])('too large: %s', (text) => {
  expect(() => render(text)).toThrow('The template makes too large a value.');
});

test('the built-in template has room for 10,000 authors, and each render starts afresh', () => {
  const people = Array.from({ length: 10_000 }, (_, index) => ({
    given_names: 'Sam',
    family_names: `Roe${index}`,
    author: true,
  }));
  expect(render(readFileSync('templates/AUTHORS.md', 'utf8'), { name: 'tool', people })).toContain('Sam Roe9999');
});
