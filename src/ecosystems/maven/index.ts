import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { pomFormat } from './manifest.js';
import { mavenPackaging } from './packaging.js';
import { publishedJar } from './published.js';

const pom: Target = {
  id: 'pom_xml',
  kind: 'manifest',
  rank: 30,
  title: 'pom.xml',
  file: 'pom.xml',
  letter: 'x',
  flag: 'pomxml',
  format: pomFormat,
};

export const MAVEN: Ecosystem = {
  targets: [pom],
  published: publishedJar,
  manifests: { 'pom.xml': pom },
  packaging: mavenPackaging,
};
