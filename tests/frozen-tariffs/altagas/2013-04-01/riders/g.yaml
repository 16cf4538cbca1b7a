code: Rider G
name: Third Party Transportation Cost Rider
source: {part: "Appendix 1, Part A, Rate Rider G", lines: 826-841}
summary: >-
  Recovers what AltaGas pays other pipelines to carry gas. It applies whoever supplies the gas, and changes each
  month.
prices:
  all:
    name: Third party transportation cost recovery rate
    missing: set-monthly
    unit: $/GJ
    note: The sheet gives no price for any month.
notes:
  - What it collects is later squared with the real cost, as the Commission approves.
