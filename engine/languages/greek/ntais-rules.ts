// The rules of Ntais, "Development of a Stemmer for the Greek Language" (2006), on which both Greek stemmers build.
// Most remove a suffix, and give part of it back to the listed stems. Each is named for its first suffix.
import type { Rule } from '../stemming/affix-rules.ts';
import { after, type Condition, either, stemIs } from '../stemming/conditions.ts';

const VOWELS_BUT_UPSILON = 'α ε η ι ο ω';
const VOWELS = `${VOWELS_BUT_UPSILON} υ`;
export const afterVowel = after(VOWELS);

/** A rule whose remnant stays after some endings and after some whole stems. The stemmers combine the two differently. */
export interface TwofoldRule {
  readonly suffixes: string;
  readonly remnant: string;
  readonly endings: string;
  readonly stems: string;
}

/** Removes the suffixes, but leaves `remnant` in their place where one of the conditions holds. */
export function remove(suffixes: string, remnant: string, ...conditions: Condition[]): Rule {
  return [suffixes, { when: either(...conditions), to: remnant }, ''];
}

export const IRREGULAR_NOUNS: readonly Rule[] = [
  ['φαγια φαγιου φαγιων', 'φα'],
  ['σκαγια σκαγιου σκαγιων', 'σκα'],
  ['ολογια ολογιου ολογιων', 'ολο'],
  ['σογια σογιου σογιων', 'σο'],
  ['τατογια τατογιου τατογιων', 'τατο'],
  ['κρεασ κρεατα κρεατοσ κρεατων', 'κρε'],
  ['περασ περατα περατοσ περατων', 'περ'],
  ['τερασ τερατα τερατοσ τερατων', 'τερ'],
  ['φωσ φωτα φωτοσ φωτων', 'φω'],
  ['καθεστωσ καθεστωτα καθεστωτοσ καθεστωτων', 'καθεστ'],
  ['γεγονοσ γεγονοτα γεγονοτοσ γεγονοτων', 'γεγον'],
];

export const ADES: Rule = [
  'αδεσ αδων',
  { when: after('γιαγι θει κυρ μαμ μαν μπαμπ νταντ οκ πατερ πεθερ'), to: '' },
  'αδ',
];
export const EDES = remove('εδεσ εδων', 'εδ', after('γηπ δαπ εμπ ιπ κρασπ μιλ οπ υπ'));
export const OUDES = remove('ουδεσ ουδων', 'ουδ', after('αρκ βελ καλιακ λιχ λουλ πεταλ πλεξ σ σκ σπ τραγ φε φλ φρ χν'));
export const EOS = remove('εωσ εων', 'ε', stemIs('γαλ δ ελ θ ιδ ν π παρ'));
export const IA = remove('ια ιου ιων', 'ι', afterVowel);
export const IKA: TwofoldRule = {
  suffixes: 'ικα ικο ικου ικων',
  remnant: 'ικ',
  endings: VOWELS,
  stems: `
    αδ αλ αμαν αμμοχαλ ανηθ αντιδ βρωμ γερ ενδ εξωδ ηθ καλλιν καλπ καταδ μουλ μπαγιατ μπαν μπολ μποσ νιτ ξικ
    πετσ πικαντ πιτσ πλιατσ ποστελν πρωτοδ σερτ συναδ συνομηλ τσαμ υποδ φιλον φυλοδ φυσ χασ`,
};

export const AGAME: Rule = ['αγαμε ηθηκαμε ηκαμε ησαμε ουσαμε', ''];
export const AME = remove('αμε', 'αμ', stemIs('αναπ αποθ αποκ αποστ βουβ ξεθ ουλ πεθ πικρ ποτ σιχ χ'));

export const AGANE = remove(
  'αγανε ηθηκανε ηκανε ησανε ιοντανε ιοτανε ιουντανε οντανε οτανε ουντανε ουσανε',
  'αγαν',
  stemIs('τρ τσ'),
);
export const ANE: TwofoldRule = {
  suffixes: 'ανε',
  remnant: 'αν',
  endings: VOWELS_BUT_UPSILON,
  stems: `
    αγ αδαπ αθιγγ αμερικαν αμηχ ανικ ανοργ απηγ απιθ ατσιγγ βαθυγαλ βασ βασκ βετερ βιομηχ βουλκ βραχμ βραχυκ
    γ γαλ γερ δεκ διατ διαφ διπλ δραδουμ ενοργ ερ ζωντ θ θυσ ικ καλπουζ καπνοβιομηχ καστ καστελ καταγαλ κλιβ
    κοιλαρφ κοπ κορμορ λαοπλ λιβ λιχ λουθηρ μ μαιντ μεγλοβιομηχ μελ μικροβιομηχ μουσουλμ μωαμεθ ν νταβ
    ξηροκλιβ ολιγοδαμ ολογαλ ορφ ουλ ουρ π πελεκ πενταρφ περηφ περιτρ πιθ πλ πλατ πολισ πολυδαπ πολυμηχ
    πορτολ πουριτ σ σαρακατσ σιγ σουλτ σπ στεγ στεφ ταβ τετ τραγ τσαγ τσαρλατ τσιγγ τσοπ υπερηφ υποκοπ φ
    φωτοστεφ χ χαμηλοδαπ ψηλοταβ ψυχοπλ`,
};

