import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Nepali', [
  ['removes postpositions', 'घरमा साथीलाई नेपालको', 'घर सा नेपाल'],
  ['removes inflections in layers', 'केटाहरूले गरेको गर्छौं पढ्नेछन्', 'केटा गर गर् पढ्'],
  ['can leave nothing', 'छ घर', ' घर'],
]);
