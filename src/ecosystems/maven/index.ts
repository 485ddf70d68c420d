import { xml } from '../../documents/xml/syntax.js';
import type { Ecosystem } from '../ecosystem.js';
import { mavenDependencies } from './dependencies.js';
import { pom } from './manifest.js';
import { PROPERTIES } from './model.js';
import { identifyPom } from './properties.js';
import { JAR } from './published.js';
import { mavenMembers, POM_XML } from './reactor.js';

export const MAVEN: Ecosystem = {
  targets: [pom],
  published: JAR,
  packaging: {
    manifests: { [POM_XML]: xml },
    identify: identifyPom,
    handedDown: PROPERTIES,
    members: mavenMembers,
    dependencies: mavenDependencies,
    locks: [],
  },
};
