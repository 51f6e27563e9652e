import type { AddressInfo } from 'node:net';
import { contenders } from './contenders.ts';

const start = contenders[process.argv[2] ?? ''];
if (!start) throw new Error(`Name one of: ${Object.keys(contenders).join('; ')}`);
const server = await start();
console.log(`listening ${(server.address() as AddressInfo).port}`);
