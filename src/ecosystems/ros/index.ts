import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { ROS_FORMAT } from './manifest.js';

const ros: Target = {
  id: 'ros',
  kind: 'manifest',
  rank: 81,
  title: 'package.xml',
  likelyFiles: ['package.xml'],
  isOptIn: true,
  // PHP's PEAR and Salesforce also have a package.xml, which can be told apart by its namespace.
  recognises: (content: string): boolean =>
    /<package[\s>]/.test(content) && !/<package[^>]*\b(?:xmlns|packagerversion)=/.test(content),
  format: ROS_FORMAT,
};

export const ROS: Ecosystem = { targets: [ros] };
