import 'reflect-metadata';
import type { Features } from '@headgate/core';
import { featureConfig, gracefulShutdown, healthChecks, maintenanceMode } from '@headgate/express';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { FEATURES } from './features.module.ts';
import { ShopModule } from './shop.ts';

const app = await NestFactory.create<NestExpressApplication>(ShopModule, { logger: ['warn', 'error'] });
const features = app.get<Features>(FEATURES);

// Anyone can send a header: a real app takes the user from its authentication.
app.use(featureConfig({ features, context: (req) => ({ userId: req.get('x-user') }) }));
app.use(healthChecks());
app.use(maintenanceMode());

// In place of `enableShutdownHooks()`: requests drain first, and then Nest runs its own hooks.
const server = await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
gracefulShutdown(server, { features, onShutdown: () => app.close() });
console.log(`Nest is listening on ${await app.getUrl()}; try /delivery and /reports`);
