import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Tamil', [
  ['removes plurals and cases', 'மரங்கள் வீட்டில் புத்தகத்தை நாட்கள்', 'மரங் வீடு புத்தகம் நாள்'],
  ['removes tenses', 'படிக்கிறான் வருகின்றார் செய்தேன்', 'படி வரு செய்'],
  ['removes prefixes and attached words', 'அக்காலம் எவ்வூர் அவனுடன் நானும்', 'காலம் ஊர் அவன் நான்'],
  ['leaves short words', 'கண் பல', 'கண் பல'],
]);
