// The classifiers that PyPI has for licences: https://pypi.org/classifiers/. It refuses an upload with any other.

import { modernId } from '../../model/license.js';

/** For each SPDX id, the part of the classifier that follows `License :: OSI Approved :: `. */
const APPROVED: Readonly<Record<string, string>> = {
  '0BSD': 'Zero-Clause BSD (0BSD)',
  'AFL-3.0': 'Academic Free License (AFL)',
  'AGPL-3.0-only': 'GNU Affero General Public License v3',
  'AGPL-3.0-or-later': 'GNU Affero General Public License v3 or later (AGPLv3+)',
  'Apache-2.0': 'Apache Software License',
  'Artistic-2.0': 'Artistic License',
  'BlueOak-1.0.0': 'Blue Oak Model License (BlueOak-1.0.0)',
  'BSD-2-Clause': 'BSD License',
  'BSD-3-Clause': 'BSD License',
  'BSD-3-Clause-LBNL': 'BSD License',
  'BSL-1.0': 'Boost Software License 1.0 (BSL-1.0)',
  'CDDL-1.0': 'Common Development and Distribution License 1.0 (CDDL-1.0)',
  'CECILL-2.1': 'CEA CNRS Inria Logiciel Libre License, version 2.1 (CeCILL-2.1)',
  'CPL-1.0': 'Common Public License',
  'ECL-2.0': 'Educational Community License, Version 2.0 (ECL-2.0)',
  'EPL-1.0': 'Eclipse Public License 1.0 (EPL-1.0)',
  'EPL-2.0': 'Eclipse Public License 2.0 (EPL-2.0)',
  'EUPL-1.0': 'European Union Public Licence 1.0 (EUPL 1.0)',
  'EUPL-1.1': 'European Union Public Licence 1.1 (EUPL 1.1)',
  'EUPL-1.2': 'European Union Public Licence 1.2 (EUPL 1.2)',
  'GPL-2.0-only': 'GNU General Public License v2 (GPLv2)',
  'GPL-2.0-or-later': 'GNU General Public License v2 or later (GPLv2+)',
  'GPL-3.0-only': 'GNU General Public License v3 (GPLv3)',
  'GPL-3.0-or-later': 'GNU General Public License v3 or later (GPLv3+)',
  HPND: 'Historical Permission Notice and Disclaimer (HPND)',
  ISC: 'ISC License (ISCL)',
  'LGPL-2.0-only': 'GNU Lesser General Public License v2 (LGPLv2)',
  'LGPL-2.0-or-later': 'GNU Lesser General Public License v2 or later (LGPLv2+)',
  'LGPL-2.1-only': 'GNU Lesser General Public License v2 (LGPLv2)',
  'LGPL-2.1-or-later': 'GNU Lesser General Public License v2 or later (LGPLv2+)',
  'LGPL-3.0-only': 'GNU Lesser General Public License v3 (LGPLv3)',
  'LGPL-3.0-or-later': 'GNU Lesser General Public License v3 or later (LGPLv3+)',
  MIT: 'MIT License',
  'MIT-0': 'MIT No Attribution License (MIT-0)',
  'MIT-CMU': 'CMU License (MIT-CMU)',
  'MPL-1.1': 'Mozilla Public License 1.1 (MPL 1.1)',
  'MPL-2.0': 'Mozilla Public License 2.0 (MPL 2.0)',
  'MulanPSL-2.0': 'Mulan Permissive Software License v2 (MulanPSL-2.0)',
  'NASA-1.3': 'NASA Open Source Agreement v1.3 (NASA-1.3)',
  NCSA: 'University of Illinois/NCSA Open Source License',
  'OFL-1.1': 'SIL Open Font License 1.1 (OFL-1.1)',
  'OSL-3.0': 'Open Software License 3.0 (OSL-3.0)',
  PostgreSQL: 'PostgreSQL License',
  'PSF-2.0': 'Python Software Foundation License',
  Unlicense: 'The Unlicense (Unlicense)',
  'UPL-1.0': 'Universal Permissive License (UPL)',
  Zlib: 'zlib/libpng License',
  'ZPL-2.1': 'Zope Public License',
};

/** For each SPDX id, the part of the classifier that follows `License :: `. */
const OTHERS: Readonly<Record<string, string>> = {
  'CC0-1.0': 'CC0 1.0 Universal (CC0 1.0) Public Domain Dedication',
  'CECILL-B': 'CeCILL-B Free Software License Agreement (CECILL-B)',
  'CECILL-C': 'CeCILL-C Free Software License Agreement (CECILL-C)',
};

/** The classifiers for those of the licences that have one. */
export function classifiersFor(ids: readonly string[]): string[] {
  const names = ids
    .map(modernId)
    .flatMap((id) => (APPROVED[id] ? `OSI Approved :: ${APPROVED[id]}` : (OTHERS[id] ?? [])));
  return [...new Set(names)].map((name) => `License :: ${name}`);
}
