import type { Features } from '@headgate/core';
import { Controller, Get, Inject, Module, type OnApplicationShutdown } from '@nestjs/common';
import { FEATURES, FeaturesModule } from './features.module.ts';
import { RequireFeature } from './require-feature.ts';

@Controller()
class ShopController {
  constructor(@Inject(FEATURES) private readonly features: Features) {}

  @Get('delivery')
  delivery(): { price: number } {
    return { price: this.features.isEnabled('free-delivery') ? 0 : 5 };
  }

  @Get('reports')
  @RequireFeature('reports')
  reports(): { reports: string[] } {
    return { reports: ['sales'] };
  }
}

@Module({ imports: [FeaturesModule], controllers: [ShopController] })
export class ShopModule implements OnApplicationShutdown {
  onApplicationShutdown(): void {
    console.log('The shop has closed');
  }
}
