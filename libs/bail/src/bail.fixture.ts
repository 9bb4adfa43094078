import type { ProfileFile } from '@courtroll/courts';
import { cash, named, TestCase, TestOffice } from '@courtroll/test-court';
import type { z } from 'zod';
import { bailSlice, type Bond } from './bond';
import { postBond, postCashBond } from './posting';

const licensed = { licenceNumber: 'B-1', street: '1 Jail Road' };
const bondsmen: NonNullable<ProfileFile['tables']>['bondsmen'] = [
  { ...licensed, code: 'ACE', name: 'Ace Bail Bonds', licenceExpiresOn: '2026-03-09' },
  { ...licensed, code: 'LAPSED', name: 'Lapsed Bonds', licenceExpiresOn: '2026-03-08' },
];

export const openOffice = (): Promise<TestOffice> => TestOffice.open({ bondsmen });

export const RELATIVE = { name: 'Gail Godwit', address: '4 Quarry Road' };

/** One defendant's theft case. */
export class Accused {
  private constructor(
    readonly file: TestCase,
    readonly participantId: string,
  ) {}

  /** With `same`, it is another case against that person. */
  static async in(office: TestOffice, same?: Accused, filing = {}): Promise<Accused> {
    const partyId = (await same?.file.participant('D-1'))?.partyId;
    const defendant = partyId
      ? { role: 'DEFENDANT', partyId }
      : named('DEFENDANT', 'Dana Whitlock');
    const participants = [defendant, named('VICTIM', 'Vi Vireo')];
    const file = await TestCase.open(office.court, { judge: 'OKAFOR', participants, ...filing });
    return new Accused(file, await file.idOf('D-1'));
  }

  async cash(
    amountCents: number,
    more: Partial<z.input<typeof postCashBond.input>> = {},
  ): Promise<number> {
    const { participantId } = this;
    const bond = { participantId, amountCents, tenders: [cash(amountCents)], confirmed: true };
    return (await this.file.run(postCashBond, { ...bond, ...more })).number;
  }

  async surety(amountCents: number): Promise<number> {
    const bond = { participantId: this.participantId, amountCents, bondsman: 'ACE' };
    return (await this.file.run(postBond, { ...bond, kind: 'SURETY', confirmed: true })).number;
  }

  async bond(): Promise<Bond> {
    const bond = (await this.file.state(bailSlice)).bonds.at(-1);
    if (!bond) throw new Error('The case keeps no bond.');
    return bond;
  }
}
