decision: bylaw-12367
status: not-stated
until: 2001-12-31
added: 2026-12-21
summary: Distribution and system access rates, fees and terms for 2001, set by a City of Edmonton bylaw.
notes:
  - >-
    Each site pays two rates: a distribution rate (DAS) and a transmission rate (SAS). The bylaw prints no rate codes.
    Those used here follow its table references and the 2013 tariff.
  - >-
    The copy held is a poor scan. Prices that cannot be read are shown as missing. Where the scan repeats a row, a
    figure is taken only if at least three readings agree, and any stray reading is noted. Rows that it gives once,
    such as most lighting prices, rest on that one reading.
  - >-
    Eight cells of the transmission price table cannot be read. Six are taken from the bylaw's own one-day examples,
    and say so. The other two are shown as missing.
  - >-
    The bylaw starts on January 1, 2001, or on a later day if the Province chose one. The copy held shows no dates of
    passage.
  - >-
    The transmission prices rest on a decision of August 8, 2000 on interim rates. They could change with the
    Transmission Administrator's rates.
inputs:
  pool_price:
    label: On-peak pool price
    unit: $/MWh
    kind: equipment
    help: The average wholesale price in on-peak hours. The bylaw's examples use a forecast of $48.61.
  kwh_last_month:
    label: Electricity used the month before
    unit: kWh
    kind: look-back
    help: >-
      The total for the last full calendar month before this period. Leave it out, and this period's use stands in,
      scaled to the length of a month.
  days_last_month:
    label: Days in the month before
    unit: days
    kind: look-back
    default: 30
    help: Used only to scale this period's use to a month, when the month before is left out.
  kw_last_month:
    label: Highest demand the month before
    unit: kW
    kind: look-back
    help: >-
      The peak of the last full calendar month before this period. Leave it out, and this period's figure is used
      instead.
  kva_last_month:
    label: Highest apparent demand the month before
    unit: kVA
    kind: look-back
    help: >-
      The kVA peak of the last full calendar month before this period. Leave it out, and this period's figure is used
      instead.
