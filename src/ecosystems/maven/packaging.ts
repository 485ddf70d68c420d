import type { Packaging } from '../ecosystem.js';
import { mavenDependencies } from './dependencies.js';
import { PROPERTIES } from './model.js';
import { identifyPom } from './properties.js';
import { mavenMembers } from './reactor.js';

export const MAVEN_PACKAGING: Packaging = {
  identify: identifyPom,
  inheritedValues: PROPERTIES,
  members: mavenMembers,
  dependencies: mavenDependencies,
  locks: [],
};
