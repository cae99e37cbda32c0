// The rules that Saroukos, "Enhancing a Greek Language Stemmer" (2008), puts before those of Ntais.
import { type Outcome, type Rule, suffixes } from '../stemming/affix-rules.ts';
import { after, stemIs } from '../stemming/conditions.ts';
import { remove } from './ntais-rules.ts';

const leave = (remnant: string, stems: string): Outcome => ({ when: stemIs(stems), to: remnant });

const keepsIota = leave(
  'ι',
  `
      αθρο αναμπα απεκλε αποκλε δανε εκλε εμπα εξαρχα επα επε εσε εσωκλε κλε μετεπε ξαναπα πε περιπα συναθρο
      χαρτοπα`,
);

/** A quirk: after the stem ισα the reference cuts as if the suffix were still there, and so eats into the stem. */
function aorist(list: string, remainsOfIsa: string): Rule {
  return [
    list,
    { when: stemIs('ισα'), next: (word) => word.replaceFrom(0, remainsOfIsa) },
    keepsIota,
    leave('ισ', 'αν αφ γε γιγαντοαφ γκ γκε δημοκρατ κομ λαρ μ ολο π πουκαμ'),
    '',
  ];
}

const removeAdjectiveBeforeIsm = suffixes([
  ['ικ', { when: after('ατομ γνωστ εθν εκλεκτ σκεπτ τοπ'), to: '' }],
  ['ιν', { when: after('αλεξανδρ βυζαντ θεατρ'), to: '' }],
]);

/** The rules of each step. */
export const SAROUKOS_STEPS: readonly (readonly Rule[])[] = [
  [
    [
      'ιζα ιζαμε ιζαν ιζανε ιζατε ιζε ιζει ιζεισ ιζεσ ιζετε ιζουμε ιζουν ιζουνε ιζω',
      leave('ι', 'αθρο αναμπα δανε εμπα επα ξαναπα πα περιπα συναθρο'),
      leave(
        'ιζ',
        `
      αμπαρ αρρ β βαθυρι βαρκ βολβορ γκρ γλυκορ γλυκυρ ιμπ κορν λ λου μ μαρ μαρκ μπρ π πιπερορ πολυρ πρ ρ`,
      ),
      '',
    ],
  ],
  [remove('ωθηκα ωθηκαμε ωθηκαν ωθηκανε ωθηκατε ωθηκε ωθηκεσ', 'ων', stemIs('αλ βι εν ζω λι σ υψ χ'))],
  [aorist('ισα ισε', 'ισ'), aorist('ισαν ισεσ', 'ι'), aorist('ισαμε ισανε ισατε', '')],
  [['ισει ισεισ ισετε ισουμε ισουν ισουνε ισω', keepsIota, '']],
  [
    [
      'ιστα ιστε ιστεσ ιστη ιστησ ιστο ιστοι ιστοσ ιστου ιστουσ ιστων',
      leave('ι', 'ασε δανε εσωκλε κλε πλε σε συναθρο'),
      leave(
        'ιστ',
        `
      ακτ αορ απ αρ ασχ ατα αχν αχτ γεμ γυρ εμπ ευπ εχθ ηδ ηφα καθ κακ κτ κυλ λυγ μ μακ μεγ π σκ σχ ταχ υψ φα
      φιλ χρ χτ χωρ`,
      ),
      '',
    ],
  ],
  [
    [
      'ισμο ισμοι ισμοσ ισμου ισμουσ ισμων',
      leave('ισμ', 'αποκλε εγκλε μετασε μικροσε σε'),
      leave('ι', 'αντιδανε δανε'),
      { to: '', next: removeAdjectiveBeforeIsm },
    ],
  ],
  [remove('αρακι αρακια ουδακι ουδακια', 'αρακ', stemIs('σ χ'))],
  [
    [
      'ακι ακια αρακι αρακια ιτσα ιτσασ ιτσεσ ιτσων',
      leave(
        'ακ',
        `
      αλισφ αμβρ ανθρ βαμβ βρ κ καιμ καπακ κατραπ κλιμ κον κορ λαβρ λουλ μαλ μερ μουστ ναγκασ πλ ρ ρυ σ σκ
      σλοβ σοκ σπαν σφ τζ τσεχοσλοβ φ φαρμ φυλ χ`,
      ),
      leave('ιτσ', 'β βαλ γιαν γλ ζ ηγουμεν καρδ μακρυν νυφ π πατερ τοσ τριπολ'),
      { when: after('κορ'), to: 'ιτσ' },
      '',
    ],
  ],
  [remove('ιδια ιδιο ιδιων', 'ιδ', stemIs('αιφν ιρ ολο ψαλ'), after('ε παιχν'))],
  [remove('ισκε ισκο ισκοσ ισκου', 'ισκ', stemIs('δ ιβ λυκ μην οβελ ρ φραγκ'))],
];
