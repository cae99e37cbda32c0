// Lucene's light stemmer for Bengali: the longest ending goes that leaves two letters.
import { suffixes } from '../stemming/affix-rules.ts';
import { stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const ENDINGS = `
  ত ব া ি ী ে ো কে ছা ছি
  ছে টা টি তা তি তে নি বা বি বে
  রা লা লি লে িস ুক ুন েন ের ইতি
  ইতে ইবা ইবি ইবে ইলা ইলি ইলে ছেন তাম তেন
  দের বেন লাম লেন িতা িতি িতে িবা িবি িবে
  িলা িলি িলে েরা \u09dfের \u09dfোন খানা খানি গুলি গুলো
  ছিলা ছিলি ছিলে তেছে িতাম িতেছ িতেন িবেন িলাম িলেন
  েদের \u09dfেরা ছিলাম ছিলেন দেরকে িতেছা িতেছি িতেছে ি\u09dfাছা ি\u09dfাছি
  ি\u09dfাছে েছিলা েছিলে \u09dfেদের িতেছিস িতেছেন ি\u09dfাছিস ি\u09dfাছেন েছিলাম েছিলেন
  েদেরকে িতেছিলা িতেছিলি িতেছিলে ি\u09dfাছিলা ি\u09dfাছিলি ি\u09dfাছিলে \u09dfেদেরকে ইতেছিলেন ই\u09dfাছিলেন
  িতেছিলাম িতেছিলেন ি\u09dfাছিলাম ি\u09dfাছিলেন
`;

export const stemBengali = defineStemmer(suffixes([[ENDINGS, '']], { when: stemOfAtLeast(2), orShorter: true }));
