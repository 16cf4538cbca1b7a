// What kind of page a question wants, judged by how it is put.

/**
 * @typedef {object} Intent
 * @property {string} name
 * @property {string[]} kinds The kinds of entry that serve it.
 * @property {RegExp} [cue] The words that show it. They are then no longer looked for.
 * @property {RegExp} [phrase] Shows it too, but its words are still looked for.
 * @property {boolean} [isWeak] It only tips the balance.
 * @typedef {{names: number, years: number}} Counts How many utilities or places, and years, are named.
 */

/** @type {Intent[]} The first strong one that fits is taken, with any weak ones. */
const INTENTS = [
  {
    name: "definition",
    kinds: ["Glossary", "Definition"],
    cue: /\b(means?|meaning|meant|defin(e[sd]?|itions?)( terms?)?|stands? for|explain\w*|difference between)\b/g,
  },
  {
    name: "changes",
    kinds: ["Changes"],
    cue: /\b(changed|changes|amend\w+|redline|increased?s?(?! (my|our|the|in) (load|service|deposit|demand|capacity))|(go|gone|went|going) (up|down)|risen?|hikes?|whats new|over (time|the years))\b/g,
    phrase: /\b(did|has|have) .*\bchange\b|\bchange\b.* (in|since|from|between) (19|20)\d\d/,
  },
  {
    name: "comparison",
    kinds: ["Comparison"],
    cue: /\b(vs|versus|compar\w+|cheape(r|st)|dear(er|est)|lowest|highest|(most|more|less|least) expensive|side by side|rank\w*)\b/g,
  },
  {
    name: "estimate",
    kinds: ["Estimator"],
    cue: /\b(calculator|estimator|estimate|calculate|work out|figure out|[\d,]+ ?(kwh|gj))\b/g,
    phrase:
      /\bbill (is|was|of|came to|for) (\w+ )?\$|\$\S+ (\w+ )?bill\b|\bbill\b.*\b(so|too|really|very) (high|much|big|expensive)|\b(high|huge|expensive) (\w+ )?bill|\b(will|would|should) (\w+ ){1,3}bill be|\bbill (is )?(right|correct)\b|\b(check|verify) (my|our|a|this) (\w+ )?bill\b/,
  },
  {
    name: "decision",
    kinds: ["Decision"],
    cue: /\b(decisions?|rulings?|approved)\b/g,
    phrase: /\b(rates?|tariffs?|prices?)\b.* (set|decided|determined)\b|\b(set|sets|setting)\b.* rates\b/,
  },
  { name: "clause", kinds: ["Clause", "Terms"], cue: /\b(clauses?|sections?|provisions?|articles?)\b/g },
  { name: "document", kinds: ["Document"], cue: /\b(pdf|documents?|originals?)\b/g },
  {
    name: "advice",
    kinds: ["Answer"],
    phrase: /\b(i|my|me|we|our|they|can|how (long|many|far)|who|when)\b/,
    isWeak: true,
  },
  {
    name: "explanation",
    kinds: ["Glossary"],
    phrase: /^(whats|what (is|are)|why)\b/,
    isWeak: true,
  },
  {
    name: "price",
    kinds: ["Rate", "Rider", "Option", "Default supply", "Fee", "Answer", "Place", "Comparison"],
    cue: /\b(how much|per (kwh|gj))\b/g,
    phrase: /\b(rates?|prices?|costs?|cents)\b/,
    isWeak: true,
  },
];

/**
 * @param {string} whole The query, as tokens joined by spaces.
 * @param {string[]} tokens Those that are left to look for.
 * @param {Counts} counts
 * @returns {{intents: Intent[], rest: string[]}}
 */
export function takeIntents(whole, tokens, { names, years }) {
  const text = whole.replace(/['’]/g, "");
  // Where "vs" joins no names, it joins two terms.
  const contrast = !names && / (vs|versus) /.test(text) ? "definition" : "";
  const implied = years > 1 ? "changes" : names > 1 ? "comparison" : contrast;
  const shown = INTENTS.filter(
    ({ name, cue, phrase }) => name === implied || (cue && text.search(cue) >= 0) || phrase?.test(text),
  );
  // With one name and no word for comparing, "cheaper" is about that utility's own rates.
  const isAlone = names === 1 && !text.includes("compar");
  const strong =
    shown.find(({ name }) => name === implied) ??
    shown.find(({ name, isWeak }) => !isWeak && !(name === "comparison" && isAlone));
  const left = shown.reduce((words, { cue }) => (cue ? words.replace(cue, "") : words), tokens.join(" "));
  const rest = left.split(" ").filter((word) => word && !(strong?.name === "changes" && word === "change"));
  return { intents: strong ? [strong] : shown.filter(({ isWeak }) => isWeak), rest };
}
