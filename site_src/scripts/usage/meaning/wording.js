/** What a heading's words suggest. They are only clues: roles.js weighs them against the figures. */

import { FOREIGN_UNIT, unitIn, words } from "../units.js";

/** @import { Clues } from "../types.js" */

const MONEY =
  /[$¢]|\b(costs?|prices?|charges?|dollars?|cents?|cad|gst|tax(es)?|fees?|paid|due|balance|cout|prix|montant)\b/;
const IDENTIFIER =
  /\b(id|no|num(ber)?|account|serial|invoice|code|ref(erence)?|row|year|week|status|flag|quality)\b|^site$/;
/** @type {[string, RegExp][]} */
const NEVER_USE = [
  [
    "an earlier period's figure",
    /\b((last|previous|prev|prior) (years?|yr|months?|period|bill)|years? (ago|before|earlier)|ly|py|yoy|derniere?)\b/,
  ],
  [
    "a forecast or a target",
    /\b(forecast\w*|project(ed|ion)|predicted|budget\w*|target|goal|expected|planned|baseline|normali[sz]ed|allowance|threshold|limit|ratchet)\b/,
  ],
  [
    "a comparison",
    /%|\b(percent(age)?|variance|vs|versus|neighbou?r\w*|similar|median|typical|benchmark|sav(ed|ings?))\b/,
  ],
  ["the size of equipment", /\b(size|rating|rated|nameplate|installed)\b/],
  ["a lowest figure", /\b(min(imum)?|lowest)\b/],
  [
    "not electricity or gas",
    /°|\b(temp(erature)?|degrees?|[hc]dd|humidity|volt(s|age)?|amps?|hz|co ?2e?|carbon|emissions?|water(?! heat)|sewer|propane|steam|factor)\b/,
  ],
];
const USE =
  /\b(usage|use|used|consum\w+|consommation|energy|quantity|qty|volume|import(s|ed)?|delivered|purchased|difference|electric(ity)?|gas)\b/;
/** Ways of dividing a whole. Parts from two of them would count it twice. */
const DIVISIONS = Object.entries({
  legs: /\b(mains?|leg|phase|ph|line) ?[abc123lr]\b|\bl[123]\b|\b[abc] phase\b/,
  bands:
    /\b((super|ultra) )?((on|off|mid|part|semi|critical) ?peak|peak|shoulder|(low )?(over)?night(time)?|day ?time|day|evening|(high|low) (tariff|rate))\b/,
  tiers:
    /\b(tier|step|block|rate|tariff?|band|tou) ?(\d|[abc]|one|two|three)\b|\b(first|second|third|next|remaining) (tier|step|block|\d+)\b|\bt[1-4]\b/,
  days: /\bweek(end|day)s?\b/,
});
/** Words that narrow a band, as in "weekend off-peak". */
const BAND_DETAIL = /\b(week(end|day)s?|summer|winter|holiday)\b/g;
const DIAL =
  /\b(read(ing)?s?|register|index|cumul\w*|odometer|dial|counter|running|lifetime|accumulated|to date|so far|[ym]td|today|state|meter value)\b|^meter$/;
/** Words that add no doubt about what a column holds. */
const HARMLESS = new RegExp(
  `${USE.source}|\\b(total|net|actual|estimated?|metered|measured|recorded|meter|billed|read(ing)?s?|value|amount|power|demand|load|` +
    "peak|max(imum)?|highest|real|active|apparent|natural|interval|hourly|daily|monthly|month|period|this|current|present|year|grid|" +
    "from|in|of|the|per|units?|column|min(ute)?s?|\\d+(min)?|k|m|[kmg]?(wh?|va|j)(h|rs?|s)?|(kilo|mega|giga)?(watts?|joules?)|" +
    "kilo|h(rs?|ours?)?|cubic|met(re|er)s|m3)\\b",
  "g",
);

/** @param {string} name @returns {Clues["flow"]} */
function flowIn(name) {
  if (/\bnet\b/.test(name)) return "net";
  if (/\bfrom (the )?(grid|utility)\b|\bdelivered (to (you|customer)|by)\b/.test(name)) return "import";
  // Utilities name flows from their own side: they deliver what is used and receive what is exported.
  if (
    /\b(export\w*|reverse|return(ed)?|feed ?in|to (the )?(grid|utility)|surplus|excess|outflow|out|sold|received|rec|injected)\b/.test(
      name,
    )
  )
    return "export";
  if (/\b(produc(ed|tion)|solar|pv|yield|inverter)\b/.test(name)) return "production";
  if (/\b(micro ?)?gen(erat\w+)?\b/.test(name)) return "generation";
  return /\b(import(s|ed)?|delivered|purchased|bought|grid)\b/.test(name) ? "import" : "use";
}

