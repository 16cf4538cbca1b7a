/** Finds the place that someone means, however they write its name. */

import { entry, unique } from "../../../billing/lookup.js";
import { oneTypoApart } from "../../../search/words.js";

/**
 * @typedef {object} PlaceFacts
 * @property {string} [became] The place that it has merged into.
 * @property {string} [own_system] What it delivers itself, on a tariff that is not held.
 * @property {[string, string, string][]} [services] Utility, household rate and evidence, surest first.
 */

/** @type {Record<string, string>} */
const SHORT_FORMS = { saint: "st", sainte: "ste", ft: "fort", mt: "mount", "&": "and" };
const ADDRESS_ENDING = /( (ab|alta|alberta|canada|[a-z]\d[a-z] ?\d[a-z]\d))+$/;
/** A town and the country around it often share a name, so the word that tells them apart is kept. */
const KINDS = {
  town: "summer village|s v|sv|city|town|village|hamlet",
  country: "municipal district|m d|md|county",
  either: "regional municipality|municipality|r m|rm",
};

/** @param {string} name */
const wordsOf = (name) =>
  (
    name
      .normalize("NFD")
      .toLowerCase()
      .replace(/[\u0300-\u036f'’]/g, "")
      .match(/[a-z0-9]+|&/g) ?? []
  )
    .map((word) => entry(SHORT_FORMS, word) ?? word)
    .join(" ");

/** @param {string} name */
const plainName = (name) => wordsOf(name).replaceAll(" ", "");

/** "The City of Brooks" and "Taber, M.D. of" as a bare name and a kind. @param {string} words */
function takeApart(words) {
  const unnumbered = words.replace(/ (no )?\d+\b/, "");
  for (const [kind, pattern] of Object.entries(KINDS)) {
    const found =
      unnumbered.match(`^(?:the )?(?:${pattern}) (?:of )?(.+)$`) ??
      unnumbered.match(`^(.+?) (?:${pattern})(?: of)?$`);
    if (found) return { bare: plainName(found[1]), kind };
  }
  return null;
}

export class Places {
  /** @param {Record<string, string>} names By slug. @param {Record<string, PlaceFacts>} facts */
  constructor(names, facts) {
    this.names = names;
    this.allFacts = facts;
    const places = Object.entries(names);
    this.slugs = new Map([
      ...places.map(([slug]) => /** @type {const} */ ([plainName(slug), slug])),
      ...places.map(([slug, name]) => /** @type {const} */ ([plainName(name), slug])),
    ]);
    this.parts = places.map(([slug, name]) => ({
      slug,
      ...(takeApart(wordsOf(name)) ?? { bare: plainName(name), kind: "town" }),
    }));
  }

  /** @param {string} slug */
  name(slug) {
    return entry(this.names, slug) ?? "";
  }

  /** @param {string} slug @returns {PlaceFacts} */
  facts(slug) {
    return entry(this.allFacts, slug) ?? {};
  }

  /** The slug of the one place that this can mean. @param {string} typed A name or a slug. */
  find(typed) {
    if (this.name(typed)) return typed;
    const words = wordsOf(typed).replace(ADDRESS_ENDING, "");
    const named = this.slugs.get(plainName(typed)) ?? this.slugs.get(plainName(words));
    const said = takeApart(words);
    if (named || !said) return named;
    const meant = this.parts.filter(
      ({ bare, kind }) => bare === said.bare && (kind === said.kind || said.kind === "either"),
    );
    return meant.length === 1 ? meant[0].slug : undefined;
  }

  /** The places that a part of a name, or a name with one typo in it, may mean. @param {string} typed */
  like(typed) {
    const words = wordsOf(typed).replace(ADDRESS_ENDING, "");
    const plain = takeApart(words)?.bare ?? plainName(words);
    const like = [...this.slugs].filter(([name]) => name.includes(plain) || oneTypoApart(name, plain));
    return plain ? unique(like.map(([, slug]) => slug)) : [];
  }
}
