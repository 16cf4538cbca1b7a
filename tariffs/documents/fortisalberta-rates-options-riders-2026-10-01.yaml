title: Rates, Options and Riders Schedules, October 1, 2026
kind: rate-book
publisher: FortisAlberta Inc.
summary: >-
  FortisAlberta's rate book in the edition of October 1, 2026, with all four quarters of its transmission rider.
url: https://www.fortisalberta.com/docs/default-source/default-document-library/rates-options-and-riders-schedules-effective-october1-2026.pdf?sfvrsn=859d971b_10
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1, 3-4, 15-17, 21-29, 31-32, 41-44
filing:
  sha256: 0523cd9aa3bd8f1816ada007ce8b0662ff12730ed8e10f6234cea76a0f3a6fe6
