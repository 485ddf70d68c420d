import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { POM_FORMAT } from './manifest.js';
import { MAVEN_PACKAGING } from './packaging.js';
import { PUBLISHED_JAR } from './published.js';

const pom: Target = {
  id: 'pom_xml',
  kind: 'manifest',
  rank: 30,
  title: 'pom.xml',
  file: 'pom.xml',
  letter: 'x',
  flag: 'pomxml',
  format: POM_FORMAT,
};

export const MAVEN: Ecosystem = {
  targets: [pom],
  published: PUBLISHED_JAR,
  manifests: { 'pom.xml': pom },
  packaging: MAVEN_PACKAGING,
};
