name: Available EDTI Investment
source: {part: "Appendix 4, Part C, Schedule A", lines: 14114-14151}
summary: The most that EPCOR puts toward a new or larger service. The customer pays the rest.
items:
  underground-lot:
    name: New underground development on raw land
    section: Residential customers
    price: 2,530 $
    per: per lot
    row: underground development areas
    line: 14122
    topics: [new-connections]
  overhead-service:
    name: Transformer and connection for a house, acreage or farm in a new overhead area
    section: Residential customers
    price: 783 $
    per: at most
    row: rural acreage
    line: 14123
    topics: [new-connections]
  overhead-line:
    name: Single-phase overhead line along public roads to an existing Edmonton lot
    section: Residential customers
    no_charge: true
    topics: [new-connections]
  multi-family:
    name: Multiple-family housing in an area already served
    section: Residential customers
    price: 503 $
    per: per service connection
    row: multiple family residential
    line: 14124
    topics: [new-connections]
  demand-first:
    name: First 2,500 kVA of contracted minimum demand
    section: General service and industrial customers
    price: 260 $/kVA
    row: per kVA of Contracted Minimum Demand
    line: 14128
    topics: [new-connections]
  demand-rest:
    name: Contracted minimum demand over 2,500 kVA
    section: General service and industrial customers
    price: 116 $/kVA
    row: per kVA thereafter
    line: 14128
    topics: [new-connections]
  industrial-overhead-line:
    name: Three-phase overhead line along public roads to a new industrial subdivision
    section: General service and industrial customers
    no_charge: true
    topics: [new-connections]
    note: The new subdivision must adjoin one that has three-phase service.
  industrial-rebate:
    name: Rebate on underground facilities
    section: Underground industrial developments on raw land
    price: 80 %
    per: of the installed cost
    row: rebate
    line: 14133
    topics: [new-connections]
    note: It is paid when servicing is complete, and is worked out from EPCOR's own published costs.
refs: [terms/connection]
notes:
  - >-
    EPCOR invests in line extensions, transformers or shares of them, and standby feeders that it requires. It also
    invests in primary cable to its transformer on the property, except at multiple-family sites.
  - >-
    It does not invest in transformer pads or civil works on private land, standby feeders that it does not require,
    or underground secondary services in overhead areas.
