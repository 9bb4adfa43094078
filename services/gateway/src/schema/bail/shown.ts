import { bailSlice, type Bond } from '@courtroll/bail';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent } from '@courtroll/kernel';
import type { Context } from '../../context';
import { nameOfParticipant } from './orders';

export interface ShownBond extends Bond {
  readonly keeper: CaseView;
  readonly name: string;
  /** Its defendant, in the case through which it was reached. */
  readonly defendantId: string;
}

/** A bond is as hidden as the case that keeps it, or as its defendant there. */
export async function bondShown(
  { caseId, number, participantId }: { caseId: string; number: number; participantId: string },
  context: Context,
): Promise<ShownBond | undefined> {
  const keeper = await context.case(caseId);
  const bond = keeper?.state(bailSlice).bonds.find((one) => one.number === number);
  const name = keeper && bond && nameOfParticipant(keeper, bond.participantId, context);
  return keeper && bond && name ? { ...bond, keeper, name, defendantId: participantId } : undefined;
}

export async function bondsOn(view: CaseView, context: Context): Promise<ShownBond[]> {
  const { bonds, keptElsewhere } = view.state(bailSlice);
  const places = [...bonds.map((bond) => ({ ...bond, caseId: view.id })), ...keptElsewhere]
    .filter(({ participantId }) => nameOfParticipant(view, participantId, context))
    .sort((a, b) => a.number - b.number);
  return (await Promise.all(places.map((place) => bondShown(place, context)))).filter(isPresent);
}
