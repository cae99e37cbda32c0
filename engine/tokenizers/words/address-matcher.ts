import type { Budget } from '../../budget.ts';
import { lazy } from '../../lazy.ts';
import { contains } from '../../text/code-point-set.ts';
import { decodeIntegers } from '../../text/code-point-table.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { ADDRESS_LITERAL, ADDRESS_OPENING, AFTER_HOST, HOST_SPOILERS, IP_ADDRESS } from './addresses.generated.ts';
import { Automaton } from './automaton.ts';
import { scanDomains } from './domain-scanner.ts';
import { type Matcher, Scanner } from './scanner.ts';
import { wordScanner } from './word-scanner.ts';

/** The grammars are in dicts/grammars/addresses.ts. */
const tables = lazy(() => ({
  opening: new Automaton(ADDRESS_OPENING),
  ipAddress: new Automaton(IP_ADDRESS),
  afterHost: new Automaton(AFTER_HOST),
  addressLiteral: new Automaton(ADDRESS_LITERAL),
  /** Letters, marks, digits, connectors and the hyphen: a host that runs into one is no URL. */
  hostSpoilers: decodeIntegers(HOST_SPOILERS),
}));

/** Matches URLs and e-mail addresses, and words wherever those are longer. */
export class AddressMatcher implements Matcher {
  rule = '';
  starved = false;
  readonly #text: string;
  readonly #budget: Budget;
  readonly #words: Scanner;
  readonly #opening: Scanner;
  readonly #ipAddress: Scanner;
  readonly #afterHost: Scanner;
  readonly #addressLiteral: Scanner;
  #limit = 0;
  #end = 0;
  #start = -1;
  // A quirk: after a spoiled host, and until the next token, the end of the text no longer closes a host.
  #wary = false;
  #spoiled = false;

  constructor(text: string, budget: Budget) {
    const { opening, ipAddress, afterHost, addressLiteral } = tables();
    this.#text = text;
    this.#budget = budget;
    this.#words = wordScanner(text, budget);
    this.#opening = new Scanner(opening, text, budget);
    this.#ipAddress = new Scanner(ipAddress, text, budget);
    this.#afterHost = new Scanner(afterHost, text, budget);
    this.#addressLiteral = new Scanner(addressLiteral, text, budget);
  }

  match(start: number, limit: number): number {
    // The same start again is a retry with more text, so its first outcome does not count.
    if (start !== this.#start) this.#wary = this.#end === this.#start && (this.#wary || this.#spoiled);
    this.#spoiled = false;
    this.#start = start;
    this.#limit = limit;
    this.starved = false;
    this.#end = this.#read(this.#words, start);
    this.rule = this.#words.rule;

    const openingEnd = this.#read(this.#opening, start);
    if (openingEnd > start) this.#matchAddress(this.#opening.rule, openingEnd);
    return this.#end;
  }

  #matchAddress(opening: string, openingEnd: number): void {
    if (opening === 'url') {
      this.#take('<URL>', openingEnd);
    } else if (opening === 'mailto') {
      // Left to the word rules, `mailto:ann` would be one word, and the address would lose its mailbox.
      if (this.#mailHostEnd(openingEnd) > openingEnd) this.#take('<ALPHANUM>', this.#start + 'mailto'.length);
    } else {
      const emailEnd = opening === 'mailbox' ? this.#mailHostEnd(openingEnd) : openingEnd;
      if (emailEnd > openingEnd) this.#take('<EMAIL>', emailEnd);
      this.#matchBareUrl();
    }
  }

  #mailHostEnd(from: number): number {
    return this.#domainEnds(from).at(-1) ?? this.#read(this.#addressLiteral, from);
  }

  /** A URL without a scheme. It replaces the match so far unless that is longer. */
  #matchBareUrl(): void {
    const text = this.#text;
    const domainEnds = this.#domainEnds(this.#start);
    const ipEnd = this.#read(this.#ipAddress, this.#start);
    // A domain that begins with an IP address is longer than it.
    const hostEnds = ipEnd > this.#start ? [ipEnd, ...domainEnds] : domainEnds;
    if (hostEnds.length === 0) return;

    const hostEnd = hostEnds[hostEnds.length - 1];
    const urlEnd = this.#read(this.#afterHost, hostEnd);
    if (urlEnd > hostEnd) {
      if (urlEnd >= this.#end) this.#take('<URL>', urlEnd);
      return;
    }

    if (hostEnd === this.#limit) {
      this.starved = true;
      // A quirk: a last octet of several digits passes for a shorter one that a digit spoils.
      this.#spoiled = hostEnd === ipEnd && /\d\d/.test(text.slice(hostEnd - 2, hostEnd));
      if (!this.#spoiled && !this.#wary && text[hostEnd - 1] !== '.') {
        this.#take('<URL>', hostEnd);
        return;
      }
    } else {
      this.#spoiled = !this.#closesHost(hostEnd);
    }

    // The character that closes a host counts towards the length of its match.
    const closedEnd = hostEnds.findLast((end) => this.#closesHost(end));
    if (closedEnd !== undefined && closedEnd + unitCount(codePointAt(text, closedEnd)) >= this.#end) {
      this.#take('<URL>', closedEnd);
    }
  }

  #closesHost(index: number): boolean {
    return index < this.#limit && !contains(tables().hostSpoilers, codePointAt(this.#text, index));
  }

  #take(rule: string, end: number): void {
    this.rule = rule;
    this.#end = end;
  }

  #read(scanner: Scanner, from: number): number {
    const end = scanner.match(from, this.#limit);
    this.starved ||= scanner.starved;
    return end;
  }

  #domainEnds(from: number): readonly number[] {
    const { ends, starved } = scanDomains(this.#text, from, this.#limit, this.#budget);
    this.starved ||= starved;
    return ends;
  }
}
