code: SAS-DGEN
name: "System Access Service: Distribution Connected Generation"
class: generation
source: {part: "DT Schedule 2, Distribution Connected Generation", lines: 1373-1383}
summary: Passes transmission credits on to generators that export to the distribution system.
eligibility:
  - The site generates more than it uses, and has a two-way interval meter.
restricted: Transmission only, billed beside a distribution rate
distribution:
  access:
    name: Distribution Access Service
    missing: billed-separately
    note: See rate DAS-DGEN.
transmission:
  credits:
    name: Transmission Administrator credits
    missing: flow-through
    note: The generator gets whatever EPCOR is credited because it runs.
riders: [franchise-fee]
refs: [rates/das-dgen]
