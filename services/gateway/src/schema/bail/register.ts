import { permits } from '@courtroll/access';
import { bondNeed, bondNumber } from '@courtroll/bail';
import { BondQueries, type Exposure } from '@courtroll/bonds-projection';
import { courtCode, type Row } from '@courtroll/courts';
import { plainCode } from '@courtroll/kernel';
import { z } from 'zod';
import type { Context } from '../../context';
import { QUERY_COST } from '../../limits';
import { builder } from '../builder';
import { connection, pageOf } from '../connection';
import { BondType } from './bonds';
import { bondShown } from './shown';

export const registerOf = ({ reader, actor }: Context): BondQueries =>
  new BondQueries(reader, actor);

type Standing = Row<'bondsmen'> & Exposure & { readonly isExpired: boolean };

const StandingType = builder.objectRef<Standing>('BondsmanStanding').implement({
  description: 'A bondsman, with their open bonds in cases that the caller may see.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Their code in the register.' }),
    name: t.exposeString('name', { description: 'Their name.' }),
    phone: t.exposeString('phone', { nullable: true, description: 'Their telephone number.' }),
    licenceNumber: t.exposeString('licenceNumber', { description: 'Their licence.' }),
    licenceExpiresOn: t.expose('licenceExpiresOn', { type: 'Day', description: 'Its last day.' }),
    isExpired: t.exposeBoolean('isExpired', { description: 'Whether that has passed.' }),
    openBonds: t.exposeInt('bonds', { description: 'How many are in force or unpaid.' }),
    securedCents: t.expose('securedCents', {
      type: 'Cents',
      description: 'What those in force promise.',
    }),
    unpaidCents: t.expose('unpaidCents', {
      type: 'Cents',
      description: 'What they owe in forfeitures.',
    }),
  }),
});

builder.queryFields((t) => ({
  bonds: connection(t, {
    of: BondType,
    description: 'A court’s bonds that are in force or need something done, by number.',
    args: {
      court: courtCode,
      need: bondNeed.optional().describe('Only those that need this.'),
      isDefaulted: z.boolean().default(false).describe('Only those whose forfeiture has started.'),
      bondsman: plainCode.optional().describe('Only this bondsman’s.'),
      number: bondNumber.optional().describe('Only this one, ended or not.'),
      includeEnded: z.boolean().default(false).describe('Those that are over, too.'),
    },
    async resolve(_, criteria, request, context) {
      const page = await registerOf(context).bonds(criteria, request);
      const items = page.items.map(async ({ key, item }) => {
        const shown = await bondShown(item, context);
        return shown ? [{ key, item: shown }] : [];
      });
      return { ...page, items: (await Promise.all(items)).flat() };
    },
  }),
  bondsmanStandings: connection(t, {
    of: StandingType,
    description: 'The register of bondsmen, with what each has at stake.',
    args: { court: courtCode },
    async resolve(_, { court }, request, context) {
      const profile = await context.profile(court);
      const isStaff = permits(context.actor, 'VIEW_CASES', profile.scope);
      const page = pageOf(isStaff ? profile.rows('bondsmen') : [], request);
      context.budget.spend(page.items.length * QUERY_COST);
      const items = page.items.map(async ({ key, item }) => {
        const exposure = await registerOf(context).exposureOf(court, item.code);
        return {
          key,
          item: { ...item, ...exposure, isExpired: item.licenceExpiresOn < profile.today },
        };
      });
      return { ...page, items: await Promise.all(items) };
    },
  }),
}));
