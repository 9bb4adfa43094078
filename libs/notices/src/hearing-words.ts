import type { CaseFile } from '@courtroll/cases';
import { joined } from '@courtroll/kernel';
import { dayInWords, inEachLanguage, type Language, type MergeValue } from '@courtroll/papers';
import { awaitedHearings, type Hearing, type Setting } from '@courtroll/scheduling';

export function hearingsToCome(file: CaseFile): Hearing[] {
  return awaitedHearings(file).filter(({ setting }) => setting.startsAt > file.tx.now);
}

export function timeInWords({ day, time }: Setting, language: Language): string {
  const hour = Number(time.slice(0, 2));
  const clock = `${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? 'a.m.' : 'p.m.'}`;
  const at = { ENGLISH: ' at', SPANISH: hour % 12 === 1 ? ', a la' : ', a las' }[language];
  return `${dayInWords(day, language)}${at} ${clock}`;
}

const BEFORE = { ENGLISH: 'before', SPANISH: 'ante' };

export function hearingsInWords({ profile }: CaseFile, hearings: readonly Hearing[]): MergeValue {
  return inEachLanguage((language) =>
    hearings
      .map(({ typeName, purpose, setting }) =>
        joined(
          [
            `${typeName}: ${timeInWords(setting, language)}`,
            `${profile.nameOf('rooms', setting.room)}, ${BEFORE[language]} ${profile.nameOf('judges', setting.judge)}`,
            profile.find('rooms', setting.room, setting.day)?.directions,
            purpose,
          ],
          '\n',
        ),
      )
      .join('\n\n'),
  );
}
