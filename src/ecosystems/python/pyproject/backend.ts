import { textAt, textsAt, type Value, valueAt } from '../../../documents/value.js';
import { packageKey } from '../../../rows/rules.js';
import { readRequirement } from '../platform.js';

/** The usual build backends, by the first part of `build-backend`. Each value is the name of the package. */
const BACKENDS: ReadonlyMap<string, string> = new Map([
  ['setuptools', 'setuptools'],
  ['flit_core', 'flit-core'],
  ['hatchling', 'hatchling'],
  ['maturin', 'maturin'],
  ['mesonpy', 'meson-python'],
  ['pdm', 'pdm-backend'],
  ['poetry', 'poetry-core'],
  ['scikit_build_core', 'scikit-build-core'],
  ['uv_build', 'uv-build'],
]);

/** The package that builds the project. It is `undefined` for an unusual backend, or if the project is never built. */
export function buildBackend(data: Value): string | undefined {
  const module = textAt(data, ['build-system', 'build-backend']);
  if (module === undefined) {
    const isUnbuilt =
      valueAt(data, ['tool', 'uv', 'package']) === false || valueAt(data, ['tool', 'poetry', 'package-mode']) === false;
    // PEP 517 makes setuptools the default.
    return isUnbuilt ? undefined : 'setuptools';
  }
  // A project's own backend wraps a usual one, which it then requires.
  const required = textsAt(data, ['build-system', 'requires']).map((text) => packageKey(readRequirement(text).name));
  return BACKENDS.get(module.replace(/[.:].*/, '')) ?? [...BACKENDS.values()].find((name) => required.includes(name));
}
