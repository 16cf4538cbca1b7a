title: ATCO Gas North Rate Schedules, August 1, 2026
kind: rate-book
publisher: ATCO Gas and Pipelines Ltd.
summary: ATCO Gas's rates and riders for its North system, in the edition of August 1, 2026.
url: https://gas.atco.com/content/dam/atco-gas-website/en-ca/assets/understanding-rates/documents/north-rate-schedule.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1-2, 7, 9-16
filing:
  sha256: a3c58783446fd31d03a7181beca6bc8d174453135fb17353bd253be8d5cfa5b7
