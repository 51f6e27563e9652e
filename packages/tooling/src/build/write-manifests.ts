import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectedManifests } from './manifests.ts';

for (const [directory, manifest] of expectedManifests(process.cwd())) {
  writeFileSync(join(directory, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
