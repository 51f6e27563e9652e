import { createGate, type GateOptions, type GateTarget } from '@headgate/core/http';
import { type ExecutionContext, NotFoundException, UseGuards } from '@nestjs/common';
import type { Request } from 'express';

/** Gates a handler or a whole controller. While it is closed, Nest answers as it does for an unknown URL. */
export function RequireFeature(
  target: GateTarget,
  options?: Pick<GateOptions, 'variant' | 'negate'>,
): MethodDecorator & ClassDecorator {
  const gate = createGate('requireFeature', target, options);
  return UseGuards({
    async canActivate(context: ExecutionContext): Promise<true> {
      const request = context.switchToHttp().getRequest<Request>();
      if (await gate.isOpen(request.featureConfig)) return true;
      throw new NotFoundException(`Cannot ${request.method} ${request.originalUrl}`);
    },
  });
}
