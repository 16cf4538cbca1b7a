title: ATCO Gas South Rate Schedules, September 1, 2026
kind: rate-book
publisher: ATCO Gas and Pipelines Ltd.
summary: ATCO Gas's rates and riders for its South system, in the edition of September 1, 2026.
url: https://gas.atco.com/content/dam/atco-gas-website/en-ca/assets/understanding-rates/documents/south-rate-schedule.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1-2, 7-8, 10-19
filing:
  sha256: 30aea0755749cc27e712d55258643571c54e510712ee3c34cbe40a9e9bed80f4
