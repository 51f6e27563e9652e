export function requireIoredis(): typeof import('ioredis');
