/** What a bill says about the versions, months and assumed figures that priced it. */

import { dayOf, longDate } from "../dates.js";
import { remark } from "./ledger.js";
import { unique } from "./lookup.js";
import { held } from "./segments.js";

/** @import { Segment } from "./segments.js" */
/** @import { Line, Request } from "./types.js" */

/** @param {Line[]} lines @param {Segment[]} segments */
export function standInNotes(lines, segments) {
  return lines.flatMap(({ name, printed, assumed, from }) => {
    if (!assumed) return [];
    const day = dayOf(assumed);
    const runsOn = segments.some(
      (segment) => segment.assumed && segment.ridersOf === day && dayOf(from) >= segment.span.start,
    );
    return runsOn
      ? []
      : remark("assumed", `${name} is assumed to be ${printed}, as it was on ${longDate(day)}.`);
  });
}

/** @param {Segment[]} segments @param {Request} request @param {number} monthCount */
export function periodNotes(segments, request, monthCount) {
  const said = request.version
    ? chosenVersion(segments[0]).map((message) => remark("version", message, "version"))
    : [];
  const versions = unique(segments.map(({ plan }) => plan.rate.id));
  if (versions.length > 1)
    said.push(remark("other", `The period is split between versions ${versions.join(" and ")}.`));
  for (const { assumed, ridersOf, span } of segments) {
    if (assumed && ridersOf !== null) {
      said.push(
        remark("assumed", `No prices are held for ${span}. Those of ${longDate(ridersOf)} are assumed.`),
      );
    }
  }
  if (monthCount > 1) {
    const split = `This rate works by billing period, so the span is split into ${monthCount} months.`;
    said.push(remark("months", `${split} Each has its share of the energy, and the same highest demand.`));
  }
  return said;
}

/** @param {Segment} segment */
function chosenVersion({ plan, span, ridersOf }) {
  const asked = `Priced at the ${plan.rate.id} version, as asked`;
  const replaced = plan.rate.replaced ? ["A later decision replaced that version from the same date."] : [];
  if (ridersOf === null) return [`${asked}, with the riders of ${span}.`, ...replaced];
  if (held(plan).covers(span)) return [`${asked}, with the riders of ${longDate(ridersOf)}.`, ...replaced];
  const outside = `${asked}. It is held for ${held(plan)}, so this is not what the period was billed.`;
  return [`${outside} The riders are those of ${longDate(ridersOf)}.`, ...replaced];
}
