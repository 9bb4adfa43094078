export const MAX_BODY_BYTES = 2 ** 20;
/** Ample for signing in. Parsing and validating a long query is work that a stranger may not ask. */
export const MAX_ANONYMOUS_BODY_BYTES = 4096;
export const MAX_PAGE = 500;

/** Time for the largest document to arrive at one megabit a second. */
export const REQUEST_TIMEOUT_MS = 30 * 60_000;
export const UPLOAD_SILENCE_MS = 60_000;

/**
 * The cost rule below reads only the text of a query, and page sizes can arrive as variables. So
 * a request also has this many records to spend as it runs.
 */
export const RECORDS_PER_REQUEST = 10_000;

/** What one query of the database costs in records, even if it finds nothing. */
export const QUERY_COST = 10;

/** A report adds up many records to return a few, so one request can run only some. */
export const REPORT_COST = 200;

/** A record's own lists, such as a case's counts, cost no read but can be asked for many times. */
export const ITEMS_PER_REQUEST = 50_000;

export const SUBSCRIPTIONS_PER_CALLER = 20;
export const MAX_SUBSCRIPTIONS = 2000;
/** Changes that come closer together than this are told in one message. */
export const SUBSCRIPTION_GAP_MS = 250;

export const QUERY_LIMITS = {
  maxDepth: { n: 12, ignoreIntrospection: true, flattenFragments: true },
  maxTokens: { n: 5000 },
  maxAliases: { n: 50 },
  maxDirectives: { n: 50 },
  costLimit: { maxCost: 500_000, objectCost: 2, scalarCost: 1, depthCostFactor: 1.2 },
  // The schema is published, so a hint gives nothing away.
  blockFieldSuggestion: { enabled: false },
};
