import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'greek', [
  ['knows irregular nouns', 'κρεατα φωτων γεγονοτα περατη', 'κρε φω γεγον περατ'],
  [
    'gives part of a suffix back to some stems',
    'μαμαδεσ ομαδεσ γηπεδων λουλουδεσ φυσικα μουσικα αρχοντασ',
    'μαμ ομαδ γηπεδ λουλουδ φυσικ μουσ αρχοντ',
  ],
  ['removes verb endings', 'τραγουδησαμε χορευανε γραφετε αγαπιουνται αγαμε', 'τραγουδ χορευ γραφ αγαπ αγαμ'],
  ['removes comparatives', 'ψηλοτεροσ βαθυτατη', 'ψηλ βαθ'],
  ['keeps the α of -μα', 'κυματα χρωματων', 'κυμα χρωμα'],
  ['leaves short words, and accents', 'φωσ δρόμος', 'φωσ δρόμος'],
  ['has its own rules for some verbs', 'παρακαλεστε ακουουσα κολλαγα γυριζουμε', 'παρακαλεστ ακουουσ κολλ γυριζ'],
]);

expectStems('snowball', 'Greek', [
  ['knows irregular nouns', 'κρεατα φωτων γεγονοτα περατη', 'κρε φω γεγον περ'],
  [
    'gives part of a suffix back to some stems',
    'μαμαδεσ ομαδεσ γηπεδων λουλουδεσ φυσικα μουσικα αρχοντασ',
    'μαμ ομαδ γηπεδ λουλουδ φυσικ μουσ αρχοντ',
  ],
  ['removes verb endings', 'τραγουδησαμε χορευανε γραφετε αγαπιουνται αγαμε', 'τραγουδ χορευ γραφ αγαπ αγαμ'],
  ['removes comparatives', 'ψηλοτεροσ βαθυτατη', 'ψηλ βαθ'],
  ['folds capitals and accents, and reads ϊ as η', 'ΔΡΌΜΟΣ δρόμους καΐκι προϊόν', 'δρομ δρομ καηκ προηον'],
  ['removes derivations', 'γυριζουμε εθνικισμοσ παιδακια κοριτσα παιχνιδια', 'γυρ εθν παιδ κορακ παιχνιδ'],
  ['has its own rules for some verbs', 'παρακαλεστε ακουουσα κολλαγα', 'παρακαλιεστ ακου κολλαγ'],
  ['writes a remnant twice after some stems', 'φεανε ηθωικα δεετε αναιρετε', 'φαναν ηθικικ δετετ ανετετ'],
  ['cuts where the reference does after ισα and αγαμε', 'ισαισε ισαισαν αγαμεεων', 'ισ ι αγαμεαγαμ'],
]);

expectTerms([
  [
    'the greek analyzer folds, drops stop words and stems',
    { analyzer: 'greek', text: 'Οι Ψαράδες τραγουδούσαν στο λιμάνι' },
    ['ψαραδ', 'τραγουδ', 'λιμαν'],
  ],
]);
