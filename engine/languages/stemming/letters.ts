/** A group of letters, such as a language's vowels. A letter is one UTF-16 unit, as it is in the reference. */
export class Letters {
  readonly #first: number;
  readonly #members: Uint8Array;

  constructor(text: string) {
    const units = text.split('').map((letter) => letter.charCodeAt(0));
    this.#first = Math.min(...units);
    this.#members = new Uint8Array(Math.max(...units) - this.#first + 1);
    for (const unit of units) this.#members[unit - this.#first] = 1;
  }

  has(letter: number): boolean {
    const index = letter - this.#first;
    return index >= 0 && index < this.#members.length && this.#members[index] === 1;
  }
}

export function letters(text: string): Letters {
  return new Letters(text);
}

/** The items of a list that is written with spaces or line breaks between them. */
export function itemsOf(list: string): string[] {
  return list.trim().split(/[ \n]+/);
}
