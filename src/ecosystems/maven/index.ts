import type { Ecosystem } from '../ecosystem.js';
import { pom } from './manifest.js';

export const MAVEN: Ecosystem = { targets: [pom] };
