// natural's index pulls in database clients, so its modules are imported one by one. They have no types of their own.
declare module 'natural/lib/natural/phonetics/metaphone.js' {
  export default class Metaphone {
    process(word: string): string;
  }
}

declare module 'natural/lib/natural/stemmers/porter_stemmer.js' {
  const PorterStemmer: { stem(word: string): string };
  export default PorterStemmer;
}