/** What follows "per" or a slash, unless that only introduces the unit, as in "Usage/kWh". @param {string} text */
function divisorIn(text) {
  const [, before = "", after = ""] = /^(.*?)\bper\b(.*)$/.exec(words(text.replaceAll("/", " per "))) ?? [];
  if (unitIn(before))
    return /^ (month|period|bill|interval|reading|\d+ ?min|h(rs?|ours?)?\b)/.test(after) ? "" : after.trim();
  return unitIn(after) && !/^(?!energy $).*(usage|use|consumption|quantity|volume|demand|value) /.test(before)
    ? after.trim()
    : "";
}

/** @param {string} text @param {string} name @param {string} divisor */
function reasonAgainst(text, name, divisor) {
  if (MONEY.test(name)) return "a price or a cost";
  if (divisor && !/^(day|d|jour)\b/.test(divisor)) return "a price or a ratio";
  const reason = NEVER_USE.find(([, pattern]) => pattern.test(name.replace(/\d+ ?min\b/, "")))?.[0];
  if (reason) return reason;
  if (/\b(100|1 ?000|10 ?3|hundreds?|thousands?)( of)? (m ?3|cubic)|\bm ?3 x ?10/.test(name))
    return "in a unit that no Alberta tariff uses";
  if (unitIn(text)) return "";
  if (FOREIGN_UNIT.test(name)) return "in a unit that no Alberta tariff uses";
  return IDENTIFIER.test(name.replace(/\b(this|current) year\b/, "")) ? "a label" : "";
}

/** @param {string} name @returns {Clues["measure"]} */
function measureIn(name) {
  if (/\b(power factor|pf|cos ?phi)\b/.test(name)) return "power_factor";
  if (
    /\b(multipl\w+|mult|(meter|billing) (constant|factor)|constant|ct ratio)\b|^ct$/.test(name) &&
    (!unitIn(name) || name.endsWith("multiplier"))
  )
    return "multiplier";
  return /\b(contract(ed)?|subscribed)\b/.test(name) ? "contract" : null;
}

/** "Total lighting" and "Main house" are not the whole site. @param {string} name @param {string} rest Without the part that it names. */
function namesWhole(name, rest) {
  if (/\b(mains|main ?[abc123]|whole)\b/.test(name)) return true;
  const others = rest.replace(
    /\b(total|overall|grand)( (home|house(hold)?|site|building))?\b|\b(all|main)\b/g,
    "",
  );
  return others !== rest && !others.replace(HARMLESS, "").trim();
}

/** @param {string} name @returns {Clues["service"]} */
function serviceIn(name) {
  const [gas, electricity] = [
    /\bga[sz]\b/.test(name),
    /\b(electric\w*|elec|hydro|power|grid|mains)\b/.test(name),
  ];
  if (gas === electricity) return null;
  return gas ? "gas" : "electricity";
}

/** @param {string} text A heading, with any labels that its rows share. @returns {Clues} */
export function cluesIn(text) {
  const name = words(text);
  const divisor = divisorIn(text);
  const average = /\b(average|avg|mean|moyenne)\b/.test(name);
  const perDay =
    /\b(per|par|a|each) (day|jour)\b|\bper d\b/.test(words(text.replaceAll("/", " per "))) ||
    (average && /\b(daily|day)\b/.test(name));
  const [division, pattern] = (!perDay && DIVISIONS.find(([, parts]) => parts.test(name))) || [];
  const rest = pattern ? name.replace(pattern, "").replace(BAND_DETAIL, "") : name;
  const isOffPeak = /\boff ?peak\b/.test(name) && !/\b(super|ultra)\b/.test(name);
  const isOnPeak = /\b(on ?)?peak\b/.test(name) && !/\b(off|mid|part|semi|critical|super) ?peak\b/.test(name);
  return {
    against: reasonAgainst(text, name, divisor),
    measure: measureIn(name),
    flow: flowIn(name),
    service: serviceIn(name),
    partOf: division ? `${division} of ${rest.replace(HARMLESS, "").trim()}` : null,
    part: pattern ? `${pattern.exec(name)?.[0]} ${name.match(BAND_DETAIL) ?? ""}` : "",
    band: isOffPeak ? "off" : isOnPeak ? "on" : null,
    saysUse: USE.test(name),
    whole: namesWhole(name, rest),
    dial: DIAL.test(name) || (/\b(current|present|closing|end(ing)?)\b/.test(name) && !USE.test(name)),
    opening:
      /\b(previous|prev|prior|last|opening|start(ing)?|begin(ning)?|old|from(?! (the )?(grid|utility)))\b/.test(
        name,
      ) && !/\b(year|month)\b/.test(name),
    perDay,
    average,
    highest: /\b(peak|max(imum)?|highest)\b/.test(name),
    plain: !rest.replace(HARMLESS, "").trim(),
  };
}
