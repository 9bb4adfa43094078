import type { Passage } from '@courtroll/courts';
import { joined, type NonEmpty } from '@courtroll/kernel';
import { dayInWords, type Issue, type IssuedCopy, type Wording } from '@courtroll/papers';
import type { Block, Paper } from '@courtroll/printing';

const LABELS = {
  ENGLISH: {
    tag: 'en-US',
    case: 'Case',
    caption: 'Caption',
    date: 'Date',
    withheld: '(Address withheld)',
    seal: 'SEAL',
    clerk: 'Issued by the clerk of the court.',
    judge: 'Judge, and date',
    ELECTRONIC: 'Signed electronically on',
    PAPER: 'The original was signed on paper on',
    UNSIGNED: 'Filed unsigned on',
    check: 'To confirm that this is genuine, give the court this code:',
    translation: '',
  },
  SPANISH: {
    tag: 'es-US',
    case: 'Caso',
    caption: 'Carátula',
    date: 'Fecha',
    withheld: '(Dirección reservada)',
    seal: 'SELLO',
    clerk: 'Emitido por la secretaría del tribunal.',
    judge: 'Juez, y fecha',
    ELECTRONIC: 'Firmado electrónicamente el',
    PAPER: 'El original se firmó en papel el',
    UNSIGNED: 'Archivado sin firma el',
    check: 'Para confirmar su autenticidad, dé este código al tribunal:',
    translation: 'Esta es una traducción. El texto en inglés sigue a continuación.',
  },
} as const;

/** What is printed: an issued paper, or a draft that has yet to be signed. */
export type Printable = Pick<
  Issue,
  'heading' | 'on' | 'wordings' | 'sealed' | 'signature' | 'acknowledgement'
> & { readonly isDraft?: boolean };

export type Addressed = Pick<IssuedCopy, 'name' | 'address' | 'delivery' | 'language'>;

function blockOf({ style, text }: Passage): Block {
  if (style === 'SIGNATURE') return { kind: 'signatures', labels: [text] };
  return { kind: ({ TEXT: 'text', HEADING: 'heading', BOX: 'stamp' } as const)[style], text };
}

/** An electronic signature takes the place of the first line to sign on. */
function bodyOf({ acknowledgement }: Printable, { passages, language }: Wording): Block[] {
  const blocks = passages.map(blockOf);
  if (!acknowledgement) return blocks;
  const at = passages.findIndex(({ style }) => style === 'SIGNATURE');
  const when = `${LABELS[language].ELECTRONIC} ${dayInWords(acknowledgement.on, language)}.`;
  const text = joined([`/s/ ${acknowledgement.name}`, passages[at]?.text, when], '\n');
  return blocks.toSpliced(at < 0 ? blocks.length : at, 1, { kind: 'text', text });
}

function closingOf(paper: Printable, { language }: Wording): Block {
  const { signature, heading, sealed, isDraft } = paper;
  const labels = LABELS[language];
  if (isDraft) return { kind: 'signatures', labels: [labels.judge] };
  const seal = `${labels.seal}\n${heading.court}`;
  if (!signature)
    return { kind: 'attestation', text: labels.clerk, seal: sealed ? seal : undefined };
  const { method, signer, on, checkCode } = signature;
  const when = `${labels[method]} ${dayInWords(on, language)}.`;
  if (method === 'UNSIGNED') return { kind: 'stamp', text: when };
  const text = `/s/ ${signer}\n${when}\n${labels.check}\n${checkCode}`;
  return { kind: 'attestation', text, seal: sealed ? seal : undefined };
}

function pageOf(paper: Printable, wording: Wording, to: Addressed, notes: string[]): Paper {
  const { heading, on } = paper;
  const labels = LABELS[wording.language];
  const address = to.delivery === 'WITHHELD' ? labels.withheld : to.address;
  return {
    court: heading.court,
    title: wording.title,
    language: labels.tag,
    blocks: [
      to.name !== undefined && { kind: 'text', text: joined([to.name, address], '\n') },
      {
        kind: 'facts',
        facts: {
          [labels.case]: heading.caseNumber,
          [labels.caption]: heading.caption,
          [labels.date]: dayInWords(on, wording.language),
        },
      },
      ...notes.map((text): Block => ({ kind: 'stamp', text })),
      ...bodyOf(paper, wording),
      closingOf(paper, wording),
    ],
  };
}

/** One recipient's copy. What a judge signs is the English, so a translation of it has both. */
export function layOut(paper: Printable, to: Addressed, warning?: string): NonEmpty<Paper> {
  const [english] = paper.wordings as NonEmpty<Wording>;
  const theirs = paper.wordings.find(({ language }) => language === to.language) ?? english;
  const notes = warning ? [warning] : [];
  if (theirs === english || !(paper.signature ?? paper.isDraft))
    return [pageOf(paper, theirs, to, notes)];
  return [
    pageOf(paper, theirs, to, [...notes, LABELS[theirs.language].translation]),
    pageOf(paper, english, to, notes),
  ];
}