export const ISETE: Rule = ['ησετε', ''];
export const ETE: TwofoldRule = {
  suffixes: 'ετε',
  remnant: 'ετ',
  endings: `${VOWELS_BUT_UPSILON}
    αιν αιρ αρκ βαρ βολ βρ διαθ εκθ ενδ ενθ ευθ ευρ καθ νετ οδ πον πυρ ραθ ροθ ρον σθ συν συνδ συνθ σχ ταθ
    τιθ υπερθ φορ χωρ ωφελ`,
  stems: `
    αβαρ αβρ αδ αθ αν απλ βαρον βεν δ εμ εναρ θ θαρρ κοπ μπορ νιφ ντρ παγ παρακαλ σερπ σκ σκελ συρφ τοκ υ`,
};

export const ONTAS: Rule = ['οντασ ωντασ', { when: stemIs('αρχ'), to: 'οντ' }, { when: after('κρε'), to: 'ωντ' }, ''];
export const IESTE = remove('ιεστε', 'ιεστ', stemIs('ακαταπ αμεταμφ απ ασυμπ π συμπ'));
export const keepsEst = stemIs('αλ αρ εκτελ ζ μ νισ ξ παρακαλ προ');

export const ITHIKA: Rule = ['ηθηκα ηθηκε ηθηκεσ', ''];
export const IKA_WITH_ETA = remove(
  'ηκα ηκε ηκεσ',
  'ηκ',
  after('ναρθ οθ πιθ σκουλ σκωλ σφ'),
  stemIs('διαθ θ παρακαταθ προσθ συνθ'),
);

export const keepsOus = either(
  after('βλεπ κυματ λαχ ληγ μαλλ μαντιλ ομ πανταχ ποδαρ πρωτ φαγ φρυδ'),
  stemIs(`
    αγκ αιθ αμ αναρρ ανηκ βρομ δε δεσποζ δευτερευ εκλιπ ενδιαφερ καθαρευ λ λαμπιδ λεχ μ μεδ μεσαζ πατ πλε ρ
    τσα υποτειν φαρμακ χαδ`),
);
export const keepsAg = either(
  after('λλ λοχ οφ πελ πρ ρπ σμην σφ φρ χορτ'),
  stemIs(`
    αβαστ αδηφ αειπ αιμοστ αμαλ αμαλλι ανυπ ανυστ απερ αποτ αρτιπ ασπ ασπαρ αφ αχαρ δερβεν διατ δροσοπ εν
    επιτ κροκαλοπ λ μ ναυ νεοπ νομοτ ξεφ ολοπ ομοτ ουλαμ ουρ π παμφ πολυφ προστ προσωποπ ρ σιδηροπ συμπ συντ
    τ τρ υποτ χαρ`),
);

export const ISA = remove('ησα ησε ησου', 'ησ', stemIs('δωδεκαν επταν ερημον μεγαλον ν χερσον'));
export const ISTE = remove('ηστε', 'ηστ', stemIs('αειμν απλ ασβ αχρ δυσχρ ευχρ κοινοχρ παλιμψ σβ χρ'));
export const OUNE = remove('ουνε ηθουνε ησουνε', 'ουν', stemIs('εξων κακομουτσ ν ρ σπι στραβομουτσ'));
export const OUME = remove('ουμε ηθουμε ησουμε', 'ουμ', stemIs('αζ αλλοσουσ ασουσ παρασουσ φ χ ωριοπλ'));
export const MATA: Rule = ['ματα ματοσ ματων', 'μα'];

/** For words that the rules above have left alone. */
export const INFLECTIONS: Rule = [
  `
    α αγαν αγατε αει αμαι αν ασ ασαι αται αω ε ει εισ ειτε εσ εσαι εται η ηδεσ ηδων ηθει ηθεισ ηθειτε ηθηκαν
    ηθηκατε ηθουν ηθω ηκαν ηκατε ησ ησαν ησατε ησει ησεσ ησουν ησω ι ιεμαι ιεμαστε ιεσαι ιεσαστε ιεται
    ιομασταν ιομουν ιομουνα ιονταν ιοντουσαν ιοσασταν ιοσαστε ιοσουν ιοσουνα ιοταν ιουμα ιουμαστε ιουνται
    ιουνταν ο οι ομαι ομασταν ομουν ομουνα ονται ονταν οντουσαν οσ οσασταν οσαστε οσουν οσουνα οταν ου ουμαι
    ουμαστε ουν ουνται ουνταν ουσ ουσαν ουσατε υ υσ ω ων`,
  '',
];
export const COMPARATIVES: Rule = ['εστατ εστερ οτατ οτερ υτατ υτερ ωτατ ωτερ', ''];
