import type { Target } from '../../rows/target.js';
import type { Ecosystem, Packaging } from '../ecosystem.js';
import { mavenDependencies } from './dependencies.js';
import { POM_FORMAT } from './manifest.js';
import { PROPERTIES } from './model.js';
import { identifyPom } from './properties.js';
import { PUBLISHED_JAR } from './published.js';
import { mavenMembers } from './reactor.js';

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

const MAVEN_PACKAGING: Packaging = {
  identify: identifyPom,
  inheritedValues: PROPERTIES,
  members: mavenMembers,
  dependencies: mavenDependencies,
  locks: [],
};

export const MAVEN: Ecosystem = {
  targets: [pom],
  published: PUBLISHED_JAR,
  manifests: { 'pom.xml': pom },
  releaseTools: [{ sections: { 'pom.xml': /<artifactId>maven-release-plugin</ } }],
  packaging: MAVEN_PACKAGING,
};
