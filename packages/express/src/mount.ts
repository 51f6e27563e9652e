import {
  checkEndpoint,
  type Endpoint,
  exemptFromMaintenance,
  nodeRequest,
  pathOf,
  sendAnswer,
} from '@headgate/core/internal';
import type { Request, RequestHandler } from 'express';

/**
 * Serves one of Headgate's endpoints, such as the control panel, under the path that it is given to `app.use` with.
 *
 * @example
 * app.use('/admin/flags', mount(controlPanel({ store, token })));
 */
export function mount(endpoint: Endpoint<Request>): RequestHandler {
  checkEndpoint(endpoint);
  const mounted: RequestHandler = (req, res, next) => {
    const particulars = {
      url: req.originalUrl,
      path: pathOf(req.url),
      address: req.ip,
      featureConfig: req.featureConfig,
      native: req,
    };
    endpoint
      .answer(nodeRequest(req, particulars, req.body))
      .then((answer) => (answer ? sendAnswer(res, answer) : next()))
      .catch(next);
  };
  return endpoint.servesDuringMaintenance ? exemptFromMaintenance(mounted) : mounted;
}
