import { domainOf } from '@courtroll/kernel';
import * as audience from './audience';
import * as drafting from './drafting';
import * as exhibitNotices from './exhibit-notices';
import * as hearingNotices from './hearing-notices';
import * as mailingLists from './mailing-lists';
import * as moving from './moving';
import * as protecting from './protecting';

export * from './audience';
export * from './drafting';
export { sendReclaimNotice } from './exhibit-notices';

export const notices = domainOf(
  ...[audience, hearingNotices, mailingLists, moving, protecting],
  ...[drafting, exhibitNotices],
);
