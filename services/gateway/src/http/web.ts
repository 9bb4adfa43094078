import { join } from 'node:path';
import { Router, static as files } from 'express';

/** The staff UI is one page, so any address that a browser asks for as a page gets it. */
export function webRoutes(root: string): Router {
  const router = Router();
  router.use(
    '/assets',
    files(join(root, 'assets'), { immutable: true, maxAge: '1y', fallthrough: false }),
  );
  router.use(files(root));
  router.get('/{*path}', (request, response, next) => {
    if (!request.accepts('html')) return next();
    return response.set('Cache-Control', 'no-cache').sendFile('index.html', { root });
  });
  return router;
}
