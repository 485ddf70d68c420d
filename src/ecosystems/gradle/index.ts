import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { GRADLE_FORMAT } from './manifest.js';

const gradle: Target = {
  id: 'gradle',
  kind: 'manifest',
  rank: 84,
  title: 'Gradle files',
  likelyFiles: ['build.gradle.kts', 'build.gradle', 'gradle.properties', 'settings.gradle.kts', 'settings.gradle'],
  isOptIn: true,
  format: GRADLE_FORMAT,
};

export const GRADLE: Ecosystem = { targets: [gradle] };
