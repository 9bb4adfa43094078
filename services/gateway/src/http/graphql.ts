import { BadSortKey } from '@courtroll/document-store';
import { LogUnavailable } from '@courtroll/event-store';
import type { Logger } from '@courtroll/installation';
import { Refused } from '@courtroll/kernel';
import { ReadModelBehind } from '@courtroll/read-models';
import { EnvelopArmorPlugin } from '@escape.tech/graphql-armor';
import { json, Router, type Request, type RequestHandler, type Response } from 'express';
import {
  GraphQLError,
  NoSchemaIntrospectionCustomRule,
  validate,
  type DocumentNode,
} from 'graphql';
import { createYoga, type Plugin } from 'graphql-yoga';
import { Context, type Carrier } from '../context';
import { MAX_ANONYMOUS_BODY_BYTES, MAX_BODY_BYTES, QUERY_LIMITS } from '../limits';
import { schema } from '../schema';
import type { Services } from '../services';
import { admit, type Admission } from './admission';
import { HttpProblem } from './problems';

interface ServerContext {
  readonly req: Request;
  readonly res: Response;
}

function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError
    ? causeOf(error.originalError)
    : error;
}

/** Says what a caller can act on. Anything else is logged, and might quote a record, so is hidden. */
function maskError(error: unknown, logger: Logger): Error {
  const cause = causeOf(error);
  const { nodes, path } = error instanceof GraphQLError ? error : {};
  const told = (message: string, code: string, more?: object): Error =>
    new GraphQLError(message, { nodes, path, extensions: { code, ...more } });
  if (cause instanceof GraphQLError) return error as Error;
  if (cause instanceof Refused)
    return told(cause.message, cause.refusal.kind, { refusal: cause.refusal });
  if (cause instanceof ReadModelBehind) return told(cause.message, 'READ_MODEL_BEHIND');
  if (cause instanceof BadSortKey) return told(cause.message, 'INVALID');
  logger.error(
    { err: cause, field: path?.findLast((step) => typeof step === 'string') },
    'A GraphQL field failed.',
  );
  if (cause instanceof LogUnavailable)
    return told('The record store did not answer. Try again.', 'UNAVAILABLE');
  return told('Something went wrong on the server. It has been logged.', 'INTERNAL_SERVER_ERROR');
}

const introspectionNeedsSignIn: Plugin<Carrier> = {
  onExecute({ args, setResultAndStopExecution }) {
    const { caller } = args.contextValue.context;
    if (
      caller ||
      validate(schema, args.document as DocumentNode, [NoSchemaIntrospectionCustomRule]).length ===
        0
    )
      return;
    const error = new GraphQLError('Sign in, or send a bearer token, to read the schema.', {
      extensions: { code: 'UNAUTHENTICATED' },
    });
    setResultAndStopExecution({ errors: [error] });
  },
};

/** How long one stayed open says nothing of how fast the gateway answers. */
const subscriptionsAreNotTimed: Plugin<ServerContext> = {
  onSubscribe({ args }) {
    args.contextValue.res.locals.isSubscription = true;
  },
};

const readAnyBody = json({ limit: MAX_BODY_BYTES });
const readShortBody = json({ limit: MAX_ANONYMOUS_BODY_BYTES });

/** A long request with no caller is most likely a form whose session has ended, so it is told that. */
const readBody: RequestHandler = (request, response, next) => {
  if ((response.locals.admission as Admission).caller) return readAnyBody(request, response, next);
  return readShortBody(request, response, (error?: { status?: number }) =>
    next(
      error?.status === 413
        ? new HttpProblem(401, 'UNAUTHENTICATED', 'Sign in, or send a bearer token.', {
            'WWW-Authenticate': 'Bearer',
          })
        : error,
    ),
  );
};

export function graphqlRoutes(services: Services): Router {
  const { logger } = services.installation;
  const yoga = createYoga<ServerContext, Carrier>({
    schema,
    context: ({ res }) => ({ context: new Context(services, res.locals.admission as Admission) }),
    plugins: [EnvelopArmorPlugin(QUERY_LIMITS), introspectionNeedsSignIn, subscriptionsAreNotTimed],
    maskedErrors: { maskError: (error) => maskError(error, logger) },
    ...{ cors: false, graphiql: false, landingPage: false, logging: false, multipart: false },
  });
  const router = Router();
  router.get('/graphql', (request, response, next) =>
    request.get('accept')?.includes('text/html') ? response.redirect('/explorer') : next(),
  );
  router.post(
    '/graphql',
    async (request, response, next) => {
      const recordTime = services.metrics.timeRequest(response);
      response
        // The second keeps a proxy such as nginx from holding a subscription's messages back.
        .set({ 'Cache-Control': 'no-store', 'X-Accel-Buffering': 'no' })
        .once('finish', () => response.locals.isSubscription ?? recordTime());
      response.locals.admission = await admit(services, request, response);
      next();
    },
    readBody,
    (request, response) => yoga(request, response),
  );
  router.all('/graphql', () => {
    throw new HttpProblem(405, 'POST_REQUIRED', 'Send GraphQL by POST, as JSON.', {
      Allow: 'POST',
    });
  });
  return router;
}
