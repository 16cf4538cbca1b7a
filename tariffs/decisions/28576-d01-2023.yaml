number: 28576-D01-2023
title: 2024 Interim Performance-Based Regulation Rate Adjustment
kind: decision
tribunal: Alberta Utilities Commission
proceeding: 28576
issued: 2023-12-15
summary: >-
  Approved FortisAlberta's rates, options, riders, customer and retailer terms, contribution schedules and fees from
  January 1, 2024. All are interim, and the rates were to be trued up once final ones were approved.
how_to_get: >-
  Ask the Alberta Utilities Commission for Decision 28576-D01-2023 and its appendices, quoting Proceeding 28576.
  Its website is www.auc.ab.ca.
filing:
  sha256: f16713214d9697500ef6f999283db51ff34626b773bd5b05745fecf320d1c7b9
