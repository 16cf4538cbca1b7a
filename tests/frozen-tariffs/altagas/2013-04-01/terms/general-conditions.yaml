name: General Conditions of Service
binds: customers
summary: >-
  Short conditions that apply to every AltaGas rate, covering riders, special contracts and moves between rate
  classes.
source: {part: "Appendix 1, Part B, General Conditions of Service", lines: 843-858}
notes:
  - The page says that it replaces the version of March 8, 2011, from Decision 2011-073, which the archive does not hold.
clauses:
  s-1:
    heading: Tariffs can change
    own_heading: true
    lines: 847-847
    summary: >-
      AltaGas's default supply and delivery tariffs can change and need the Alberta Utilities Commission's approval.
      Its website has information on them.
  s-2:
    heading: Riders apply
    own_heading: true
    lines: 848-848
    summary: Each site pays every approved rider that applies to it.
  s-3:
    heading: Special contracts
    own_heading: true
    lines: 849-849
    summary: >-
      A customer with a special contract is served on that contract's terms, unless the Commission orders them varied.
  s-4:
    heading: Changing rate class
    own_heading: true
    lines: 850-850
    summary: >-
      A customer who wants to move between the small, large and demand general service rates must give at least 1
      month's written notice. AltaGas may refuse if the new needs make the move unreasonable, and may charge for added
      or altered lines and equipment.
    refs: [rates/1, rates/2, rates/3]
  s-5:
    heading: Irrigation sites
    own_heading: true
    lines: 851-851
    summary: A site that burns gas to pump irrigation water can only be on the irrigation pumping rate.
    refs: [rates/4, rates/14]
  s-6:
    heading: Changing gas supplier
    own_heading: true
    lines: 852-852
    summary: >-
      Switching gas supplier does not change an account's rate class, unless the class is also being changed under the
      service rules.
    refs: [terms/service-rules#s-6]
