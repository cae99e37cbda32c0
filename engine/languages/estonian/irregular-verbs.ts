import { wholeWords } from '../stemming/affix-rules.ts';

/** Verbs whose forms are too short, or change too much, for the rules to bring them together. */
export const stemIrregularVerb = wholeWords([
  ['joob jood joodakse jooma joomata joome joon joote joovad juua juuakse jõi jõid jõime jõin jõite', 'joo'],
  [
    `jäi jäid jäime jäin jäite jääb jääd jääda jäädakse jäädi jääks jääksid jääksime jääksin jääksite jääma
    jäämata jääme jään jääte jäävad`,
    'jääma',
  ],
  [
    'keeb keed keedakse keeks keeksid keeksime keeksin keeksite keema keemata keeme keen kees keeta keete keevad',
    'keesi',
  ],
  [
    `käia käiakse käib käid käidi käiks käiksid käiksime käiksin käiksite käima käimata käime käin käis käite
    käivad`,
    'käisi',
  ],
  ['laob laod laoks laoksid laoksime laoksin laoksite laome laon laote laovad', 'ladu'],
  ['loob lood loodi looks looksid looksime looksin looksite looma loomata loome loon loote loovad luua luuakse', 'loo'],
  ['loeb loed loeks loeksid loeksime loeksin loeksite loeme loen loete loevad', 'luge'],
  ['lõi lõid lõime lõin lõite', 'lõi'],
  [
    `lööb lööd löödakse löödi lööks lööksid lööksime lööksin lööksite lööma löömata lööme löön lööte löövad lüüa
    lüüakse`,
    'löö',
  ],
  [
    `müüa müüakse müüb müüd müüdi müüks müüksid müüksime müüksin müüksite müüma müümata müüme müün müüs müüte
    müüvad`,
    'müüsi',
  ],
  [
    'näeb näed näeks näeksid näeksime näeksin näeksite näeme näen näete näevad nägema nägemata näha nähakse nähti',
    'nägi',
  ],
  ['põeb põed põeks põeksid põeksime põeksin põeksite põeme põen põete põevad', 'põde'],
  [
    `saab saad saada saadakse saadi saaks saaksid saaksime saaksin saaksite saama saamata saame saan saate saavad
    sai said saime sain saite`,
    'saa',
  ],
  [
    `sõi sõid sõime sõin sõite sööb sööd söödakse söödi sööks sööksid sööksime sööksin sööksite sööma söömata
    sööme söön sööte söövad süüa süüakse`,
    'söö',
  ],
  [
    'teeb teed teeks teeksid teeksime teeksin teeksite teeme teen teete teevad tegema tegemata teha tehakse tehti',
    'tegi',
  ],
  [
    `toob tood toodi tooks tooksid tooksime tooksin tooksite tooma toomata toome toon toote toovad tuua tuuakse
    tõi tõid tõime tõin tõite`,
    'too',
  ],
  [
    `viia viiakse viib viid viidi viiks viiksid viiksime viiksin viiksite viima viimata viime viin viisime viisin
    viisite viite viivad`,
    'viima',
  ],
  [
    `võib võid võida võidakse võidi võiks võiksid võiksime võiksin võiksite võima võimata võime võin võis võite
    võivad`,
    'võisi',
  ],
]);
